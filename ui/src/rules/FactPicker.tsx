import { type ReactElement, type ReactNode, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Finder } from "../kit/Finder";
import { folded, hasWords } from "../lib/text";
import { isOpen } from "./facts";
import { useRule } from "./useRule";

interface Props {
  onPick: (name: string) => void;
  /** Names that are not offered. */
  except?: string[];
}

function FactFinder({ onPick, except = [] }: Props): ReactElement {
  const t = useT();
  const { facts, characteristics } = useRule().vocabulary;
  const [text, setText] = useState("");
  const typed = text.trim();
  const wanted = folded(typed);
  const groups = [...new Set(facts.map(({ group }) => group))];
  const known = Object.keys(characteristics);

  const entries = groups
    .flatMap((group) => facts.filter((fact) => fact.group === group))
    .flatMap((fact) =>
      isOpen(fact)
        ? known.map((name) => ({ ...fact, name: fact.name + name, label: name, note: fact.label }))
        : [{ ...fact, note: "" }],
    )
    .filter(({ label, title, group }) => hasWords(`${label} ${title} ${group}`, typed));
  const exactness = ({ label, title }: { label: string; title: string }): number =>
    Number([label, title].some((word) => folded(word) === wanted));
  // A characteristic that nothing has yet can still be tested.
  const isNew = typed !== "" && !known.some((name) => name.toLowerCase() === typed.toLowerCase());
  const invented = facts
    .filter((fact) => isNew && isOpen(fact))
    .map((fact) => ({ ...fact, name: fact.name + typed, label: t("ui-quoted", { text: typed }), note: fact.label }));
  const shown = [...entries.sort((left, right) => exactness(right) - exactness(left)), ...invented].filter(
    ({ name }) => !except.includes(name),
  );

  const findings = shown.map(({ name, label, group, note }, index) => ({
    key: name,
    run: () => onPick(name),
    content: (
      <>
        {shown[index - 1]?.group !== group && (
          <span className="menu-title fact-heading" aria-hidden>
            {group}
          </span>
        )}
        <span className="truncate">
          <bdi>{label}</bdi>
        </span>
        <span className="hint push">{note}</span>
        <span className="spoken">{group}</span>
      </>
    ),
  }));
  return <Finder label={t("ui-rule-find-fact")} text={text} onText={setText} findings={findings} busy={false} />;
}

/** A search through the facts of this kind of rule, opened by the button given as its child. */
export function FactPicker({ children, onPick, except }: Props & { children: ReactNode }): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(false);
  const pick = (name: string): void => {
    setOpen(false);
    onPick(name);
  };
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      {children}
      <Popover className="popover" placement="bottom start" aria-label={t("ui-rule-find-fact")}>
        <FactFinder except={except} onPick={pick} />
      </Popover>
    </DialogTrigger>
  );
}
