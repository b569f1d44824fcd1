import type { ReactElement, ReactNode } from "react";
import type { CatalogueObject, Choice, Data, Field } from "../api/generated";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Labelled, Select } from "../kit/inputs";
import { hasChoices, isText } from "./members";
import { wordsOf } from "./naming";
import { withChoices } from "./options";

const OBJECTS_READ = 1000;
const VALUES_SHOWN = 100;

/** Where the values of a field in force are stored. */
export interface Source {
  type: string;
  parent?: Field;
  origin: Field;
}

function storedValues(objects: CatalogueObject[], { parent, origin }: Source, field: Field): string[] {
  const records = objects.flatMap(({ data }) => (parent ? ((data[parent.name] ?? []) as Data[]) : [data]));
  const plain = records
    .map((record) => record[origin.name])
    .filter((value) => value != null && typeof value !== "object");
  // As the core does when a text becomes several choices.
  const splits = isText(origin) && field.kind === "multi_choice";
  const values = plain.flatMap((value) => (splits ? String(value).split(/[,;]/) : String(value)));
  return [...new Set(values.map((value) => value.trim()).filter(Boolean))].sort((a, b) => a.localeCompare(b));
}

interface Props {
  field: Field;
  source: Source;
  settled: Choice[];
  onChange: (field: Field) => void;
}

/** What becomes of the values that no choice stands for: removed choices, or what was typed before it had any. */
export function Replacements({ field, source, settled, onChange }: Props): ReactNode {
  const t = useT();
  const hadChoices = hasChoices(source.origin);
  const input = { type: source.type, all_versions: true, limit: OBJECTS_READ };
  const page = useApi("object.query", input, { enabled: !hadChoices }).data;
  const choices = field.choices ?? [];
  const known = new Set(choices.flatMap(({ value, label }) => [value, wordsOf(t, label).trim().toLowerCase()]));
  const homeless: Choice[] = hadChoices
    ? (source.origin.choices ?? []).filter(({ value }) => !choices.some((choice) => choice.value === value))
    : storedValues(page?.items ?? [], source, field)
        .filter((value) => !known.has(value.toLowerCase()))
        .map((value) => ({ value, label: value }));
  if (homeless.length === 0) return null;

  const shown = homeless.slice(0, VALUES_SHOWN);
  const replacement = (value: string): string | undefined =>
    choices.find((choice) => choice.value === field.replaces?.[value])?.value;
  const open = shown.filter(({ value }) => !replacement(value));
  const adopt = (): void => {
    const filled = choices.filter(({ label }) => label);
    const labels = new Map(open.toReversed().map(({ label }) => [label.toLowerCase(), label]));
    const keys = settled.map(({ value }) => value);
    onChange(
      hadChoices
        ? { ...field, choices: [...filled, ...open] }
        : withChoices({ ...field, choices: filled }, [...labels.values()].reverse(), keys),
    );
  };
  const options = [
    { value: "", label: t("ui-model-replace-none") },
    ...choices.flatMap(({ value, label }) => (label ? { value, label: t(label) } : [])),
  ];
  const row = ({ value, label }: Choice): ReactElement => (
    <Labelled key={value} label={t("ui-model-replace-by", { value: hadChoices ? t(label) : label })}>
      {(control) => (
        <Select
          {...control}
          value={replacement(value)}
          options={options}
          onChange={(to) => onChange({ ...field, replaces: { ...field.replaces, [value]: to } })}
        />
      )}
    </Labelled>
  );
  return (
    <section className="model-replacements stack tight" aria-label={t("ui-model-replaces")}>
      <div className="row spread">
        <h3>{t("ui-model-replaces")}</h3>
        {open.length > 0 && (
          <Button small onPress={adopt}>
            {t("ui-model-replaces-adopt")}
          </Button>
        )}
      </div>
      <div className="model-entries">{shown.map(row)}</div>
      {(homeless.length > shown.length || (page?.total ?? 0) > OBJECTS_READ) && (
        <p className="hint">{t("ui-model-replaces-partial")}</p>
      )}
    </section>
  );
}
