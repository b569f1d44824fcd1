import { type ReactElement, useState } from "react";
import { useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useTypeLabel } from "../app/session";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Labelled, TextInput } from "../kit/inputs";

/** A name is all that a draft needs, so this asks for nothing else. */
export function CreateDialog({ type, onClose }: { type: string; onClose: () => void }): ReactElement {
  const t = useT();
  const typeLabel = useTypeLabel();
  const [name, setName] = useState("");
  const create = useCommand("object.create", (object) => {
    onClose();
    navigate(paths.object(object));
  });
  return (
    <FormDialog
      title={t("ui-new", { type: typeLabel(type) })}
      confirm={t("ui-create-draft")}
      disabled={name.trim() === ""}
      command={create}
      onConfirm={() => create.mutate({ type, data: { name: name.trim() } })}
      onClose={onClose}
    >
      <Labelled label={t("field-name")} help={t("ui-create-help")}>
        {(control) => <TextInput {...control} autoFocus value={name} onChange={setName} />}
      </Labelled>
    </FormDialog>
  );
}
