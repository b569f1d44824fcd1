import { Check, Copy } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { useCommand } from "../api/queries";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Dialog, FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { CheckGroup, Labelled, Select, TextField } from "../kit/inputs";
import "./account.css";

const LIFETIMES = [7, 30, 90, 365];

function ShownOnce({ token, onClose }: { token: string; onClose: () => void }): ReactElement {
  const t = useT();
  const box = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(token);
      setCopied(true);
    } catch {
      // A page served over plain HTTP has no clipboard API.
      box.current?.select();
      setCopied(document.execCommand("copy"));
    }
  };
  return (
    <Dialog title={t("ui-token-created")} onClose={onClose} wide firm>
      <div className="dialog-body stack">
        <Banner tone="warn">{t("ui-token-once")}</Banner>
        <div className="row">
          <input
            ref={box}
            className="input secret"
            readOnly
            aria-label={t("ui-sign-in-token")}
            value={token}
            onFocus={(event) => event.target.select()}
          />
          <Button autoFocus variant="primary" icon={copied ? Check : Copy} onPress={() => void copy()}>
            {t(copied ? "ui-copied" : "ui-copy")}
          </Button>
        </div>
      </div>
      <div className="dialog-foot">
        <Button onPress={onClose}>{t("ui-done")}</Button>
      </div>
    </Dialog>
  );
}

/** Issues a token for oneself, or with `anyone` for a user of one's choice. */
export function TokenDialog({ anyone, onClose }: { anyone: boolean; onClose: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const [label, setLabel] = useState("");
  const [user, setUser] = useState(session.user);
  const [roles, setRoles] = useState(user.roles);
  const [days, setDays] = useState("90");
  const create = useCommand("token.create");
  if (create.data) return <ShownOnce token={create.data.token} onClose={onClose} />;

  const holders = session.users.filter((other) => other.roles.length > 0);
  const choose = (name: string): void => {
    const chosen = holders.find((other) => other.name === name) ?? user;
    setUser(chosen);
    setRoles(chosen.roles);
  };
  const lifetimes = LIFETIMES.map((count) => ({ value: String(count), label: t("ui-token-days", { count }) }));
  return (
    <FormDialog
      title={t("ui-token-create")}
      confirm={t("ui-token-create")}
      disabled={label.trim() === "" || roles.length === 0}
      command={create}
      onConfirm={() =>
        create.mutate({ user: user.name, roles, label: label.trim(), expires_in_days: days ? Number(days) : undefined })
      }
      onClose={onClose}
    >
      <TextField
        label={t("ui-token-label")}
        help={t("ui-token-label-help")}
        autoFocus
        value={label}
        onChange={setLabel}
      />
      {anyone && (
        <Labelled label={t("ui-token-user")}>
          {(control) => (
            <Select
              {...control}
              value={user.name}
              options={holders.map(({ name, display_name }) => ({ value: name, label: `${display_name} (${name})` }))}
              onChange={choose}
            />
          )}
        </Labelled>
      )}
      <CheckGroup
        label={t("ui-user-roles")}
        layout="columns"
        options={user.roles.map((role) => ({ value: role, label: t(`role-${role}`) }))}
        value={roles}
        onChange={setRoles}
      />
      <Labelled label={t("ui-token-expires")}>
        {(control) => (
          <Select
            {...control}
            value={days}
            options={[...lifetimes, { value: "", label: t("ui-never") }]}
            onChange={setDays}
          />
        )}
      </Labelled>
    </FormDialog>
  );
}
