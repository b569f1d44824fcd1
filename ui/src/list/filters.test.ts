import { expect, test } from "vitest";
import type { ObjectType } from "../api/generated";
import { markUnread } from "../i18n/numbers";
import { readFilters, whereOf, writeFilters } from "./filters";

const type = {
  fields: [
    { name: "prices", kind: "prices" },
    { name: "brand", kind: "text" },
    { name: "valid_to", kind: "date" },
  ],
  links: [{ name: "categories" }],
  screen: { filters: ["state", "price", "categories", "brand", "valid_to"] },
} as ObjectType;

test("values of one chip are alternatives, and all chips must hold", () => {
  const filters = {
    state: { values: ["active", "approved"] },
    price: { min: "5", max: "10.50" },
    categories: { values: ["c1"] },
    valid_to: { max: "2027-01-31" },
  };
  expect(whereOf(type, filters)).toBe(
    '(state:"active" OR state:"approved") AND price >= 5 AND price <= 10.50 AND categories.id:"c1" AND valid_to <= "2027-01-31"',
  );
});

test("typed text never becomes query syntax", () => {
  expect(whereOf(type, { brand: { values: ['a\\" OR state:active'] } })).toBe('brand:"a\\\\\\" OR state:active"');
  expect(whereOf(type, { price: { min: "1 OR name:x", max: markUnread("1.234") }, "x OR y": { values: ["1"] } })).toBe(
    "",
  );
});

test("filters survive the address, and a damaged address is ignored", () => {
  const filters = { state: { values: ["active"] }, price: { min: "5" } };
  expect(readFilters(writeFilters({ ...filters, brand: {} }))).toEqual(filters);
  for (const text of ["{", "null", '{"state":null}', '{"state":{"values":[1,{}]}}', '{"price":{"min":5}}']) {
    expect(whereOf(type, readFilters(text))).toBe("");
  }
});
