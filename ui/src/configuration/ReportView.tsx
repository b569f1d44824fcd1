import { ArrowRight, ChevronDown } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Affected, Report, ValueChange } from "../api/generated";
import { NOTHING } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Banner, ProblemList } from "../kit/Feedback";
import { keyOf } from "../model/definitions";

function Part({ title, count, children }: { title: string; count?: number; children: ReactNode }): ReactElement {
  const { number } = useFormat();
  return (
    <section className="stack tight" aria-label={title}>
      <div className="row">
        <h3>{title}</h3>
        {count !== undefined && <span className="count">{number(count)}</span>}
      </div>
      {children}
    </section>
  );
}

function More({ count }: { count: number }): ReactNode {
  const t = useT();
  return count > 0 && <p className="hint report-more">{t("ui-draft-more", { count })}</p>;
}

function Value({ label, before, after }: ValueChange): ReactElement {
  const t = useT();
  return (
    <p>
      <span className="muted">{t(label)}</span> <bdi className="muted">{before || NOTHING}</bdi>{" "}
      <ArrowRight className="muted directional" role="img" aria-label={t("ui-becomes")} />{" "}
      <bdi className="strong">{after || NOTHING}</bdi>
    </p>
  );
}

function Examples({ affected, open }: { affected: Affected; open: boolean }): ReactElement {
  const t = useT();
  const { label, count, examples } = affected;
  return (
    <details className="card clipped report-type" open={open}>
      <summary className="row">
        <span className="strong">{t(label)}</span>
        <span className="muted grow">{t("ui-draft-objects", { count })}</span>
        <ChevronDown className="muted" />
      </summary>
      <dl>
        {examples.map(({ object, values }) => (
          <div key={keyOf(object)} className="report-example">
            <dt>
              <bdi>{object.name}</bdi> <span className="muted">{object.version}</span>
            </dt>
            <dd>
              {values.map((value) => (
                <Value key={`${value.label} ${value.before} ${value.after}`} {...value} />
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <More count={count - examples.length} />
    </details>
  );
}

/** What a new version would do. Warnings come first and losses before the examples, since the decision turns on them. */
export function ReportView({ report }: { report: Report }): ReactElement {
  const t = useT();
  const { changes, warnings, losses, loss_count, affected, created, created_count } = report;
  if (changes.length === 0) return <p className="muted">{t("ui-draft-nothing")}</p>;
  return (
    <>
      {warnings.length > 0 && (
        <Banner tone="warn">
          <ProblemList problems={warnings} />
        </Banner>
      )}
      <Part title={t("ui-draft-changes")}>
        <div className="report-list">
          <ProblemList problems={changes} />
        </div>
        {affected.length + loss_count === 0 && <p className="muted">{t("ui-draft-objects-untouched")}</p>}
      </Part>
      {loss_count > 0 && (
        <Part title={t("ui-draft-losses")} count={loss_count}>
          <div className="report-list report-losses">
            {/* Their links would lead away from the review. */}
            <ProblemList problems={losses.map((loss) => ({ ...loss, objects: undefined }))} />
            <More count={loss_count - losses.length} />
          </div>
          <p className="hint">{t("ui-draft-losses-text")}</p>
        </Part>
      )}
      {created_count > 0 && (
        <Part title={t("ui-draft-created")} count={created_count}>
          <ul className="row wrap">
            {created.map((object) => (
              <li key={`${object.type} ${object.name}`} className="report-created" dir="auto">
                {object.name}
              </li>
            ))}
          </ul>
          <More count={created_count - created.length} />
        </Part>
      )}
      {affected.length > 0 && (
        <Part title={t("ui-draft-affected")}>
          {affected.map((one, index) => (
            <Examples key={one.type} affected={one} open={index === 0} />
          ))}
        </Part>
      )}
    </>
  );
}
