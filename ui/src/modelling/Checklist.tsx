import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ObjectType, Requirement } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check, CheckGroup, FieldProblems } from "../kit/inputs";
import { MenuItem } from "../kit/Menu";
import { removeAt, replaceAt } from "../lib/collections";
import { labelOf } from "../model/definitions";
import { moved } from "./edits";
import { faults, labelFault, useAttempt, WordsField } from "./naming";
import { Card, Row } from "./rows";
import type { Shaping } from "./shaping";

interface DialogProps {
  type: ObjectType;
  /** Undefined for a new one. */
  item: Requirement | undefined;
  onSave: (item: Requirement) => void;
  onClose: () => void;
}

function ItemDialog({ type, item, onSave, onClose }: DialogProps): ReactElement {
  const t = useT();
  const [own, setOwn] = useState(item ?? { label: "", any_of: [], needed: false });
  const others = type.checklist.filter((other) => other !== item).map(({ label }) => label);
  const fault = {
    label: labelFault(t, own.label, others),
    members: own.any_of.length === 0 && t("ui-model-check-none"),
  };
  const { tried, submit } = useAttempt(Object.values(fault), () => {
    onSave({ ...own, label: own.label.trim() });
    onClose();
  });
  return (
    <FormDialog
      wide
      title={item ? t("ui-edit-name", { name: t(item.label) }) : t("ui-model-check-add")}
      confirm={t(item ? "ui-done" : "ui-model-check-add")}
      onConfirm={submit}
      onClose={onClose}
    >
      <WordsField
        autoFocus
        label={t("ui-model-label")}
        value={own.label}
        stored={item?.label}
        fault={tried ? fault.label : undefined}
        onChange={(label) => setOwn({ ...own, label })}
      />
      <CheckGroup
        layout="columns"
        label={t("ui-model-check-any-of")}
        options={[...type.fields, ...type.links].map(({ name, label }) => ({ value: name, label: t(label) }))}
        value={own.any_of}
        onChange={(any_of) => setOwn({ ...own, any_of })}
      />
      <FieldProblems problems={faults(tried && fault.members)} />
      <Check look="switch" checked={own.needed} onChange={(needed) => setOwn({ ...own, needed })}>
        {t("ui-model-check-needed")}
      </Check>
    </FormDialog>
  );
}

export function Checklist({ shaping: { draft, type, change } }: { shaping: Shaping }): ReactElement {
  const t = useT();
  const items = type.checklist;
  const [open, setOpen] = useState<number>();
  const set = (checklist: Requirement[]): void => change({ ...type, checklist });
  return (
    <Card title={t("ui-model-checklist")} add={t("ui-model-check-add")} onAdd={() => setOpen(items.length)}>
      <ul>
        {items.map((item, index) => (
          <Row
            key={item.label}
            name={t(item.label)}
            facts={[
              t(item.needed ? "ui-model-check-needed" : "ui-model-check-hint"),
              item.any_of.map((name) => t(labelOf(type, name))).join(" / "),
            ]}
            problems={problemsAt(draft, `types.${type.name}.checklist[${index}]`)}
            onOpen={() => setOpen(index)}
            menu={
              <>
                {index > 0 && (
                  <MenuItem
                    icon={ArrowUp}
                    label={t("ui-model-move-up")}
                    onAction={() => set(moved(items, index, index - 1))}
                  />
                )}
                {index + 1 < items.length && (
                  <MenuItem
                    icon={ArrowDown}
                    label={t("ui-model-move-down")}
                    onAction={() => set(moved(items, index, index + 1))}
                  />
                )}
                <MenuItem
                  danger
                  icon={Trash2}
                  label={t("ui-model-remove")}
                  onAction={() => set(removeAt(items, index))}
                />
              </>
            }
          />
        ))}
      </ul>
      {items.length === 0 && <p className="card-row muted">{t("ui-model-checklist-text")}</p>}
      {open !== undefined && (
        <ItemDialog
          type={type}
          item={items[open]}
          onSave={(item) => set(items[open] ? replaceAt(items, open, item) : [...items, item])}
          onClose={() => setOpen(undefined)}
        />
      )}
    </Card>
  );
}
