import { Globe, KeyRound, Laptop, Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { TokenView } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { usePersonName, useSession } from "../app/session";
import { rolesText } from "../app/UserMenu";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { Banner, Empty, Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { toast } from "../kit/toasts";
import { NeedsServer } from "../sync/NeedsServer";
import { useCutOff } from "../sync/status";
import { TokenDialog } from "./TokenDialog";

const ICONS = { api: KeyRound, browser: Globe, device: Laptop };

function titleOf(t: Translate, { label, kind }: TokenView): string {
  return label || t(`ui-token-kind-${kind}`);
}

function RevokeDialog({ token, onClose }: { token: TokenView; onClose: () => void }): ReactElement {
  const t = useT();
  const person = usePersonName();
  const name = titleOf(t, token);
  const revoke = useCommand("token.revoke", () => {
    onClose();
    toast(t("ui-token-revoked", { name }));
  });
  return (
    <FormDialog
      title={t("ui-token-revoke-title", { name })}
      confirm={t("ui-token-revoke")}
      danger
      command={revoke}
      onConfirm={() => revoke.mutate({ id: token.id })}
      onClose={onClose}
    >
      <p>{t(`ui-token-revoke-${token.kind}-text`, { name: person(token.user) })}</p>
      {token.current && <Banner tone="warn">{t("ui-token-revoke-current")}</Banner>}
    </FormDialog>
  );
}

function TokenTable({ tokens, everyone }: { tokens: TokenView[]; everyone: boolean }): ReactElement {
  const { t, ago, time } = useFormat();
  const person = usePersonName();
  const [revoking, setRevoking] = useState<TokenView | null>(null);
  const expiry = ({ kind, expires_at }: TokenView): ReactElement | string => {
    if (kind === "browser") return t("ui-token-when-idle");
    if (!expires_at) return t("ui-never");
    return Date.parse(expires_at) < Date.now() ? <Badge tone="bad">{t("ui-token-expired")}</Badge> : time(expires_at);
  };
  return (
    <div className="card scrolls">
      <table className="table" aria-label={t("ui-tokens")}>
        <thead>
          <tr>
            <th>{t("ui-token-label")}</th>
            {everyone && <th>{t("ui-token-user")}</th>}
            <th>{t("ui-user-roles")}</th>
            <th>{t("ui-token-since")}</th>
            <th colSpan={2}>{t("ui-token-expires")}</th>
          </tr>
        </thead>
        <tbody>
          {tokens.map((token) => {
            const Icon = ICONS[token.kind];
            return (
              <tr key={token.id}>
                <td>
                  <span className="row">
                    <Icon className="muted" />
                    <span className="strong prose">{titleOf(t, token)}</span>
                    {token.label && token.kind !== "api" && (
                      <span className="hint">{t(`ui-token-kind-${token.kind}`)}</span>
                    )}
                    {token.current && <Badge tone="info">{t("ui-token-current")}</Badge>}
                  </span>
                </td>
                {everyone && <td>{person(token.user)}</td>}
                <td>{token.roles ? rolesText(t, { roles: token.roles }) : t("ui-token-all-roles")}</td>
                <td className="muted nowrap">{ago(token.created_at)}</td>
                <td className="muted nowrap">{expiry(token)}</td>
                <td className="numeric">
                  <Button small onPress={() => setRevoking(token)}>
                    {t("ui-token-revoke")}
                  </Button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {revoking && <RevokeDialog token={revoking} onClose={() => setRevoking(null)} />}
    </div>
  );
}

/** Tokens and sign-ins: one's own, or for an administrator those of `everyone`. */
export function Tokens({ everyone = false }: { everyone?: boolean }): ReactElement {
  const t = useT();
  const { user, can_administer, sign_in } = useSession();
  const cutOff = useCutOff();
  const [creating, setCreating] = useState(false);
  const query = useApi("token.list", {}, { enabled: !cutOff, gcTime: 0 });
  const mayCreate = can_administer || sign_in !== "api";
  const list = ({ items }: { items: TokenView[] }): ReactElement => {
    const tokens = items
      .filter((token) => everyone || token.user === user.name)
      .sort((a, b) => Date.parse(b.created_at) - Date.parse(a.created_at));
    if (tokens.length > 0) return <TokenTable tokens={tokens} everyone={everyone} />;
    return <Empty icon={KeyRound} title={t("ui-tokens-empty")} text={t("ui-tokens-empty-text")} />;
  };
  return (
    <div className="sheet medium stack">
      <NeedsServer />
      <div className="row spread">
        <p className="muted">
          {t("ui-tokens-text")} {!mayCreate && t("ui-tokens-browser-only")}
        </p>
        <Button variant="primary" icon={Plus} isDisabled={cutOff || !mayCreate} onPress={() => setCreating(true)}>
          {t("ui-token-create")}
        </Button>
      </div>
      {!cutOff && <Loaded query={query}>{list}</Loaded>}
      {creating && <TokenDialog anyone={everyone} onClose={() => setCreating(false)} />}
    </div>
  );
}

export function OwnTokensPage(): ReactElement {
  const t = useT();
  return (
    <Page title={t("ui-tokens-own")}>
      <div className="page-body ruled">
        <Tokens />
      </div>
    </Page>
  );
}
