import { type ReactElement, useState } from "react";
import type { User } from "../api/generated";
import { useCommand } from "../api/queries";
import { canSwitchUser, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";

const SHORTEST = 10;

/** Sets the password of the given user, or else one's own. */
export function PasswordDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const { name, display_name } = user ?? session.user;
  const own = name === session.user.name;
  const needsCurrent = own && session.has_password && !canSwitchUser(session);
  const [current, setCurrent] = useState("");
  const [password, setPassword] = useState("");
  const [repeated, setRepeated] = useState("");
  const save = useCommand("user.set_password", () => {
    onClose();
    toast(t("ui-password-saved"));
  });
  const secret = { type: "password", autoComplete: "new-password" };
  return (
    <FormDialog
      title={own ? t("ui-password-own") : t("ui-password-of", { name: display_name })}
      confirm={t("ui-password-set")}
      disabled={password === "" || password !== repeated || (needsCurrent && current === "")}
      command={save}
      onConfirm={() => save.mutate({ name, password, current: needsCurrent ? current : undefined })}
      onClose={onClose}
    >
      <p className="muted">{t(own ? "ui-password-own-text" : "ui-password-of-text")}</p>
      {needsCurrent && (
        <TextField
          {...secret}
          label={t("ui-password-current")}
          autoComplete="current-password"
          autoFocus
          value={current}
          onChange={setCurrent}
        />
      )}
      <TextField
        {...secret}
        label={t("ui-password-new")}
        help={t("ui-password-help", { count: SHORTEST })}
        autoFocus={!needsCurrent}
        value={password}
        onChange={setPassword}
      />
      <TextField {...secret} label={t("ui-password-repeat")} value={repeated} onChange={setRepeated} />
      {!password.startsWith(repeated) && (
        <p className="field-problem" role="alert">
          {t("ui-password-differs")}
        </p>
      )}
    </FormDialog>
  );
}
