import type { ReactElement } from "react";
import type { ObjectDiff, Resubmission } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Badge, ObjectLabel } from "../kit/badges";
import { keyOf } from "../model/definitions";
import { Changes } from "./Changes";

function DiffCard({ diff }: { diff: ObjectDiff }): ReactElement {
  const { t } = useFormat();
  return (
    <div className="card clipped">
      <div className="card-head">
        <ObjectLabel object={diff.object} />
        <span className="push hint">
          {diff.baseline == null && <Badge tone="good">{t("ui-review-new")}</Badge>}
          {diff.baseline != null && t("ui-review-baseline", { version: diff.baseline })}
        </span>
      </div>
      <Changes diff={diff} />
    </div>
  );
}

/** A submission, and then the parts that are approved with it. */
export function Diffs({ diffs }: { diffs: ObjectDiff[] }): ReactElement {
  const { t } = useFormat();
  return (
    <>
      {diffs.map((diff, index) => (
        <div key={keyOf(diff.object)} className="stack tight">
          {index === 1 && <h3>{t("ui-review-parts", { count: diffs.length - 1 })}</h3>}
          <DiffCard diff={diff} />
        </div>
      ))}
    </>
  );
}

export function SinceLastReview({ since: { was_rejected, decision, diffs } }: { since: Resubmission }): ReactElement {
  const { t, ago } = useFormat();
  const name = usePersonName()(decision.by);
  return (
    <section className="card clipped" aria-label={t("ui-since")}>
      <div className="card-head">
        <h3>{t("ui-since")}</h3>
        <span className="push hint">
          {t(was_rejected ? "ui-since-rejected" : "ui-since-approved", { name, when: ago(decision.at) })}
        </span>
      </div>
      {decision.comment && (
        <div className="card-row">
          <blockquote className="prose" dir="auto">
            {decision.comment}
          </blockquote>
        </div>
      )}
      {diffs.length === 0 && <p className="card-row warn">{t("ui-since-nothing")}</p>}
      {diffs.map((diff) => (
        <div key={keyOf(diff.object)}>
          <div className="card-head ruled">
            <ObjectLabel object={diff.object} />
          </div>
          <Changes diff={diff} />
        </div>
      ))}
    </section>
  );
}
