import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { LinesField } from "../access/LinesField";
import type { User } from "../api/generated";
import { currentIdentity } from "../api/identity";
import { refresh } from "../api/queries";
import { call } from "../api/transport";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { CheckGroup, TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { suggestUserName } from "./userName";

/** Adds a user, or changes the one that is given. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const [displayName, setDisplayName] = useState(user?.display_name ?? "");
  const [typedName, setTypedName] = useState(user?.name);
  const [roles, setRoles] = useState(user?.roles ?? []);
  const [lines, setLines] = useState(user?.lines ?? []);
  const name = typedName ?? suggestUserName(displayName);
  // The owner of a local workspace may add users whomever they act as, so they ask as its default user.
  const identity = { ...currentIdentity(), ...(!session.can_administer && { user: undefined }) };
  const save = useMutation({
    mutationFn: () =>
      call(
        user ? "user.update" : "user.create",
        { name, display_name: displayName.trim() || name, roles, lines },
        identity,
      ),
    async onSuccess(saved): Promise<void> {
      await refresh();
      onClose();
      toast(t(user ? "ui-saved-name" : "ui-user-added", { name: saved.display_name }));
    },
  });
  return (
    <FormDialog
      title={user ? t("ui-user-edit", { name: user.display_name }) : t("ui-user-add")}
      confirm={t(user ? "ui-save" : "ui-user-add")}
      disabled={name === "" || (!user && roles.length === 0)}
      command={save}
      onConfirm={() => save.mutate()}
      onClose={onClose}
    >
      <TextField label={t("ui-user-display-name")} autoFocus value={displayName} onChange={setDisplayName} />
      {!user && (
        <TextField label={t("ui-user-name")} help={t("ui-user-name-help")} value={name} onChange={setTypedName} />
      )}
      <CheckGroup
        label={t("ui-user-roles")}
        layout="columns"
        options={session.roles.map((role) => ({ value: role, label: t(`role-${role}`) }))}
        value={roles}
        onChange={setRoles}
      />
      <LinesField roles={roles} former={user?.lines ?? []} value={lines} onChange={setLines} />
      {user && roles.length === 0 && <Banner tone="warn">{t("ui-user-no-roles", { name: user.display_name })}</Banner>}
    </FormDialog>
  );
}
