import type { ReactElement } from "react";
import type { TransitionPreview } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Explanation } from "../kit/Explanation";
import { Banner } from "../kit/Feedback";
import { Scenarios } from "../review/Scenarios";
import { SignOffs } from "../review/SignOffs";

/** What rules and saved scenarios have to say about an action that is about to be taken. */
export function Oversight({ action, preview }: { action: string; preview: TransitionPreview }): ReactElement {
  const t = useT();
  const { decision, awaited, scenarios } = preview;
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
      {awaited.length > 0 && action === "approve" && <Banner>{t("ui-sign-off-stays")}</Banner>}
      {awaited.length > 0 && !rejects && <SignOffs title={t("ui-sign-offs-needed")} signOffs={awaited} />}
      <Scenarios results={scenarios} note={t("ui-scenario-not-blocking")} />
    </>
  );
}
