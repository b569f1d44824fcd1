import { ChevronDown, FlaskConical } from "lucide-react";
import type { ReactElement } from "react";
import { Button, MenuTrigger } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Menu, MenuChoice, MenuItem } from "../kit/Menu";
import { leaveDemo, openDemo } from "./commands";
import { useSession } from "./session";

export function DemoBanner(): ReactElement {
  const t = useT();
  const session = useSession();
  return (
    <div className="demo-banner">
      <FlaskConical />
      <p className="truncate">{t("ui-demo-banner")}</p>
      <MenuTrigger>
        <Button className="link row">
          {t("ui-demos-other")}
          <ChevronDown />
        </Button>
        <Menu placement="bottom end">
          <MenuChoice title={t("ui-demos")} current={session.tenant}>
            {session.demos.map(({ tenant, label }) => (
              <MenuItem key={tenant} id={tenant} label={t(label)} onAction={() => openDemo(session, tenant)} />
            ))}
          </MenuChoice>
        </Menu>
      </MenuTrigger>
      <button type="button" className="link" onClick={leaveDemo}>
        {t("ui-demo-leave")}
      </button>
    </div>
  );
}
