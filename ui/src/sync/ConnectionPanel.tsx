import { LogIn, Plug, RefreshCw } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { hasCode } from "../api/errors";
import { useApi, useCommand } from "../api/queries";
import { type Overlay, overlay } from "../app/commands";
import { usePersonName } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { ObjectLabel } from "../kit/badges";
import { ErrorBanner, Loaded } from "../kit/Feedback";
import { type Connection, useSyncStatus } from "./status";
import "./sync.css";

function NextTry({ at }: { at: string }): ReactElement {
  const t = useT();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return <>{t("ui-sync-next-try", { count: Math.max(0, Math.ceil((Date.parse(at) - now) / 1000)) })}</>;
}

function WaitingChanges({ count }: { count: number }): ReactElement {
  const { t, ago } = useFormat();
  const query = useApi("sync.waiting", {}, { gcTime: 0 });
  const title = t("ui-sync-waiting", { count });
  return (
    <div className="field">
      <h3 className="field-label">{title}</h3>
      <Loaded query={query}>
        {({ items }) => (
          <ul className="card scrolls waiting" aria-label={title} tabIndex={items.length > 4 ? 0 : undefined}>
            {items.map(({ object, action, at }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a row holds no state
              <li key={index} className="card-row">
                <span className="option-text">
                  <ObjectLabel object={object} plain />
                  <span className="hint">
                    {t(`event-${action}`)} · {ago(at)}
                  </span>
                </span>
              </li>
            ))}
            {count > items.length && (
              <li className="card-row muted">{t("ui-and-more", { count: count - items.length })}</li>
            )}
          </ul>
        )}
      </Loaded>
    </div>
  );
}

interface ReplicaProps {
  connection: Connection;
  waiting: number;
  open: (dialog: Overlay) => void;
}

function Replica({ connection, waiting, open }: ReplicaProps): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  const sync = useCommand("sync.now");
  const { state, url, tenant, user, last_sync, retry_at, problem } = connection;
  // The state already tells of these two.
  const explained = hasCode(sync.error, "offline") || hasCode(sync.error, "unauthenticated");
  return (
    <div className="stack">
      <div className="stack tight">
        <h2>{t(`ui-sync-state-${state}`)}</h2>
        <p>{t(`ui-sync-about-${state}`)}</p>
        {state === "offline" && retry_at && (
          <p className="hint">
            <NextTry at={retry_at} />
          </p>
        )}
        {problem && (
          <details className="hint sync-cause">
            <summary>{t("ui-sync-cause")}</summary>
            <p className="prose">{problem.message}</p>
          </details>
        )}
      </div>
      <dl className="connection">
        <dt>{t("ui-server")}</dt>
        <dd>
          <bdi>{url}</bdi>
        </dd>
        <dt>{t("ui-organisation")}</dt>
        <dd>{tenant}</dd>
        <dt>{t("ui-token-user")}</dt>
        <dd>{person(user)}</dd>
        <dt>{t("ui-sync-last")}</dt>
        <dd>{last_sync ? ago(last_sync) : t("ui-never")}</dd>
      </dl>
      {waiting > 0 && <WaitingChanges count={waiting} />}
      {!explained && <ErrorBanner error={sync.error} />}
      <div className="row spread">
        {state === "signed_out" ? (
          <Button variant="primary" icon={LogIn} onPress={() => open({ kind: "connect" })}>
            {t("ui-sign-in-again")}
          </Button>
        ) : (
          <Button icon={RefreshCw} isPending={sync.isPending} onPress={() => sync.mutate({})}>
            {t("ui-sync-now")}
          </Button>
        )}
        <Button variant="quiet" onPress={() => open({ kind: "disconnect" })}>
          {t("ui-disconnect")}
        </Button>
      </div>
    </div>
  );
}

/** How a local workspace stands with a server, and what can be done about it. `onLeave` runs before a dialog opens. */
export function ConnectionPanel({ onLeave }: { onLeave?: () => void }): ReactElement {
  const t = useT();
  const { connection, waiting } = useSyncStatus();
  const open = (dialog: Overlay): void => {
    onLeave?.();
    overlay.set(dialog);
  };
  if (connection) return <Replica connection={connection} waiting={waiting} open={open} />;
  return (
    <div className="stack">
      <div className="stack tight">
        <h2>{t("ui-local-workspace")}</h2>
        <p>{t("ui-local-text")}</p>
      </div>
      <div>
        <Button variant="primary" icon={Plug} onPress={() => open({ kind: "connect" })}>
          {t("ui-connect-title")}
        </Button>
      </div>
    </div>
  );
}
