/** Changes to the shape of a decision table. */
import type { Data, DecisionRow, DecisionTable, OutcomeKey, OutcomeView, Problem } from "../api/generated";
import { removeAt } from "../lib/collections";
import { BOUND_DETAILS, isEffect, without } from "./outcomes";

export const MAX_ROWS = 500;
export const MAX_INPUTS = 12;

export function blankRow(table: DecisionTable): DecisionRow {
  return { when: table.inputs.map(() => null), then: {} };
}

export function addInput(table: DecisionTable, fact: string): DecisionTable {
  const rows = table.rows.map((row) => ({ ...row, when: [...row.when, null] }));
  return { ...table, inputs: [...table.inputs, fact], rows };
}

export function removeInput(table: DecisionTable, index: number): DecisionTable {
  const rows = table.rows.map((row) => ({ ...row, when: removeAt(row.when, index) }));
  return { ...table, inputs: removeAt(table.inputs, index), rows };
}

export function addOutput(table: DecisionTable, key: OutcomeKey): DecisionTable {
  const added: OutcomeKey[] = key === "fill" ? [key, "value"] : [key];
  return { ...table, outputs: [...new Set([...(table.outputs ?? []), ...added])] };
}

export function removeOutput(table: DecisionTable, key: OutcomeKey): DecisionTable {
  const gone: string[] = [key, { fill: "value", raise: "facts" }[key as string] ?? ""];
  const rows = table.rows.map((row) => ({ ...row, then: without(row.then, ...gone) }));
  return { ...table, outputs: table.outputs?.filter((other) => !gone.includes(other)), rows };
}

export function moveRow(table: DecisionTable, from: number, to: number): DecisionTable {
  const row = table.rows[from];
  return row ? insertRow({ ...table, rows: removeAt(table.rows, from) }, to, row) : table;
}

export function insertRow(table: DecisionTable, at: number, row: DecisionRow): DecisionTable {
  return { ...table, rows: [...table.rows.slice(0, at), row, ...table.rows.slice(at)] };
}

/** A table whose first row does what the outcome did. The details stay behind, for all rows to share. */
export function tableFrom(outcomes: OutcomeView[], outcome: Data): { table: DecisionTable; shared: Data } {
  const own = outcomes.filter((view) => view.key in outcome && (isEffect(view) || BOUND_DETAILS.includes(view.key)));
  const moved = own.map(({ key }) => key);
  const outputs = moved.length > 0 ? moved : outcomes.slice(0, 1).map(({ key }) => key);
  const row = { when: [], then: Object.fromEntries(moved.map((key) => [key, outcome[key]])) };
  return { table: { policy: "first", inputs: [], outputs, rows: [row] }, shared: without(outcome, ...moved) };
}

/** The index of the row that a path such as `table.rows[2].when[0]` lies in. */
export function rowOf(path: string | null | undefined): number | null {
  const index = /^table\.rows\[(\d+)\]/.exec(path ?? "")?.[1];
  return index === undefined ? null : Number(index);
}

export function byRow(problems: Problem[]): Map<number, Problem[]> {
  const rows = new Map<number, Problem[]>();
  for (const problem of problems) {
    const row = rowOf(problem.path);
    if (row !== null) rows.set(row, [...(rows.get(row) ?? []), problem]);
  }
  return rows;
}

/** Without the empty columns that are not among `targets`, which name them as a paste does. */
export function keepColumns(table: DecisionTable, targets: string[]): DecisionTable {
  const isFilled = (key: string): boolean => table.rows.some((row) => key in row.then);
  const outputs = table.outputs?.filter((key) => targets.includes(`then.${key}`) || isFilled(key));
  return table.inputs.reduceRight<DecisionTable>(
    (kept, name, index) => (targets.includes(name) ? kept : removeInput(kept, index)),
    { ...table, outputs },
  );
}
