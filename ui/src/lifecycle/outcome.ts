import type { State, TransitionPreview } from "../api/generated";
import type { Translate } from "../i18n/format";
import type { Tone } from "../kit/Feedback";

/** Where the preview says that the chosen object will end up. */
export function destinationOf(preview: Pick<TransitionPreview, "moves"> | undefined): State | undefined {
  return preview?.moves.find(({ why }) => why === "chosen")?.to;
}

/** Whether an approval would only be noted, since others are still needed. */
export function isHeld({ awaited, open_steps }: TransitionPreview): boolean {
  return awaited.length + open_steps.length > 0;
}

export interface Outcome {
  action: string;
  name: string;
  state: State;
  preview?: Pick<TransitionPreview, "moves" | "decision">;
  /** A replica leaves an automatic launch to its server. */
  replica?: boolean;
}

/** What to say after an action. Rules and policies can make it end in another state than its name suggests. */
export function outcomeOf(t: Translate, { action, name, state, preview, replica }: Outcome): [string, Tone] {
  const isDecided = action === "submit" || action === "approve";
  const foreseen = destinationOf(preview);
  if (isDecided && state === "active") {
    return [t(action === "submit" ? "ui-after-straight-through" : "ui-after-launched", { name }), "good"];
  }
  if (isDecided && foreseen === "active" && (state === "approved" || state === "validate_for_launch")) {
    return replica ? [t("ui-after-launch-coming", { name }), "good"] : [t("ui-after-launch-failed", { name }), "bad"];
  }
  if (action === "submit" && state === "approved") {
    return [t(preview?.decision ? "ui-auto-approved" : "ui-after-approved", { name }), "good"];
  }
  if (action === "submit" && state === "rejected") return [t("ui-auto-rejected", { name }), "warn"];
  if (action === "submit" && state === "pending_approval" && (foreseen === "approved" || foreseen === "active")) {
    return [t("ui-after-left-pending", { name }), "warn"];
  }
  if (action === "approve" && state === "pending_approval") return [t("ui-sign-off-noted", { name }), "info"];
  return [t("ui-action-done", { event: t(`event-${action}`), name }), "good"];
}
