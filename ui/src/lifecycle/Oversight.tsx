import type { ReactElement } from "react";
import type { TransitionPreview } from "../api/generated";
import { usePersonName } from "../app/session";
import { useT } from "../i18n/I18n";
import { Explanation } from "../kit/Explanation";
import { Banner } from "../kit/Feedback";
import { Scenarios } from "../review/Scenarios";
import { SignOffs } from "../review/SignOffs";
import { Steps } from "../review/Steps";
import { destinationOf, isHeld } from "./outcome";

/** What rules, the approval policy and saved scenarios have to say about an action that is about to be taken. */
export function Oversight({ action, preview }: { action: string; preview: TransitionPreview }): ReactElement {
  const t = useT();
  const person = usePersonName();
  const { decision, awaited, open_steps, on_behalf_of, scenarios } = preview;
  const destination = destinationOf(preview);
  const isApproved = action === "submit" && (destination === "approved" || destination === "active");
  const isLaunched = (action === "submit" || action === "approve") && destination === "active";
  const rejects = decision?.action === "reject";
  // The comment is the rule's name, and then its message if it has one.
  const message = decision?.comment.replace(decision.rule.name, "").replace(/^: /, "");
  return (
    <>
      {decision && (
        <Banner tone={rejects ? "warn" : "good"}>
          <Explanation
            message={t(rejects ? "ui-auto-reject" : "ui-auto-approve", { rule: decision.rule.name })}
            objects={[decision.rule]}
          />
          <p>{message}</p>
        </Banner>
      )}
      {isApproved && !decision && <Banner tone="good">{t("ui-signing-will-approve")}</Banner>}
      {isLaunched && <Banner tone="warn">{t("ui-signing-will-launch")}</Banner>}
      {on_behalf_of && <Banner>{t("ui-signing-in-place-of", { name: person(on_behalf_of) })}</Banner>}
      {action === "approve" && isHeld(preview) && <Banner>{t("ui-sign-off-stays")}</Banner>}
      {open_steps.length > 0 && <Steps title={t("ui-signing-afterwards")} steps={open_steps} />}
      {awaited.length > 0 && !rejects && <SignOffs title={t("ui-sign-offs-needed")} signOffs={awaited} />}
      <Scenarios results={scenarios} note={t("ui-scenario-not-blocking")} />
    </>
  );
}
