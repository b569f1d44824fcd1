import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Impact as Answer, Consequence, Holding, Qualification } from "../api/generated";
import { useApi } from "../api/queries";
import { paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { Loaded, ProblemList } from "../kit/Feedback";
import { keyOf } from "../model/definitions";
import { Eligibility, PriceLine } from "../simulator/Verdict";

const SHOWN = 6;

/** `other` is the same customer's quote on the other side. */
function Side({ quote, other }: { quote: Qualification | null; other: Qualification | null }): ReactElement {
  const { t, money } = useFormat();
  if (!quote) return <span className="muted">{t("ui-impact-not-on-sale")}</span>;
  const { eligible, totals, reasons, errors = [] } = quote;
  // A longer discount or term shows in nothing else.
  const showsTerm = other?.totals.recurring === totals.recurring && other.totals.term !== totals.term;
  return (
    <>
      {eligible === true ? (
        <PriceLine totals={{ ...totals, list: totals.recurring }} />
      ) : (
        <Eligibility eligible={eligible} />
      )}
      {eligible === true && showsTerm && (
        <p className="hint">{t("ui-impact-term", { amount: money(totals.term, totals.currency) })}</p>
      )}
      {eligible === false && <p className="hint">{reasons[0]?.message}</p>}
      {errors[0] && <p className="hint bad">{errors[0].message}</p>}
    </>
  );
}

function Consequences({ rows }: { rows: Consequence[] }): ReactElement {
  const { t, percent: inPercent } = useFormat();
  return (
    <table className="table roomy ruled">
      <thead>
        <tr>
          <th scope="col">{t("ui-impact-who")}</th>
          <th scope="col">{t("ui-impact-before")}</th>
          <th scope="col">{t("ui-impact-after")}</th>
          <th scope="col" className="numeric">
            {t("ui-impact-change")}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ customer, offering, before, after, percent }) => (
          <tr key={`${customer.id} ${offering.id}`}>
            <th scope="row">
              <a className="quiet-link" href={paths.simulator({ customer: customer.id, drafts: "on" })}>
                <bdi>{customer.name}</bdi>
              </a>
              <p className="hint">
                <bdi>{offering.name}</bdi>
              </p>
            </th>
            <td>
              <Side quote={before} other={after} />
            </td>
            <td>
              <Side quote={after} other={before} />
            </td>
            <td className="numeric">
              {percent && before?.eligible && after?.eligible && (
                <Badge tone="info">{inPercent(percent, "exceptZero")}</Badge>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Holdings({ rows, count }: { rows: Holding[]; count: number }): ReactElement {
  const { t } = useFormat();
  return (
    <div className="ruled stack tight impact-holdings">
      <p className="hint">{t("ui-impact-holdings", { count })}</p>
      <ul>
        {rows.map(({ offering, part, holds }) => (
          <li key={`${keyOf(offering)} ${part.id} ${holds}`} className="row spread">
            <a className="strong truncate quiet-link" dir="auto" href={paths.object(offering)}>
              {offering.name}
            </a>
            <span className="hint truncate">
              <bdi>{part.name}</bdi> {holds}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Findings({ impact }: { impact: Answer }): ReactElement {
  const { t } = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  const { consequences, consequence_count, holdings, holding_count, customers, offerings, offerings_quoted, errors } =
    impact;
  const first = <T,>(items: T[]): T[] => (showsAll ? items : items.slice(0, SHOWN));
  const unlisted = consequence_count - consequences.length + holding_count - holdings.length;
  return (
    <>
      {consequences.length > 0 && <Consequences rows={first(consequences)} />}
      {consequences.length === 0 && errors.length === 0 && (
        <p className="card-row muted">
          {t(customers > 0 || offerings === 0 ? "ui-impact-none" : "ui-impact-no-customers")}
        </p>
      )}
      {errors.length > 0 && (
        <div className="card-row bad">
          <ProblemList problems={errors} />
        </div>
      )}
      {customers > 0 && offerings_quoted < offerings && (
        <p className="card-row warn">{t("ui-impact-partial", { quoted: offerings_quoted, total: offerings })}</p>
      )}
      {holdings.length > 0 && <Holdings rows={first(holdings)} count={holding_count} />}
      {!showsAll && Math.max(consequences.length, holdings.length) > SHOWN && (
        <div className="card-row">
          <Button small variant="quiet" onPress={() => setShowsAll(true)}>
            {t("ui-show-more")}
          </Button>
        </div>
      )}
      {showsAll && unlisted > 0 && <p className="card-row hint">{t("ui-draft-more", { count: unlisted })}</p>}
    </>
  );
}

/** What launching a version would do. It loads by itself, so that the changes can be read meanwhile. */
export function Impact({ id, version }: { id: string; version: string }): ReactElement {
  return <ImpactCard query={useApi("approval.impact", { id, version }, { gcTime: 0 })} />;
}

export function ImpactCard({ query }: { query: UseQueryResult<Answer> }): ReactElement {
  const { t } = useFormat();
  return (
    <section className="card clipped" aria-label={t("ui-impact")}>
      <div className="card-head">
        <h3>{t("ui-impact")}</h3>
      </div>
      <Loaded query={query}>{(impact) => <Findings impact={impact} />}</Loaded>
    </section>
  );
}
