import { FlaskConical, LoaderCircle, type LucideIcon, Plus, Upload } from "lucide-react";
import type { ReactElement } from "react";
import { useCommand } from "../api/queries";
import { openDemo, overlay, startConnecting } from "../app/commands";
import { navigate, paths } from "../app/router";
import { creatableTypes, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { ErrorBanner } from "../kit/Feedback";
import { Logo } from "../theme/Brand";
import { useLook } from "../theme/look";

function Way(props: { icon: LucideIcon; title: string; text: string; busy?: boolean; run: () => void }): ReactElement {
  return (
    <button type="button" className="card tile way" disabled={props.busy} onClick={props.run}>
      <span className="emblem">{props.busy ? <LoaderCircle className="spin" /> : <props.icon />}</span>
      <strong>{props.title}</strong>
      <span className="muted">{props.text}</span>
    </button>
  );
}

/** The ways into an empty workspace. */
export function Welcome(): ReactElement {
  const t = useT();
  const session = useSession();
  const main = creatableTypes(session)[0]?.definition;
  const look = useLook();
  const load = useCommand("demo.load");
  return (
    <div className="welcome">
      <Logo look={look} />
      <h2>{look.title ? t("ui-look-welcome", { product: t(look.title) }) : t("ui-welcome")}</h2>
      <p className="muted">{t(main ? "ui-welcome-text" : "ui-welcome-reader")}</p>
      <div className="ways">
        {main && (
          <>
            <Way
              icon={Upload}
              title={t("ui-way-import")}
              text={t("ui-way-import-text")}
              run={() => navigate(paths.import())}
            />
            <Way
              icon={Plus}
              title={t("ui-way-create", { type: t(main.label) })}
              text={t("ui-way-create-text")}
              run={() => overlay.set({ kind: "create", type: main.name })}
            />
          </>
        )}
        {(session.local || session.can_administer) && (
          <Way
            icon={FlaskConical}
            title={t("ui-demo-open")}
            text={t(session.local ? "ui-way-demo-text" : "ui-way-demo-here")}
            busy={load.isPending}
            run={() => (session.local ? openDemo(session) : load.mutate({}))}
          />
        )}
      </div>
      {session.local && (
        <div className="row wrap other-demos">
          <span className="muted">{t("ui-demos-more")}</span>
          {session.demos
            .filter(({ tenant }) => tenant !== session.demo_tenant)
            .map(({ tenant, label }) => (
              <Button key={tenant} small onPress={() => openDemo(session, tenant)}>
                {t(label)}
              </Button>
            ))}
        </div>
      )}
      {session.local && !session.replica && (
        <p className="muted">
          {t("ui-way-connect")}{" "}
          <button type="button" className="link" onClick={startConnecting}>
            {t("ui-connect-title")}
          </button>
        </p>
      )}
      <ErrorBanner error={load.error} />
    </div>
  );
}
