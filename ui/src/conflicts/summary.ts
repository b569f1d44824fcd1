import type { Conflict } from "../api/generated";
import type { Translate } from "../i18n/format";

/** In a few words, why a change did not go through. */
export function causeText(t: Translate, { remedy, clashes }: Conflict): string {
  if (remedy === "review") return t("ui-conflict-outdated");
  return t(clashes.length > 0 ? "ui-conflict-both" : "ui-conflict-refused");
}
