import { expect, test } from "vitest";
import type { Price } from "../api/generated";
import { newPrice, withKind, withModel, withoutTier } from "./reshape";

const flat: Price = { id: "p1", kind: "recurring", period: "month", currency: "GBP", model: "flat", amount: "5" };

test("the amount follows a change of model, and the id stays", () => {
  const tiered = withModel(flat, "graduated");
  expect(tiered).toEqual({
    ...flat,
    model: "graduated",
    amount: undefined,
    tiers: [
      { up_to: null, unit: "5" },
      { up_to: null, unit: "" },
    ],
  });
  expect(withModel(tiered, "volume").tiers).toBe(tiered.tiers);
  expect(withModel(tiered, "flat")).toEqual(flat);
});

test("an amount of money never turns into a percentage", () => {
  expect(withModel(flat, "percentage").amount).toBeUndefined();
});

test("only a recurring price must have a period, and a one-time price has none", () => {
  const once = withKind(flat, "one_time");
  expect([once.period, withKind(once, "usage").period, withKind(once, "recurring").period]).toEqual([
    undefined,
    undefined,
    "month",
  ]);
});

test("the last tier stays open when a tier is removed", () => {
  const tiers = [
    { up_to: "5", unit: "7" },
    { up_to: null, unit: "6" },
  ];
  expect(withoutTier(tiers, 1)).toEqual([{ up_to: null, unit: "7" }]);
});

test("a second price starts in the currency of the first", () => {
  expect(newPrice([flat], "EUR")).toEqual({ kind: "one_time", currency: "GBP", model: "flat" });
});
