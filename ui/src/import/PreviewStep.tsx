// biome-ignore-all lint/suspicious/noArrayIndexKey: a report never reorders
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard
import type { ReactElement } from "react";
import type { ImportReport, ImportRow, ObjectType, Problem } from "../api/generated";
import { type Format, NOTHING, type Translate } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { Banner, ProblemList, type Tone } from "../kit/Feedback";
import { findField, firstPrice } from "../model/definitions";
import { priceText } from "../model/prices";
import { valueText } from "../model/values";

const TONES: Record<ImportRow["outcome"], Tone | undefined> = {
  created: "good",
  updated: "info",
  unchanged: undefined,
  problem: "bad",
};

/** A message with its row and column, which the core leaves out of the text. */
export function located(t: Translate, { row, column, message }: Problem): string {
  const place = [row != null && t("ui-import-at-row", { row }), column && t("ui-import-at-column", { column })].filter(
    Boolean,
  );
  return place.length > 0 ? t("ui-labelled", { label: place.join(" · "), value: message }) : message;
}

export function Warnings({ report }: { report: ImportReport }): ReactElement | null {
  const { t } = useFormat();
  if (report.warnings.length === 0) return null;
  return (
    <Banner tone="warn">
      <ProblemList problems={report.warnings.map((warning) => ({ ...warning, message: located(t, warning) }))} />
    </Banner>
  );
}

export function Totals({ report }: { report: ImportReport }): ReactElement {
  const { t, number, money } = useFormat();
  const figures = [
    ...(["created", "updated", "unchanged"] as const).map((name) => [t(`ui-outcome-${name}`), number(report[name])]),
    ...report.totals.map(({ amount, currency }) => [t("ui-import-total", { currency }), money(amount, currency)]),
  ];
  return (
    <dl className="tiles totals">
      {figures.map(([label, figure]) => (
        <div key={label} className="card padded">
          <dt className="muted strong">{label}</dt>
          <dd className="figure">{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Problems({ report }: { report: ImportReport }): ReactElement {
  const { t, number } = useFormat();
  const unlisted = report.problem_count - report.problems.length;
  return (
    <>
      <Banner tone="bad">{t("ui-import-problems", { count: report.problem_count })}</Banner>
      <section className="card scrolls import-problems" aria-label={t("ui-import-problem-list")} tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              <th>{t("ui-import-row")}</th>
              <th>{t("ui-import-column")}</th>
              <th>{t("ui-outcome-problem")}</th>
            </tr>
          </thead>
          <tbody>
            {report.problems.map(({ row, column, message }, index) => (
              <tr key={index}>
                <td>{number(row)}</td>
                <td className="strong">
                  <bdi>{column ?? NOTHING}</bdi>
                </td>
                <td>{message}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {unlisted > 0 && <p className="hint">{t("ui-and-more", { count: unlisted })}</p>}
    </>
  );
}

/** A cell as it was understood, so that a misread price or date shows before it is imported. */
function understood(format: Format, type: ObjectType, target: string, row: ImportRow): string | undefined {
  if (row.outcome === "problem") return undefined;
  const price = firstPrice(type, row.data);
  if (target === "price") return price && priceText(format, price);
  const field = findField(type, target);
  return field && row.data[target] != null ? valueText(format, field, row.data[target]) : undefined;
}

export function PreviewStep({ report, type }: { report: ImportReport; type: ObjectType }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const columns = report.columns.map((column, at) => ({ ...column, at })).filter(({ target }) => target !== "ignore");
  const faulty = (row: number, column: string): boolean =>
    report.problems.some((problem) => problem.row === row && problem.column === column);
  const align = (target: string): string => (target === "price" ? "numeric" : "");
  return (
    <>
      {report.problem_count > 0 ? <Problems report={report} /> : <Totals report={report} />}
      {report.problem_count + report.created + report.updated === 0 && <Banner>{t("ui-import-nothing-new")}</Banner>}
      <Warnings report={report} />
      <section className="card scrolls" aria-label={t("ui-import-step-preview")} tabIndex={0}>
        <table className="table import-rows">
          <thead>
            <tr>
              <th>{t("ui-import-row")}</th>
              <th>{t("ui-import-outcome")}</th>
              {columns.map(({ name, target }) => (
                <th key={name} className={align(target)}>
                  <bdi>{name}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {report.preview.map((row) => (
              <tr key={row.row}>
                <td className="muted">{format.number(row.row)}</td>
                <td>
                  <Badge tone={TONES[row.outcome]}>{t(`ui-outcome-${row.outcome}`)}</Badge>
                </td>
                {columns.map(({ name, target, at }) => (
                  <td
                    key={name}
                    className={`truncate ${align(target)}`}
                    data-tone={faulty(row.row, name) ? "bad" : undefined}
                  >
                    <bdi>{understood(format, type, target, row) ?? row.cells[at]}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {report.rows > report.preview.length && (
        <p className="hint">{t("ui-and-more", { count: report.rows - report.preview.length })}</p>
      )}
    </>
  );
}
