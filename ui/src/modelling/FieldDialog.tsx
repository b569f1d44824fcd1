import { type ReactElement, useEffect, useState } from "react";
import type { Field } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { Choices, listFault } from "./Choices";
import { DefaultValue } from "./DefaultValue";
import { withField } from "./edits";
import type { FieldList } from "./fieldList";
import { isRangeEmpty, Limits } from "./Limits";
import { hasChoices, isPlain, originOf } from "./members";
import { Notices } from "./Notices";
import { KeyField, labelFault, useAttempt, useKey, WordsField } from "./naming";
import { suited, withKind } from "./options";
import { Replacements } from "./Replacements";
import type { Shaping } from "./shaping";
import { Units, unitsFault } from "./Units";

const BLANK: Field = { name: "", label: "", kind: "text" };

interface Props {
  shaping: Shaping;
  list: FieldList;
  /** Undefined for a new one. */
  field?: Field;
  focusKind?: boolean;
  onClose: () => void;
}

export function FieldDialog({ shaping, list, field, focusKind, onClose }: Props): ReactElement {
  const t = useT();
  const [own, setOwn] = useState(field ?? BLANK);
  const [origin, lock] = [field && originOf(list.inForce, field), list.lockOf(field)];
  const key = useKey(field?.name, own.label, "field", list.takenFor(field));
  const others = list.fields.filter(({ name }) => name !== field?.name);
  const settled = [...(origin?.choices ?? []), ...(field?.choices ?? [])];
  useEffect(() => {
    if (focusKind) document.querySelector<HTMLElement>(".modal select")?.focus();
  }, [focusKind]);

  // The row that Enter opened last may have been left empty.
  const choices = own.choices?.filter(({ value, label }) => label.trim() || settled.some((old) => old.value === value));
  const next = suited({ ...own, choices, name: key.value, label: own.label.trim() });
  const fault = {
    label:
      own.label === field?.label
        ? undefined
        : labelFault(
            t,
            own.label,
            others.map(({ label }) => label),
          ),
    choices: hasChoices(next) ? listFault(t, next.choices) : undefined,
    units: next.kind === "quantity" ? unitsFault(t, next.units) : undefined,
  };
  const { tried, submit } = useAttempt(
    [...Object.values(fault), key.fault, isRangeEmpty(next), holdsUnread(next)],
    () => {
      shaping.change(withField(shaping.type, list.parent, field?.name, next));
      onClose();
    },
  );
  const shown = tried ? fault : undefined;
  const add = t(list.parent ? "ui-model-column-add" : "ui-model-field-add");
  const kinds = lock ? [own.kind] : list.kindsFor(field);
  const hasOptions = !(hasChoices(next) || next.kind === "quantity") || (next.choices ?? next.units ?? []).length > 0;
  const takesDefault =
    isPlain(next) && !next.unique && hasOptions && (list.parent !== undefined || next.name !== "code");

  return (
    <FormDialog
      wide
      firm
      title={field ? t("ui-edit-name", { name: t(field.label) }) : add}
      confirm={field ? t("ui-done") : add}
      onConfirm={submit}
      onClose={onClose}
    >
      <div className="model-form stack">
        <Notices
          draft={shaping.draft}
          lock={lock}
          problems={field ? problemsAt(shaping.draft, `${list.path}.${field.name}`) : []}
        />
        <div className="model-pair">
          <WordsField
            autoFocus={!focusKind}
            label={t("ui-model-label")}
            value={own.label}
            stored={field?.label}
            fault={shown?.label}
            onChange={(label) => setOwn({ ...own, label })}
          />
          <Labelled
            label={t("ui-model-kind")}
            help={own.kind === "records" && !lock ? t("ui-model-records-help") : undefined}
          >
            {(control) => (
              <Select
                {...control}
                disabled={kinds.length < 2}
                value={own.kind}
                options={kinds.map((value) => ({ value, label: t(`kind-${value}`) }))}
                onChange={(kind) => setOwn(withKind(own, kind))}
              />
            )}
          </Labelled>
        </div>
        {origin && origin.kind !== own.kind && (
          <Banner>{t("ui-model-kind-converts", { from: t(`kind-${origin.kind}`) })}</Banner>
        )}
        {!lock && <Limits field={own} dates={others.filter(({ kind }) => kind === "date")} onChange={setOwn} />}
        {hasChoices(own) && (
          <Choices
            field={own}
            settled={settled}
            kept={lock ? (origin?.choices ?? []) : []}
            lock={list.parent && lock ? "fixed" : lock}
            fault={shown?.choices}
            onChange={setOwn}
          />
        )}
        {hasChoices(own) && origin && (
          <Replacements
            field={own}
            source={{ type: shaping.type.name, parent: list.oldParent, origin }}
            settled={settled}
            onChange={setOwn}
          />
        )}
        {own.kind === "quantity" && (
          <Units
            field={own}
            settled={[...(origin?.units ?? []), ...(field?.units ?? [])]}
            isLocked={lock !== undefined}
            fault={shown?.units}
            onChange={setOwn}
          />
        )}
        {takesDefault && <DefaultValue field={next} onChange={(value) => setOwn({ ...own, default: value })} />}
        <div className="model-pair">
          <WordsField
            label={t("ui-model-help")}
            value={own.help ?? ""}
            stored={field?.help}
            onChange={(help) => setOwn({ ...own, help })}
          />
          {!field && <KeyField {...key} />}
        </div>
      </div>
    </FormDialog>
  );
}
