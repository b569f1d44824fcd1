import { Plus, X } from "lucide-react";
import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useId } from "react";
import { MoveButtons } from "../access/MoveButtons";
import type { Choice, Field } from "../api/generated";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { removeAt } from "../lib/collections";
import { moved } from "./edits";
import type { Lock } from "./members";
import { faults, labelFault, WordsInput, wordsOf } from "./naming";
import { withChoiceLabel, withChoices } from "./options";

/** Of the labels of choices or units. */
export function listFault(t: Translate, items: { label: string }[] = []): string | undefined {
  if (items.length === 0) return t("ui-model-choices-missing");
  const seen = new Map<string, string>();
  for (const { label } of items) {
    const folded = wordsOf(t, label).trim().toLowerCase();
    if (!folded || seen.has(folded)) return labelFault(t, label, [seen.get(folded) ?? ""]);
    seen.set(folded, label);
  }
  return undefined;
}

interface Props {
  field: Field;
  /** Those in force and those that the dialog began with. */
  settled: Choice[];
  /** Those that a lock keeps. */
  kept: Choice[];
  lock: Lock | undefined;
  fault: string | undefined;
  onChange: (field: Field) => void;
}

export function Choices({ field, settled, kept, lock, fault, onChange }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const choices = field.choices ?? [];
  const keys = settled.map(({ value }) => value);
  const focus = (index: number): void => void setTimeout(() => document.getElementById(`${id}-${index}`)?.focus());
  const add = (labels: string[], to: Field = field): void => {
    onChange(withChoices(to, labels, keys));
    focus((to.choices?.length ?? 0) + labels.length - 1);
  };
  const onEnter = (event: KeyboardEvent, index: number): void => {
    if (event.key !== "Enter" || event.nativeEvent.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (index + 1 < choices.length) focus(index + 1);
    else if (choices[index]?.label && lock !== "fixed") add([""]);
  };
  const onPaste = (event: ClipboardEvent, index: number): void => {
    const lines = event.clipboardData.getData("text").split(/[\r\n\t]+/);
    const labels = [...new Set(lines.map((line) => line.trim()).filter(Boolean))];
    if (labels.length < 2 || lock === "fixed") return;
    event.preventDefault();
    add(labels, choices[index]?.label ? field : { ...field, choices: removeAt(choices, index) });
  };
  return (
    <fieldset className="stack tight">
      <legend className="field-label">{t("ui-model-choices")}</legend>
      {choices.length > 0 && (
        <ol className="model-entries">
          {choices.map(({ value, label }, index) => {
            const place = t("ui-model-choice", { number: index + 1 });
            const name = wordsOf(t, label) || place;
            return (
              <li
                // biome-ignore lint/suspicious/noArrayIndexKey: a new choice's key changes while its label is typed
                key={index}
                className="row"
                onKeyDown={(event) => onEnter(event, index)}
                onPaste={(event) => onPaste(event, index)}
              >
                <WordsInput
                  id={`${id}-${index}`}
                  aria-label={place}
                  value={label}
                  stored={settled.findLast((choice) => choice.value === value)?.label}
                  onChange={(words) => onChange(withChoiceLabel(field, index, words, keys))}
                />
                {lock !== "fixed" && (
                  <>
                    <MoveButtons
                      list={id}
                      name={name}
                      index={index}
                      count={choices.length}
                      onMove={(to) => onChange({ ...field, choices: moved(choices, index, to) })}
                    />
                    <IconButton
                      small
                      icon={X}
                      label={t("ui-remove-name", { name })}
                      isDisabled={kept.some((choice) => choice.value === value)}
                      onPress={() => {
                        onChange({ ...field, choices: removeAt(choices, index) });
                        focus(Math.min(index, choices.length - 2));
                      }}
                    />
                  </>
                )}
              </li>
            );
          })}
        </ol>
      )}
      <FieldProblems problems={faults(fault)} />
      {lock !== "fixed" && (
        <div className="row">
          <Button small icon={Plus} onPress={() => add([""])}>
            {t("ui-model-choice-add")}
          </Button>
          <span className="hint">{t("ui-model-choices-help")}</span>
        </div>
      )}
    </fieldset>
  );
}
