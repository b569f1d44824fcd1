import { type ReactElement, useState } from "react";
import type { ReleaseChoice, ReleaseView, Summary } from "../api/generated";
import { useCommand } from "../api/queries";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { toast } from "../kit/toasts";
import { isUnnamed, NEW_RELEASE, ReleasePicker } from "./ReleasePicker";

/** Puts one version into a release: what is active to be retired, and anything else to be launched. */
export function JoinDialog({ object, onClose }: { object: Summary; onClose: () => void }): ReactElement {
  const t = useT();
  const [choice, setChoice] = useState<ReleaseChoice | null>(NEW_RELEASE);
  const done = ({ id, name }: ReleaseView): void => {
    onClose();
    toast(t("ui-release-joined", { release: name }), "good", paths.release(id));
  };
  const [create, update] = [useCommand("release.create", done), useCommand("release.update", done)];
  const keys = [{ id: object.id, version: object.version }];
  const [add, retire] = object.state === "active" ? [[], keys] : [keys, []];
  const label = t(object.state === "active" ? "ui-bulk-kind-retire_in_release" : "ui-bulk-kind-add_to_release");
  const confirm = (): void => {
    if (choice && "id" in choice) update.mutate({ id: choice.id, add, retire });
    else if (choice) create.mutate({ name: choice.name, objects: add, retire });
  };
  return (
    <FormDialog
      title={t("ui-action-title", { action: label, name: object.name })}
      confirm={t("ui-release-add")}
      disabled={isUnnamed(choice)}
      command={choice && "id" in choice ? update : create}
      onConfirm={confirm}
      onClose={onClose}
    >
      <ReleasePicker value={choice} onChange={setChoice} />
    </FormDialog>
  );
}
