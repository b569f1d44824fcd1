import type { State } from "../api/generated";
import type { Translate } from "../i18n/format";
import type { Tone } from "../kit/Feedback";

/** What to say after an action. Rules can make it end in another state than its name suggests. */
export function outcomeOf(t: Translate, action: string, name: string, state: State): [string, Tone] {
  if (action === "submit" && state === "approved") return [t("ui-auto-approved", { name }), "good"];
  if (action === "submit" && state === "rejected") return [t("ui-auto-rejected", { name }), "warn"];
  if (action === "approve" && state === "pending_approval") return [t("ui-sign-off-noted", { name }), "info"];
  return [t("ui-action-done", { event: t(`event-${action}`), name }), "good"];
}
