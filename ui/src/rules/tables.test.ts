import { expect, test } from "vitest";
import type { DecisionTable } from "../api/generated";
import { addInput, addOutput, keepColumns, moveRow, removeInput, removeOutput, rowOf, tableFrom } from "./tables";
import { PRICING } from "./testVocabulary";

const table: DecisionTable = {
  inputs: ["customer.age"],
  outputs: ["percent_off"],
  rows: ["1", "2", "3"].map((value) => ({ when: [{ op: "is", values: [value] }], then: { percent_off: value } })),
};

test("every row has one cell for each condition column", () => {
  const wider = addInput(table, "channel");
  expect(wider.rows[0]?.when).toEqual([{ op: "is", values: ["1"] }, null]);
  expect(removeInput(wider, 1)).toEqual(table);
});

test("a field to fill comes and goes with its value, and a column that goes leaves no values behind", () => {
  expect(addOutput(table, "fill").outputs).toEqual(["percent_off", "fill", "value"]);
  expect(removeOutput(addOutput(table, "fill"), "fill")).toEqual(table);
  expect(removeOutput(table, "percent_off").rows[0]?.then).toEqual({});
});

test("a row moves in either direction", () => {
  const order = (moved: DecisionTable): unknown[] => moved.rows.map((row) => row.then.percent_off);
  expect(order(moveRow(table, 0, 2))).toEqual(["2", "3", "1"]);
  expect(order(moveRow(table, 2, 1))).toEqual(["1", "3", "2"]);
});

test("an outcome becomes the first row, and its details are shared", () => {
  expect(tableFrom(PRICING, { amount_off: "5", currency: "EUR" })).toEqual({
    table: { policy: "first", inputs: [], outputs: ["amount_off"], rows: [{ when: [], then: { amount_off: "5" } }] },
    shared: { currency: "EUR" },
  });
});

test("a paste that replaces the table drops the columns that it does not fill", () => {
  const wider = addOutput(addInput(table, "channel"), "amount_off");
  expect(keepColumns(wider, ["customer.age", "", "then.percent_off"])).toEqual(table);
});

test("a path names its row", () => {
  expect(["table.rows[12].when[0]", "table.rows[0]", "table.rows", null].map(rowOf)).toEqual([12, 0, null, null]);
});
