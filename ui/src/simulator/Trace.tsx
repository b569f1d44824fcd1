import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import type { RuleStatus, TraceEntry } from "../api/generated";
import { paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import type { Tone } from "../kit/Feedback";

const TONES: Partial<Record<RuleStatus, Tone>> = { fired: "info", passed: "good", refused: "warn", error: "bad" };

function Entry({ entry }: { entry: TraceEntry }): ReactElement {
  const { t, list, number } = useFormat();
  const { rule, kind, status, subject, reasons, effects, rows = [] } = entry;
  const about = [
    t(`choice-kind-${kind}`),
    rule.state !== "active" && t(`state-${rule.state}`),
    subject && t("ui-sim-rule-for", { name: subject.name }),
    rows.length > 0 && t("ui-sim-rows", { count: rows.length, rows: list(rows.map(number)) }),
  ];
  return (
    <li data-status={status}>
      <div className="trace-head">
        <p className="grow">
          <a className="strong quiet-link" href={paths.object(rule)}>
            <bdi>{rule.name}</bdi>
          </a>{" "}
          <span className="hint">{about.filter(Boolean).join(" · ")}</span>
        </p>
        <Badge tone={TONES[status]}>{t(`ui-sim-status-${status}`)}</Badge>
      </div>
      {[...new Set(reasons)].map((reason) => (
        <p key={reason} className={status === "error" ? "bad" : "muted"}>
          {reason}
        </p>
      ))}
      {[...new Set(effects)].map((effect) => (
        <p key={effect} className="trace-effect">
          <ArrowRight className="muted directional" />
          {effect}
        </p>
      ))}
    </li>
  );
}

/** Each rule that was looked at, in the order in which they ran. */
export function Trace({ entries }: { entries: TraceEntry[] }): ReactElement {
  const { t } = useFormat();
  if (entries.length === 0) return <p className="muted">{t("ui-sim-no-rules")}</p>;
  return (
    <ul className="trace">
      {entries.map((entry, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a rule may run more than once, and an entry holds no state
        <Entry key={index} entry={entry} />
      ))}
    </ul>
  );
}
