import { Check, CircleAlert, X } from "lucide-react";
import type { ReactElement } from "react";
import type { ScenarioResult } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { Explanations } from "../kit/Explanation";
import { mismatchText } from "./scenario";

export function failuresFirst(results: ScenarioResult[]): ScenarioResult[] {
  return [...results].sort((left, right) => Number(left.passed) - Number(right.passed));
}

export function ScenarioBadge({ result: { passed, errors } }: { result: ScenarioResult }): ReactElement {
  const { t } = useFormat();
  const isBroken = errors.length > 0;
  return (
    <Badge tone={passed ? "good" : "bad"}>
      {passed ? <Check /> : isBroken ? <CircleAlert /> : <X />}
      {t(passed ? "ui-scenario-passed" : isBroken ? "ui-scenario-broken" : "ui-scenario-failed")}
    </Badge>
  );
}

/** How a scenario's results differ from what it expects, and from how it came out at submission. */
export function ScenarioFindings({ result }: { result: ScenarioResult }): ReactElement {
  const format = useFormat();
  const { passed, passed_on_submission, mismatches, errors } = result;
  return (
    <>
      {[...new Set(mismatches.map((mismatch) => mismatchText(format, mismatch)))].map((text) => (
        <p key={text}>{text}</p>
      ))}
      {errors.length > 0 && (
        <div className="bad">
          <Explanations problems={errors} />
        </div>
      )}
      {passed_on_submission === !passed && (
        <p className="warn strong">{format.t(passed ? "ui-scenario-failed-then" : "ui-scenario-passed-then")}</p>
      )}
    </>
  );
}
