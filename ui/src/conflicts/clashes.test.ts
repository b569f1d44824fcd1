import { expect, test } from "vitest";
import type { Change, Clash } from "../api/generated";
import { undisputed, yieldTo } from "./clashes";

const price = (id: string, amount: string): object => ({ id, amount });
const onPrice: Clash = {
  key: "a",
  kind: "price",
  field: "prices",
  base: price("a", "1"),
  mine: price("a", "2"),
  theirs: price("a", "3"),
};
const onGerman: Clash = {
  key: "de",
  kind: "field",
  field: "name",
  language: "de",
  base: "Alt",
  mine: "Mein",
  theirs: "Dein",
};

test("the rest of a change leaves out only the prices and languages that clash", () => {
  const changes = [
    { kind: "price", field: "prices", before: price("a", "1"), after: price("a", "2") },
    { kind: "price", field: "prices", before: price("b", "1"), after: price("b", "2") },
    { kind: "field", field: "name", language: "de", before: "Alt", after: "Mein" },
    { kind: "field", field: "name", before: "Old", after: "Mine" },
  ] as Change[];
  expect(undisputed(changes, [onPrice, onGerman])).toEqual([changes[1], changes[3]]);
});

test("giving way replaces, restores or removes one entry, and keeps the others", () => {
  const other = price("b", "5");
  const after = (prices: unknown[], clash: Partial<Clash>): unknown =>
    yieldTo({ data: { prices }, links: {} }, { ...onPrice, ...clash }).data.prices;
  expect(after([onPrice.mine, other], {})).toEqual([onPrice.theirs, other]);
  expect(after([other], { mine: null })).toEqual([other, onPrice.theirs]);
  expect(after([onPrice.mine, other], { theirs: null })).toEqual([other]);
});
