import { type ReactElement, useState } from "react";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { type Member, rekeyed } from "./members";
import { KeyField, keyFault, labelFault, useAttempt, WordsField } from "./naming";

interface Props<T> {
  member: T;
  origin: T | undefined;
  siblings: Member[];
  taken: string[];
  onSave: (member: T) => void;
  onClose: () => void;
}

export function RenameDialog<T extends Member>(props: Props<T>): ReactElement {
  const { member, origin, siblings, taken, onSave, onClose } = props;
  const t = useT();
  const [label, setLabel] = useState(member.label);
  const [key, setKey] = useState(member.name);
  const others = siblings.filter(({ name }) => name !== member.name).map((other) => other.label);
  const fault = {
    label: label === member.label ? undefined : labelFault(t, label, others),
    key: key === member.name ? undefined : keyFault(t, key, taken),
  };
  const { tried, submit } = useAttempt(Object.values(fault), () => {
    onSave(rekeyed({ ...member, label: label.trim() }, origin, key));
    onClose();
  });
  return (
    <FormDialog
      title={t("ui-model-rename-title", { name: t(member.label) })}
      confirm={t("ui-done")}
      onConfirm={submit}
      onClose={onClose}
    >
      {origin && <p className="muted">{t("ui-model-rename-text")}</p>}
      <WordsField
        autoFocus
        label={t("ui-model-label")}
        value={label}
        stored={member.label}
        fault={tried ? fault.label : undefined}
        onChange={setLabel}
      />
      <KeyField value={key} fault={fault.key} onChange={setKey} />
    </FormDialog>
  );
}
