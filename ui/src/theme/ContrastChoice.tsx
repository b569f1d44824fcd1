import { Contrast } from "lucide-react";
import type { ReactElement } from "react";
import { MenuSection } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { MenuItem } from "../kit/Menu";
import { contrastChoice, systemContrast, useLook, wantsHighContrast } from "./look";

/** The menu item with which anyone turns high contrast on or off for themselves. */
export function ContrastChoice(): ReactElement {
  const t = useT();
  // The look is renewed whenever the choice or the system's setting changes.
  useLook();
  const high = wantsHighContrast();
  // A choice that agrees with the system goes back to following it.
  const toggle = (): void => contrastChoice.set(high === systemContrast.matches ? { high: !high } : {});
  return (
    <MenuSection
      aria-label={t("ui-look-high-contrast")}
      selectionMode="multiple"
      selectedKeys={high ? ["high-contrast"] : []}
      shouldCloseOnSelect
    >
      <MenuItem id="high-contrast" icon={Contrast} label={t("ui-look-high-contrast")} onAction={toggle} />
    </MenuSection>
  );
}
