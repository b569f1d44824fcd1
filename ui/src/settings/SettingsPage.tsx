import type { ReactElement } from "react";
import { Tokens } from "../account/Tokens";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Page, type PageTab, PageTabs } from "../kit/Page";
import { ConnectionPanel } from "../sync/ConnectionPanel";
import { AuditTrail } from "./AuditTrail";
import { Roles } from "./Roles";
import { RuleFacts } from "./RuleFacts";
import { Users } from "./Users";
import { WorkspaceSettings } from "./WorkspaceSettings";

function ServerSettings(): ReactElement {
  return (
    <div className="sheet narrow">
      <div className="card padded">
        <ConnectionPanel />
      </div>
    </div>
  );
}

export default function SettingsPage(): ReactElement {
  const t = useT();
  const { can_administer, can_audit, local, demo } = useSession();
  const tabs: (PageTab | false)[] = [
    can_administer && { id: "users", label: t("ui-users"), content: <Users /> },
    can_administer && { id: "roles", label: t("ui-user-roles"), content: <Roles /> },
    can_administer && { id: "tokens", label: t("ui-tokens"), content: <Tokens everyone /> },
    { id: "workspace", label: t("ui-workspace"), content: <WorkspaceSettings /> },
    can_administer && { id: "facts", label: t("ui-facts"), content: <RuleFacts /> },
    local && !demo && { id: "server", label: t("ui-server"), content: <ServerSettings /> },
    can_audit && { id: "audit", label: t("ui-audit"), content: <AuditTrail /> },
  ];
  return (
    <Page title={t("ui-settings")}>
      <PageTabs label={t("ui-settings")} tabs={tabs.filter((tab) => tab !== false)} />
    </Page>
  );
}
