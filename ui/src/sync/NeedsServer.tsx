import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Banner } from "../kit/Feedback";
import { useCutOff } from "./status";

/** Says why the controls of a screen that works on the server are disabled. */
export function NeedsServer(): ReactElement | null {
  const t = useT();
  return useCutOff() ? <Banner tone="warn">{t("ui-needs-server")}</Banner> : null;
}
