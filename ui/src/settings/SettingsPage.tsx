import type { ReactElement } from "react";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Page, type PageTab, PageTabs } from "../kit/Page";
import { AuditTrail } from "./AuditTrail";
import { Users } from "./Users";
import { WorkspaceSettings } from "./WorkspaceSettings";

export function SettingsPage(): ReactElement {
  const t = useT();
  const { can_administer, can_audit } = useSession();
  const tabs: (PageTab | false)[] = [
    can_administer && { id: "users", label: t("ui-users"), content: <Users /> },
    { id: "workspace", label: t("ui-workspace"), content: <WorkspaceSettings /> },
    can_audit && { id: "audit", label: t("ui-audit"), content: <AuditTrail /> },
  ];
  return (
    <Page title={t("ui-settings")}>
      <PageTabs label={t("ui-settings")} tabs={tabs.filter((tab) => tab !== false)} />
    </Page>
  );
}
