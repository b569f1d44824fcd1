import { expect, test } from "vitest";
import {
  type Content,
  clashes,
  type Edits,
  itemOf,
  merge,
  outstanding,
  patchOf,
  readEdits,
  rebase,
  withEdit,
} from "./edits";

const saved: Content = { data: { name: "Fibre", code: "F" }, links: { products: [{ id: "p" }] }, translations: {} };
const savedWith = (data: object): Content => ({ ...saved, data: { ...saved.data, ...data } });

test("typing a value back, or clearing what was never set, is no edit", () => {
  expect(withEdit(saved, withEdit(saved, {}, "name", "Fibr"), "name", "Fibre")).toEqual({});
  expect(withEdit(saved, {}, "description", "")).toEqual({});
});

test("a patch holds only what changed, and clears with null or an empty list", () => {
  const changes = Object.entries({
    code: "",
    auto_renew: false,
    "links.products": [],
    "translations.de.name": "Glasfaser",
  });
  expect(patchOf(changes.reduce((edits, [slot, value]) => withEdit(saved, edits, slot, value), {}))).toEqual({
    data: { code: null, auto_renew: false },
    links: { products: [] },
    translations: { de: { name: "Glasfaser" } },
  });
});

test("only a field that both sides changed differently clashes", () => {
  const mine = withEdit(saved, {}, "name", "Mine");
  expect(clashes(savedWith({ code: "G" }), mine)).toEqual([]);
  expect(outstanding(savedWith({ name: "Mine" }), mine)).toEqual({});
  const theirs = savedWith({ name: "Theirs" });
  expect(clashes(theirs, mine)).toEqual([{ key: "name", slot: "name", mine: "Mine", theirs: "Theirs" }]);
  expect(clashes(theirs, withEdit(theirs, mine, "name", "Mine, typed on"))).toMatchObject([{ slot: "name" }]);
  expect(clashes(theirs, rebase(theirs, mine))).toEqual([]);
});

/** `a=1 b=2 =3` is two stored prices and a new one. */
function prices(text: string): object[] {
  return (text.match(/\S+/g) ?? []).map((pair) => ({
    id: pair.split("=")[0] || undefined,
    amount: pair.split("=")[1],
  }));
}

function editPrices(mine: string): Edits {
  return withEdit(savedWith({ prices: prices("a=1 b=2") }), {}, "prices", prices(mine));
}

test.each([
  ["different prices", "a=5 b=2", "a=1 b=6", "a=5 b=6"],
  ["an addition each", "a=1 b=2 =3", "a=1 b=2 c=4", "a=1 b=2 =3 c=4"],
  ["a removal and a change", "b=2", "a=1 b=6", "b=6"],
  ["their removal", "a=5 b=2", "a=1", "a=5"],
  ["their new main price", "a=5 b=2 =3", "c=4 a=1 b=2", "c=4 a=5 b=2 =3"],
  ["my order", "b=2 a=1", "a=1 b=6", "b=6 a=1"],
])("prices merge by id: %s", (_, mine, theirs, expected) => {
  const current = savedWith({ prices: prices(theirs) });
  expect(clashes(current, editPrices(mine))).toEqual([]);
  expect(merge(current, editPrices(mine)).prices?.value).toEqual(prices(expected));
});

test("a price that both changed clashes alone, and giving way on it keeps my other prices", () => {
  const [current, mine] = [savedWith({ prices: prices("a=9 b=2") }), editPrices("b=6")];
  const found = clashes(current, mine);
  expect(found).toMatchObject([{ item: "a", mine: undefined, theirs: { amount: "9" } }]);
  expect(merge(current, mine).prices?.value).toEqual(prices("b=6"));
  expect(merge(current, mine, found).prices?.value).toEqual(prices("b=6 a=9"));
});

test("two new orders clash as a whole", () => {
  const current = savedWith({ prices: prices("c=4 a=1 b=2") });
  expect(clashes(current, editPrices("b=2 a=1")).map(({ key }) => key)).toEqual(["prices"]);
});

test("a damaged buffer yields the edits that are whole", () => {
  expect(readEdits("text")).toEqual({});
  expect(readEdits({ code: 5, name: { base: "a", value: "b" } })).toEqual({ name: { base: "a", value: "b" } });
});

test("a problem's path leads to its field or link", () => {
  const paths = ["prices[0].tiers[1].up_to", "cost.amount", "links.bundles[0]", "translations.de.name"];
  expect(paths.map(itemOf)).toEqual(["prices", "cost", "bundles", "name"]);
});
