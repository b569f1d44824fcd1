// biome-ignore-all lint/suspicious/noArrayIndexKey: a column has no identity but its place
import { CircleAlert, Ellipsis, TriangleAlert } from "lucide-react";
import { memo, type ReactElement, type ReactNode } from "react";
import type { Data, DecisionRow, OutcomeView, Problem } from "../api/generated";
import { problemsUnder } from "../fields/problems";
import { NOTHING, type Translate } from "../i18n/format";
import type { Words } from "./useWords";

/** All that the rows of a table have in common. It keeps its identity, so that typing redraws one row only. */
export interface Layout {
  t: Translate;
  words: Words;
  inputs: string[];
  outputs: OutcomeView[];
  shared: Data | null;
  editable: boolean;
}

interface Props {
  layout: Layout;
  row: DecisionRow;
  index: number;
  /** The column that Tab leads to, if it is in this row. */
  stop: number | null;
  problems?: Problem[];
  warnings?: Problem[];
}

/** The path at which the core names a cell's problems. */
export function cellPath({ inputs, outputs }: Layout, row: number, column: number): string {
  const cell = column < inputs.length ? `when[${column}]` : `then.${outputs[column - inputs.length]?.key}`;
  return `table.rows[${row}].${cell}`;
}

/** Cells are plain buttons: the table has the one popover that edits them, which keeps 500 rows light. */
export const TableRow = memo(({ layout, row, index, stop, problems = [], warnings = [] }: Props): ReactElement => {
  const { t, words, inputs, outputs, shared, editable } = layout;
  const cells = [
    ...inputs.map((name, column) => {
      const test = row.when[column];
      return { title: words.fact(name), text: test && words.test(name, test), empty: t("ui-rule-any") };
    }),
    ...outputs.map((view) => ({
      title: view.label,
      text: words.outcome(view, { ...shared, ...row.then }),
      empty: NOTHING,
    })),
  ];
  const button = (column: number, label: string, content: ReactNode): ReactElement => (
    <button
      type="button"
      aria-label={label}
      aria-haspopup={column < cells.length ? "dialog" : "menu"}
      tabIndex={stop === column ? 0 : -1}
      data-cell={`${index}:${column}`}
    >
      {content}
    </button>
  );
  const notes = [...new Set([...problems, ...warnings].map(({ message }) => message))];
  const tone = problems.length > 0 ? "bad" : "warn";
  return (
    <>
      <tr data-tone={notes.length > 0 ? tone : undefined} data-row={index}>
        <th scope="row" className="numeric muted">
          {index + 1}
        </th>
        {cells.map(({ title, text, empty }, column) => {
          const content = (
            <span className={text ? undefined : "muted"}>
              <bdi>{text || empty}</bdi>
            </span>
          );
          const label = `${t("ui-cell", { column: title, row: index + 1 })}: ${text || empty}`;
          const invalid = problemsUnder(problems, cellPath(layout, index, column)).length > 0;
          return (
            <td
              key={column}
              data-first-output={column === inputs.length || undefined}
              data-invalid={invalid || undefined}
            >
              {editable ? button(column, label, content) : content}
            </td>
          );
        })}
        {editable && (
          <td className="row-actions">
            {button(cells.length, t("ui-rule-row-actions", { row: index + 1 }), <Ellipsis />)}
          </td>
        )}
      </tr>
      {notes.length > 0 && (
        <tr data-tone={tone} className="row-notes">
          <td className={tone}>{tone === "bad" ? <CircleAlert /> : <TriangleAlert />}</td>
          <td colSpan={cells.length + Number(editable)} className={tone}>
            {notes.join(" ")}
          </td>
        </tr>
      )}
    </>
  );
});
