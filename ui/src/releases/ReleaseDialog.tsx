import { type ReactElement, useState } from "react";
import type { Release } from "../api/generated";
import { useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check, TextField } from "../kit/inputs";

/** Creates a release, or changes the details of `release`. */
export function ReleaseDialog({ release, onClose }: { release?: Release; onClose: () => void }): ReactElement {
  const t = useT();
  const [name, setName] = useState(release?.name ?? "");
  const [description, setDescription] = useState(release?.description ?? "");
  const [retires, setRetires] = useState(release?.retire_replaced ?? true);
  const create = useCommand("release.create", ({ id }) => navigate(paths.release(id)));
  const update = useCommand("release.update", onClose);
  const details = { name, description, retire_replaced: retires };
  return (
    <FormDialog
      title={t(release ? "ui-release-edit" : "ui-release-new")}
      confirm={t(release ? "ui-save" : "ui-release-create")}
      disabled={name.trim() === ""}
      command={release ? update : create}
      onConfirm={() => (release ? update.mutate({ id: release.id, ...details }) : create.mutate(details))}
      onClose={onClose}
    >
      <TextField autoFocus label={t("field-name")} value={name} onChange={setName} />
      <TextField multiline label={t("field-description")} value={description} onChange={setDescription} />
      <Check checked={retires} onChange={setRetires} help={t("ui-retire-replaced-help")}>
        {t("ui-retire-replaced")}
      </Check>
    </FormDialog>
  );
}
