import { lazy, type ReactElement } from "react";
import { Tokens } from "../account/Tokens";
import { useSession } from "../app/session";
import { AuditTrail } from "../audit/AuditTrail";
import { useT } from "../i18n/I18n";
import { useTitle } from "../kit/Page";
import { ConnectionPanel } from "../sync/ConnectionPanel";
import { RuleFacts } from "./RuleFacts";
import { SettingsTabs, type TabGroup } from "./SettingsTabs";
import { Users } from "./Users";
import { WorkspaceSettings } from "./WorkspaceSettings";

const Roles = lazy(async () => ({ default: (await import("./Roles")).Roles }));
const Model = lazy(async () => ({ default: (await import("../modelling/ModelEditor")).ModelEditor }));
const Screens = lazy(async () => ({ default: (await import("../screens/ScreensEditor")).ScreensEditor }));
const Workflow = lazy(async () => ({ default: (await import("../access/WorkflowEditor")).WorkflowEditor }));
const Languages = lazy(async () => ({ default: (await import("../languages/LanguagesEditor")).LanguagesEditor }));
const Theme = lazy(async () => ({ default: (await import("../theme/ThemeEditor")).ThemeEditor }));
const Versions = lazy(async () => ({ default: (await import("../configuration/Versions")).Versions }));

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
  useTitle(t("ui-settings"));
  const groups: TabGroup[] = [
    {
      label: t("ui-settings-group-people"),
      tabs: [
        can_administer && { id: "users", label: t("ui-users"), content: <Users /> },
        can_administer && { id: "roles", label: t("ui-user-roles"), content: <Roles /> },
        can_administer && { id: "tokens", label: t("ui-tokens"), content: <Tokens everyone /> },
      ],
    },
    {
      label: t("ui-settings-group-catalogue"),
      tabs: [
        can_administer && { id: "model", label: t("ui-settings-model"), content: <Model /> },
        can_administer && { id: "screens", label: t("ui-settings-screens"), content: <Screens /> },
        can_administer && { id: "workflow", label: t("ui-settings-workflow"), content: <Workflow /> },
        can_administer && { id: "facts", label: t("ui-facts"), content: <RuleFacts /> },
      ],
    },
    {
      label: t("ui-settings-group-appearance"),
      tabs: [
        can_administer && { id: "languages", label: t("ui-settings-languages"), content: <Languages /> },
        can_administer && { id: "theme", label: t("ui-settings-theme"), content: <Theme /> },
      ],
    },
    {
      label: t("ui-settings-group-system"),
      tabs: [
        { id: "workspace", label: t("ui-workspace"), content: <WorkspaceSettings /> },
        can_administer && { id: "versions", label: t("ui-settings-versions"), content: <Versions /> },
        local && !demo && { id: "server", label: t("ui-server"), content: <ServerSettings /> },
        can_audit && { id: "audit", label: t("ui-audit"), content: <AuditTrail /> },
      ],
    },
  ];
  return <SettingsTabs label={t("ui-settings")} groups={groups} />;
}
