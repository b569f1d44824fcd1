import type { ReactElement } from "react";
import { setParams, useRoute } from "../app/router";
import { useT } from "../i18n/I18n";
import { Check } from "../kit/inputs";

export function useDrafts(): boolean {
  return useRoute().params.get("drafts") === "on";
}

/** Chooses between the live catalogue and drafts included, and keeps the choice in the address. */
export function DraftsSwitch(): ReactElement {
  const t = useT();
  return (
    <Check look="switch" checked={useDrafts()} onChange={(on) => setParams({ drafts: on ? "on" : "" })}>
      {t("ui-sim-drafts")}
    </Check>
  );
}
