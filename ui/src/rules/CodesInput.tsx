import { ChevronDown, Eraser, Hash, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Button as AriaButton } from "react-aria-components";
import type { CatalogueObject } from "../api/generated";
import { useT } from "../i18n/I18n";
import type { Finding } from "../kit/Finder";
import type { ControlProps } from "../kit/inputs";
import { removeAt } from "../lib/collections";
import { codeOf } from "../model/values";
import { CataloguePicker, useCodeName } from "./CatalogueFinder";
import { Chip, Chips } from "./Chips";

interface Props extends ControlProps {
  types: string[];
  label: string;
  codes: string[];
  several: boolean;
  onChange: (codes: string[]) => void;
}

function CodeChip({ types, code, onRemove }: { types: string[]; code: string; onRemove: () => void }): ReactElement {
  return <Chip name={useCodeName(types, code)} onRemove={onRemove} />;
}

/** Catalogue objects, shown by name and stored by code. A code from another system can be typed and kept. */
export function CodesInput({ types, label, codes, several, onChange, ...control }: Props): ReactElement {
  const t = useT();
  const only = several ? "" : (codes[0] ?? "");
  const name = useCodeName(types, only);
  const choose = (code: string): void => onChange(several ? [...new Set([...codes, code])] : [code]);
  const more = (text: string, found: CatalogueObject[]): Finding[] => {
    const line = (Icon: typeof Hash, words: string): ReactElement => (
      <>
        <Icon className="muted" />
        <span className="truncate">{words}</span>
      </>
    );
    if (!text) return only ? [{ key: "clear", run: () => onChange([]), content: line(Eraser, t("ui-not-set")) }] : [];
    if (found.some((object) => codeOf(object).toLowerCase() === text.toLowerCase())) return [];
    return [{ key: "code", run: () => choose(text), content: line(Hash, t("ui-rule-use-code", { code: text })) }];
  };
  const shown = name || t(several ? "ui-rule-add-value" : "ui-rule-choose");
  const picker = (
    <CataloguePicker
      types={types}
      label={label}
      isChosen={(object) => codes.includes(codeOf(object))}
      onPick={(object) => choose(codeOf(object))}
      more={more}
    >
      <AriaButton
        id={control.id}
        className={several ? "button quiet small" : "input picker"}
        aria-label={`${label}: ${shown}`}
        aria-describedby={control["aria-describedby"]}
        data-invalid={control["aria-invalid"] || undefined}
      >
        {several && <Plus />}
        <span className={several || only ? "truncate" : "truncate muted"}>
          <bdi>{shown}</bdi>
        </span>
        {!several && <ChevronDown className="muted" />}
      </AriaButton>
    </CataloguePicker>
  );
  if (!several) return picker;
  return (
    <Chips adder={picker}>
      {codes.map((code, index) => (
        <CodeChip key={code} types={types} code={code} onRemove={() => onChange(removeAt(codes, index))} />
      ))}
    </Chips>
  );
}
