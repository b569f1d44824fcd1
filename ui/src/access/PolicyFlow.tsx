import { ChevronRight, Users, Zap } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { ApprovalPolicy, Definition } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Badge, StateBadge } from "../kit/badges";
import { signersOf } from "./policies";
import { useApprovers } from "./useApprovers";

/** The way from a submission to the sale, in one line. */
export function PolicyFlow({ definition, policy }: { definition: Definition; policy: ApprovalPolicy }): ReactElement {
  const t = useT();
  const approvers = useApprovers(definition);
  const stop = (key: string, content: ReactNode): ReactElement => (
    <li key={key} className="row">
      <ChevronRight className="muted directional" />
      {content}
    </li>
  );
  const deed = (text: string, isAutomatic: boolean): ReactElement => (
    <span className="flow-deed">
      {isAutomatic ? <Zap className="accent" /> : <Users className="muted" />}
      {text}
    </span>
  );
  const { steps, approve_automatically: approves, launch_automatically: launches } = policy;
  return (
    <ol className="row wrap policy-flow" aria-label={t("ui-policy-flow")}>
      <li className="row">
        <Badge>{t("event-submit")}</Badge>
      </li>
      {steps.map((step) => {
        const counts = { needed: step.needed, count: signersOf(step, approvers).length };
        return stop(`step ${step.name}`, deed(t("ui-policy-flow-step", { step: t(step.label), ...counts }), false));
      })}
      {steps.length === 0 &&
        stop("approval", deed(t(approves ? "ui-policy-flow-auto-approval" : "ui-policy-flow-one"), approves))}
      {stop("approved", <StateBadge state="approved" />)}
      {stop("launch", deed(t(launches ? "ui-policy-flow-auto-launch" : "ui-policy-flow-launch"), launches))}
      {stop("active", <StateBadge state="active" />)}
    </ol>
  );
}
