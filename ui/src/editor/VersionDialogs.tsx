import { type ReactElement, useState } from "react";
import { useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { nameOf } from "../model/values";
import type { NewVersion } from "./EditBuffer";
import { useEditor } from "./useEditor";

export function DeleteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { view, buffer, typeView } = useEditor();
  const { workbench } = typeView.definition;
  const { id, version, type } = view.object;
  const name = nameOf(view.object);
  const remove = useCommand("object.delete", () => {
    const other = view.versions.find((summary) => summary.version !== version);
    buffer.discard();
    navigate(other ? paths.object(other) : paths.list(type), { replace: true });
    toast(t(workbench ? "ui-rule-deleted" : "ui-deleted", { name, version }));
  });
  return (
    <FormDialog
      title={t("ui-delete-title", { name })}
      confirm={t(workbench ? "ui-rule-delete" : "ui-delete-draft")}
      danger
      command={remove}
      onConfirm={() => remove.mutate({ id, version })}
      onClose={onClose}
    >
      <p>{t(workbench ? "ui-rule-delete-text" : "ui-delete-text", { version })}</p>
    </FormDialog>
  );
}

export function NewVersionDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { view, save } = useEditor();
  const [step, setStep] = useState<NewVersion>("minor");
  return (
    <FormDialog
      title={t("ui-save-new-version")}
      confirm={t("ui-save")}
      focusConfirm
      onClose={onClose}
      onConfirm={() => {
        onClose();
        void save(step);
      }}
    >
      <p>{t("ui-new-version-text", { version: view.object.version })}</p>
      {(["minor", "major"] as const).map((option) => (
        <Check
          key={option}
          look="radio"
          name="step"
          checked={step === option}
          onChange={() => setStep(option)}
          help={t(`ui-step-${option}-help`)}
        >
          {t(`ui-step-${option}`)}
        </Check>
      ))}
    </FormDialog>
  );
}
