import type { ReactElement } from "react";
import type { Month, Quote } from "../api/generated";
import { NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { isZero, phasesOf } from "./charts";

const ROOMY_MONTHS = 60;

interface Props {
  schedule: Month[];
  currency: string;
}

function Bars({ schedule, currency }: Props): ReactElement {
  const { t, money, date } = useFormat();
  const highest = schedule.reduce((top, month) => (Number(month.total) > Number(top.total) ? month : top));
  const height = (amount: number): string => `${(100 * amount) / (Number(highest.total) || 1)}%`;
  return (
    <div className="months hint" role="img" aria-label={t("ui-sim-schedule-chart")}>
      <div className="months-amounts numeric">
        <span>{money(highest.total, currency)}</span>
        <span>{money("0", currency)}</span>
      </div>
      <div className="months-bars" data-dense={schedule.length > ROOMY_MONTHS || undefined}>
        {schedule.map(({ from, phase, total, one_time }) => (
          <div key={from} title={`${date(from)}: ${money(total, currency)}`}>
            {!isZero(one_time) && <span data-phase="once" style={{ blockSize: height(Number(one_time)) }} />}
            <span data-phase={phase} style={{ blockSize: height(Number(total) - Number(one_time)) }} />
          </div>
        ))}
      </div>
    </div>
  );
}

function MonthsTable({ schedule, currency }: Props): ReactElement {
  const { t, money, date, number } = useFormat();
  const amounts = (["recurring", "one_time", "usage"] as const).filter((name) =>
    schedule.some((month) => !isZero(month[name])),
  );
  const columns = [...(amounts.length > 1 ? amounts : []), "total" as const];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <div className="card scrolls months-table" tabIndex={0}>
      <table className="table" aria-label={t("ui-sim-schedule")}>
        <thead>
          <tr>
            <th>{t("ui-sim-month")}</th>
            <th>{t("ui-sim-from")}</th>
            <th>{t("ui-sim-phase")}</th>
            {columns.map((name) => (
              <th key={name} className="numeric">
                {t(`ui-sim-amount-${name}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {schedule.map((month) => (
            <tr key={month.from}>
              <th scope="row">{month.number === null ? NOTHING : number(month.number)}</th>
              <td className="nowrap">{date(month.from)}</td>
              <td>{t(`ui-sim-phase-${month.phase}`)}</td>
              {columns.map((name) => (
                <td key={name} className="numeric">
                  {money(month[name], currency)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The cost month by month. A phase has a pattern and a word as well as a colour. */
export function Schedule({ quote: { schedule, totals } }: { quote: Quote }): ReactElement {
  const { t, money, date } = useFormat();
  const { currency } = totals;
  return (
    <>
      {schedule.length > 1 && <Bars schedule={schedule} currency={currency} />}
      <ul>
        {!isZero(totals.one_time) && (
          <li className="row">
            <span className="swatch" data-phase="once" />
            <span className="grow">{t("ui-sim-amount-one_time")}</span> {money(totals.one_time, currency)}
          </li>
        )}
        {phasesOf(schedule).map(({ first, last, recurring }) => (
          <li key={first.from} className="row">
            <span className="swatch" data-phase={first.phase} />
            <span className="grow">
              {t(`ui-sim-phase-${first.phase}`)}{" "}
              <span className="hint">
                {first.number === null || last.number === null
                  ? t("ui-sim-until", { date: date(last.to) })
                  : t(first === last ? "ui-sim-in-month" : "ui-sim-in-months", { from: first.number, to: last.number })}
              </span>
            </span>{" "}
            {recurring && t("ui-sim-a-month", { amount: money(recurring, currency) })}
          </li>
        ))}
      </ul>
      <p className="row spread">
        <strong>{t("ui-sim-term-total")}</strong> <strong className="numeric">{money(totals.term, currency)}</strong>
      </p>
      <details>
        <summary className="accent strong">{t("ui-sim-every-month")}</summary>
        <MonthsTable schedule={schedule} currency={currency} />
      </details>
    </>
  );
}
