import { Plus, X } from "lucide-react";
import { type ReactElement, useId } from "react";
import { MoveButtons } from "../access/MoveButtons";
import type { Field, Unit } from "../api/generated";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { removeAt, replaceAt } from "../lib/collections";
import { listFault } from "./Choices";
import { moved } from "./edits";
import { named } from "./members";
import { faults, WordsInput, wordsOf } from "./naming";
import { unitKey } from "./options";

export function unitsFault(t: Translate, units: Unit[] = []): string | undefined {
  const areSized = units.every(({ factor }) => Number(factor) > 0);
  return listFault(t, units) ?? (areSized ? undefined : t("ui-model-unit-size-bad"));
}

interface Props {
  field: Field;
  /** Those in force and those that the dialog began with. They keep their keys. */
  settled: Unit[];
  isLocked: boolean;
  fault: string | undefined;
  onChange: (field: Field) => void;
}

export function Units({ field, settled, isLocked, fault, onChange }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const units = field.units ?? [];
  const change = (next: Unit[]): void => {
    const unit = (field.default as { unit?: string } | undefined)?.unit;
    onChange({ ...field, units: next, default: unit && !named(next, unit) ? undefined : field.default });
  };
  const relabel = (unit: Unit, index: number, label: string): void => {
    const name = named(settled, unit.name)?.name ?? unitKey(label, [...removeAt(units, index), ...settled]);
    change(replaceAt(units, index, { ...unit, label, name }));
  };
  const add = (): void => {
    const factor = units.length === 0 ? "1" : "";
    change([...units, { ...units.at(-1), name: unitKey("", [...units, ...settled]), label: "", factor }]);
    setTimeout(() => document.getElementById(`${id}-${units.length}`)?.focus());
  };
  return (
    <fieldset className="stack tight">
      <legend className="field-label">{t("ui-model-units")}</legend>
      {units.length > 0 && (
        <ol className="model-entries">
          {units.map((unit, index) => {
            const place = t("ui-model-unit", { number: index + 1 });
            const name = wordsOf(t, unit.label) || place;
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a new unit's key changes while its label is typed
              <li key={index} className="row">
                <WordsInput
                  id={`${id}-${index}`}
                  aria-label={place}
                  value={unit.label}
                  stored={settled.findLast((old) => old.name === unit.name)?.label}
                  onChange={(label) => relabel(unit, index, label)}
                />
                {!isLocked && (
                  <>
                    <NumberInput
                      aria-label={t("ui-model-unit-size", { number: index + 1 })}
                      value={unit.factor}
                      onChange={(factor = "") => change(replaceAt(units, index, { ...unit, factor }))}
                    />
                    <MoveButtons
                      list={id}
                      name={name}
                      index={index}
                      count={units.length}
                      onMove={(to) => change(moved(units, index, to))}
                    />
                    <IconButton
                      small
                      icon={X}
                      label={t("ui-remove-name", { name })}
                      onPress={() => change(removeAt(units, index))}
                    />
                  </>
                )}
              </li>
            );
          })}
        </ol>
      )}
      <FieldProblems problems={faults(fault)} />
      {!isLocked && (
        <div className="row">
          <Button small icon={Plus} onPress={add}>
            {t("ui-model-unit-add")}
          </Button>
          <span className="hint">{t("ui-model-units-help")}</span>
        </div>
      )}
    </fieldset>
  );
}
