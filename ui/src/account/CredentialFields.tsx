import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { TextField } from "../kit/inputs";

export interface Credentials {
  way: "password" | "token";
  tenant: string;
  user: string;
  password: string;
  token: string;
}

export function blankCredentials(known: Partial<Credentials>): Credentials {
  return { way: "password", tenant: "", user: "", password: "", token: "", ...known };
}

export function isComplete({ way, user, password, token }: Credentials): boolean {
  return way === "token" ? token.trim() !== "" : user.trim() !== "" && password !== "";
}

/** What is sent of them. */
export function proofOf(typed: Credentials): { token: string } | { tenant?: string; user: string; password: string } {
  // The whole sign-in link is as good as its token.
  if (typed.way === "token") return { token: typed.token.trim().replace(/^.*#token=/, "") };
  return { tenant: typed.tenant.trim() || undefined, user: typed.user.trim(), password: typed.password };
}

interface Props {
  value: Credentials;
  onChange: (value: Credentials) => void;
  tokenHelp: string;
  /** Puts the focus on the first field that has to be filled in. */
  focus: boolean;
}

export function CredentialFields({ value, onChange, tokenHelp, focus }: Props): ReactElement {
  const t = useT();
  const bind = (name: keyof Credentials): { value: string; onChange: (text: string) => void } => ({
    value: value[name],
    onChange: (text) => onChange({ ...value, [name]: text }),
  });
  if (value.way === "token") {
    return (
      <TextField label={t("ui-sign-in-token")} help={tokenHelp} type="password" autoFocus={focus} {...bind("token")} />
    );
  }
  return (
    <>
      <TextField label={t("ui-organisation")} help={t("ui-organisation-help")} {...bind("tenant")} />
      <TextField label={t("ui-user-name")} autoComplete="username" autoFocus={focus && !value.user} {...bind("user")} />
      <TextField
        label={t("ui-password")}
        type="password"
        autoComplete="current-password"
        autoFocus={focus && value.user !== ""}
        {...bind("password")}
      />
    </>
  );
}
