import { expect, test } from "vitest";
import type { Mismatch, SimulationAnswer } from "../api/generated";
import { testFormat } from "../i18n/testFormat";
import { mismatchText, scenarioData } from "./scenario";

const totals = { recurring: "13.49", one_time: "0.00", term: "161.88" };
const answer = {
  basket: { valid: true, items: [{ offering: { code: "M" }, eligible: false, totals }] },
  recommendations: { items: [{ offering: { code: "TV" } }] },
} as SimulationAnswer;
const inputs = { situation: { channel: "WEB" }, basket: [{ id: "m", quantity: "2" }] };

test("a new scenario expects every result", () => {
  expect(scenarioData(inputs, answer)).toEqual({
    situation: { channel: "WEB" },
    basket: [{ offering: "M", quantity: "2", eligible: false, ...totals }],
    basket_valid: true,
    recommended: [{ offering: "TV" }],
  });
});

test("an update compares no more than the scenario did", () => {
  const earlier = { basket: [{ offering: "M", recurring: "1.00" }], basket_valid: false };
  expect(scenarioData(inputs, answer, earlier)).toEqual({
    situation: { channel: "WEB" },
    basket: [{ offering: "M", quantity: "2", recurring: "13.49" }],
    basket_valid: true,
  });
});

test.each([
  ["recurring", "23.74", "28.49", "Fibre 500, recurring: expected €23.74, now €28.49"],
  ["eligible", true, null, "Fibre 500: expected eligible, now undecided"],
  ["basket_valid", true, false, "The basket: expected sellable, now not sellable"],
  ["recommended", ["A", "B"], [], "Recommendations: expected A and B, now none"],
])("a mismatch in %s is put in words", (aspect, expected, found, text) => {
  const mismatch = { aspect, expected, found, currency: "EUR", offering: { name: "Fibre 500" } } as Mismatch;
  expect(mismatchText(testFormat("en"), mismatch)).toBe(text);
});
