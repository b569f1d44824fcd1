import type { ReactElement } from "react";
import type { DeclaredFact, FactKind, Problem } from "../api/generated";
import { useSession } from "../app/session";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Labelled, Select, TextInput } from "../kit/inputs";
import { suggestDeclaredName } from "./declaredName";

const KINDS: FactKind[] = ["text", "number", "boolean", "date", "list"];
/** No type can have this name. */
const CHOICES = "*";

interface Props<T> {
  value: T;
  onChange: (value: T) => void;
  problems: Problem[];
  /** Where the value is in the declarations, such as `attributes[2]`. */
  path: string;
  /** Names that are saved already. Rules and other systems may use them, so they do not follow their label. */
  settled: string[];
  autoFocus?: boolean;
}

export function NameFields<T extends { name: string; label?: string }>(props: Props<T>): ReactElement {
  const { value, onChange, problems, path, settled, autoFocus } = props;
  const t = useT();
  const follows = !settled.includes(value.name) && value.name === suggestDeclaredName(value.label ?? "");
  const relabel = (label: string): void =>
    onChange({ ...value, label, name: follows ? suggestDeclaredName(label) : value.name });
  return (
    <>
      <Labelled label={t("ui-facts-label")} problems={problemsUnder(problems, `${path}.label`)}>
        {(control) => <TextInput {...control} autoFocus={autoFocus} value={value.label} onChange={relabel} />}
      </Labelled>
      <Labelled
        label={t("ui-facts-name")}
        help={t("ui-facts-name-help")}
        problems={problemsUnder(problems, `${path}.name`)}
      >
        {(control) => <TextInput {...control} value={value.name} onChange={(name) => onChange({ ...value, name })} />}
      </Labelled>
    </>
  );
}

function hasValues({ kind }: DeclaredFact): boolean {
  return kind === "text" || kind === "list";
}

/** As the core takes it: without blank lines, and without what its kind has no use for. */
export function tidied(fact: DeclaredFact): DeclaredFact {
  const { name, label, kind, choices = [], refers_to } = fact;
  const named = { name: name.trim(), label: label?.trim(), kind };
  const typed = choices.map((choice) => choice.trim()).filter(Boolean);
  return hasValues(fact) ? { ...named, choices: [...new Set(typed)], refers_to } : named;
}

export function FactFields(props: Props<DeclaredFact>): ReactElement {
  const { value, onChange, problems, path } = props;
  const t = useT();
  const types = useSession()
    .types.map(({ definition }) => definition)
    .filter(({ workbench }) => !workbench);
  const source = value.refers_to ?? (value.choices?.length ? CHOICES : "");
  const sources = [
    { value: "", label: t("ui-facts-any") },
    { value: CHOICES, label: t("ui-facts-listed") },
    ...types.map(({ name, plural }) => ({ value: name, label: t("ui-facts-catalogue", { types: t(plural) }) })),
  ];
  const chooseSource = (next: string): void =>
    onChange({ ...value, choices: next === CHOICES ? [""] : [], refers_to: next && next !== CHOICES ? next : null });
  return (
    <div className="declared-fields">
      <NameFields {...props} />
      <Labelled label={t("ui-facts-kind")}>
        {(control) => (
          <Select
            {...control}
            value={value.kind}
            options={KINDS.map((kind) => ({ value: kind, label: t(`ui-facts-kind-${kind}`) }))}
            onChange={(kind) => onChange({ ...value, kind })}
          />
        )}
      </Labelled>
      {hasValues(value) && (
        <Labelled label={t("ui-facts-values")} problems={problemsUnder(problems, `${path}.refers_to`)}>
          {(control) => <Select {...control} value={source} options={sources} onChange={chooseSource} />}
        </Labelled>
      )}
      {hasValues(value) && source === CHOICES && (
        <Labelled
          label={t("ui-facts-choices")}
          help={t("ui-facts-choices-help")}
          problems={problemsUnder(problems, `${path}.choices`)}
        >
          {(control) => (
            <TextInput
              {...control}
              multiline
              value={value.choices?.join("\n")}
              onChange={(text) => onChange({ ...value, choices: text.split("\n") })}
            />
          )}
        </Labelled>
      )}
    </div>
  );
}
