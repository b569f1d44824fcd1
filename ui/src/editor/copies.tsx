import { type ReactElement, useState } from "react";
import type { Copied } from "../api/generated";
import { useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { listed } from "../lib/text";
import { typedName } from "../model/values";
import { useEditor } from "./useEditor";

/** Opens the new draft. What it lacks stays on screen until it is dismissed. */
export function openCopy(t: Translate, { object, left_out }: Copied, done: string): void {
  navigate(paths.object(object));
  const labels = listed(
    t,
    left_out.map((label) => t(label)),
  );
  toast(labels ? `${done} ${t("ui-duplicate-left-out", { labels })}` : done, labels ? "bad" : "good");
}

export function DuplicateDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { object } = useEditor().view;
  const [name, setName] = useState(t("ui-duplicate-name", { name: typedName(object) }).replace(/[\u2068\u2069]/g, ""));
  const duplicate = useCommand("object.duplicate", (copied) => openCopy(t, copied, t("ui-duplicate-made")));
  return (
    <FormDialog
      title={t("ui-duplicate")}
      confirm={t("ui-create-draft")}
      disabled={name.trim() === ""}
      command={duplicate}
      onConfirm={() => duplicate.mutate({ id: object.id, version: object.version, name: name.trim() })}
      onClose={onClose}
    >
      <TextField autoFocus label={t("field-name")} help={t("ui-duplicate-help")} value={name} onChange={setName} />
    </FormDialog>
  );
}
