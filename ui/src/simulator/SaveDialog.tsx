import { type ReactElement, useState } from "react";
import type { CatalogueObject, Data } from "../api/generated";
import { useCommand } from "../api/queries";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { nameOf } from "../model/values";

interface Props {
  type: string;
  title: string;
  help: string;
  /** Null while there is nothing that could be saved. */
  data: Data | null;
  onSaved?: (object: CatalogueObject) => void;
  onClose: () => void;
}

/** Asks for a name, and saves what the simulator has as a new object. */
export function SaveDialog({ type, title, help, data, onSaved, onClose }: Props): ReactElement {
  const t = useT();
  const [name, setName] = useState("");
  const create = useCommand("object.create", (object) => {
    onClose();
    onSaved?.(object);
    toast(t("ui-saved-name", { name: nameOf(object) }), "good", paths.object(object));
  });
  return (
    <FormDialog
      title={title}
      confirm={t("ui-save")}
      disabled={name.trim() === "" || data === null}
      command={create}
      onConfirm={() => create.mutate({ type, data: { ...data, name: name.trim() } })}
      onClose={onClose}
    >
      <TextField label={t("field-name")} help={help} autoFocus value={name} onChange={setName} />
    </FormDialog>
  );
}
