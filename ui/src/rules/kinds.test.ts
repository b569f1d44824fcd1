import { expect, test } from "vitest";
import type { Block } from "../api/generated";
import { becoming, type Logic } from "./kinds";
import { fact, PRICING, vocabulary } from "./testVocabulary";

const line = (name: string): Block => ({ fact: name, op: "given", values: [] });
const nothing: Logic = { when: null, outcomes: { then: null, otherwise: null }, table: null };
const pricing = vocabulary({ facts: [fact("channel"), fact("offering.characteristics.")], outcomes: PRICING });

test("lines on facts that the new kind lacks go, with the groups that they leave empty", () => {
  const kept = [line("channel"), line("offering.characteristics.Speed"), { expression: "1 < 2" }];
  const when = { all: [...kept, { any: [line("operation")] }] };
  expect(becoming("pricing", pricing, { ...nothing, when }).when).toEqual({ all: kept });
});

test("pricing keeps one effect, with its own details", () => {
  const then = { percent_off: "5", allowance: "30", unit: "GB", periods: 3, notify: "hello" };
  const edits = becoming("pricing", pricing, { ...nothing, outcomes: { then, otherwise: { refuse: true } } });
  expect(edits).toMatchObject({ otherwise: null, trigger: null, message: null });
  expect(edits.then).toEqual({ percent_off: "5", periods: 3 });
});

test("a table stays only if all its columns fit", () => {
  const table = { inputs: ["channel"], outputs: ["percent_off" as const], rows: [] };
  expect(becoming("pricing", pricing, { ...nothing, table }).table).toBe(table);
  expect(becoming("pricing", pricing, { ...nothing, table: { ...table, inputs: ["user"] } }).table).toBeNull();
});

test("governance starts at submission without changing what the rest means, and an event has no links", () => {
  const when = { any: [line("channel")] };
  expect(becoming("governance", pricing, { ...nothing, when }).when).toEqual({
    all: [{ fact: "operation", op: "is", values: ["submit"] }, when],
  });
  expect(becoming("event", pricing, nothing)).toHaveProperty(["links.offerings"], null);
});
