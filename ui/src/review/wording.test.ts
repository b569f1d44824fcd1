import { expect, test } from "vitest";
import type { Change, ObjectType, Price, Summary } from "../api/generated";
import { testFormat } from "../i18n/testFormat";
import { wordChange } from "./wording";

const type = {
  fields: [
    { name: "name", label: "field-name", kind: "translatable_text" },
    { name: "trial", label: "field-trial", kind: "quantity", units: [{ name: "day", label: "unit-day" }] },
    { name: "prices", label: "field-prices", kind: "prices" },
    { name: "bands", label: "Bands", kind: "records", fields: [{ name: "name", kind: "text" }] },
  ],
  links: [{ name: "bundles", label: "link-bundles" }],
} as ObjectType;
const word = (change: object, language = "en") => wordChange(testFormat(language), type, change as Change);
const monthly = (amount: string): Price => ({
  kind: "recurring",
  period: "month",
  currency: "EUR",
  model: "flat",
  amount,
});

test("a price change is told in money and per cent", () => {
  const change = { kind: "price", field: "prices", before: monthly("39.99"), after: monthly("44.99"), percent: "12.5" };
  expect(word(change)).toEqual({ label: "Monthly price", before: "€39.99", after: "€44.99", percent: "+12.5%" });
  expect(word(change, "de")).toMatchObject({ label: "Monatspreis", after: "44,99\u00a0€" });
});

test("a change of period alone is visible", () => {
  const change = { kind: "price", field: "prices", before: monthly("5"), after: { ...monthly("5"), period: "year" } };
  expect(word(change)).toMatchObject({ before: "Monthly price\n€5.00 / month", after: "Yearly price\n€5.00 / year" });
});

test("tiers are listed one by one", () => {
  const tiers = [
    { up_to: "5", unit: "7", flat: "2" },
    { up_to: null, unit: "6.5" },
  ];
  const after = { kind: "usage", currency: "EUR", model: "volume", unit: "GB", tiers };
  expect(word({ kind: "price", field: "prices", before: null, after }).after).toBe(
    "Volume tiers\nUp to 5: €7.00 per GB + €2.00\nAbove 5: €6.50 per GB",
  );
});

test("a link names its version only where that is what changed", () => {
  const pack = (version: string) => ({ name: "Sports pack", version }) as Summary;
  expect(word({ kind: "link", link: "bundles", before: null, after: pack("1.0") })).toEqual({
    label: "Bundles",
    before: null,
    after: "Sports pack",
  });
  expect(word({ kind: "link", link: "bundles", before: pack("1.0"), after: pack("2.0") }).after).toBe(
    "Sports pack 2.0",
  );
});

test("fields carry their units and their language", () => {
  const trial = {
    kind: "field",
    field: "trial",
    before: { amount: "1", unit: "day" },
    after: { amount: "30", unit: "day" },
  };
  expect(word(trial)).toMatchObject({ before: "1 day", after: "30 days" });
  expect(word({ kind: "field", field: "name", language: "de", before: null, after: "Glasfaser" }).label).toBe(
    "Name (German)",
  );
});

test("a new order has a note instead of values", () => {
  expect(word({ kind: "order", field: "bundles" })).toMatchObject({ label: "Bundles", note: "Put in another order" });
});

test("a record of one column is shown under its field's label", () => {
  const change = { kind: "record", field: "bands", before: null, after: { name: "LTE-M" } };
  expect(word(change)).toMatchObject({ label: "Bands", after: "LTE-M" });
});
