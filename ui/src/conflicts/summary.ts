import type { Conflict } from "../api/generated";
import type { Translate } from "../i18n/format";

/** Whether it is an approval or rejection that did not count, which the review puts right. */
export function isOutdatedDecision({ remedy, action }: Conflict): boolean {
  return remedy === "review" && (action === "approve" || action === "reject");
}

/** In a few words, why a change did not go through. */
export function causeText(t: Translate, conflict: Conflict): string {
  if (isOutdatedDecision(conflict)) return t("ui-conflict-outdated");
  return t(conflict.clashes.length > 0 ? "ui-conflict-both" : "ui-conflict-refused");
}
