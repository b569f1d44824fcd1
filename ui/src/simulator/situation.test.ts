import { expect, test } from "vitest";
import type { Problem, Summary } from "../api/generated";
import { matchLines, readInputs } from "./inputs";
import { isSameSituation, keepKnown, problemsFor, toJson, toValues, usageKey, writeFact } from "./situation";

test("a fact is written in its place, and a blank one leaves nothing behind", () => {
  const young = writeFact({ channel: "WEB" }, "customer.age", "22");
  expect(young).toEqual({ channel: "WEB", customer: { age: "22" } });
  expect(writeFact(writeFact(young, "customer.age", undefined), "channel", [])).toEqual({});
  expect(writeFact({}, "customer.vip", toJson({ kind: "boolean" }, ["false"]))).toEqual({ customer: { vip: false } });
  expect([false, 0, ["A", "B"], null].map(toValues)).toEqual([["false"], ["0"], ["A", "B"], []]);
});

test("situations compare by meaning, and lose the attributes that are gone", () => {
  expect(isSameSituation({ customer: { age: 22 } }, { customer: { age: "22" } })).toBe(true);
  expect(isSameSituation({ customer: { age: 22 } }, {})).toBe(false);
  expect(keepKnown({ customer: { age: 22, old: 1 } }, [{ name: "customer.age" }])).toEqual({ customer: { age: 22 } });
});

test("usage keeps the key that it has, and is otherwise given a readable one", () => {
  const price = { price_id: "p1", name: "Extra data", unit: "GB" };
  expect(usageKey({ usage: { GB: "3" } }, price)).toBe("GB");
  expect(usageKey({}, price)).toBe("Extra data");
});

test("a problem finds its input from a context and from a saved object", () => {
  const paths = ["context.customer.age", "situation.customer.age", "context.customer.agent"];
  expect(
    problemsFor(
      paths.map((path) => ({ path }) as Problem),
      "customer.age",
    ),
  ).toHaveLength(2);
});

test("remembered inputs of the wrong shape are dropped", () => {
  const saved = JSON.stringify({ situation: [1], basket: [3, { id: "a" }, {}], subject: "x", operation: 1 });
  expect(readInputs(saved)).toEqual({ ...readInputs("{"), basket: [{ id: "a" }] });
});

test("a line gets its own quote while the answer is for an earlier basket", () => {
  const quote = (id: string): { offering: Summary } => ({ offering: { id, code: id.toUpperCase() } as Summary });
  const [a, b] = [quote("a"), quote("b")];
  expect(matchLines([{ code: "B" }, { id: "c" }, { id: "b" }], [a, b])).toEqual([b, undefined, undefined]);
});
