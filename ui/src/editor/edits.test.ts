import { expect, test } from "vitest";
import { type Content, clashes, itemOf, outstanding, patchOf, readEdits, rebase, withEdit } from "./edits";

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
  expect(clashes(theirs, mine)).toEqual(["name"]);
  expect(clashes(theirs, withEdit(theirs, mine, "name", "Mine, typed on"))).toEqual(["name"]);
  expect(clashes(theirs, rebase(theirs, mine))).toEqual([]);
});

test("a damaged buffer yields the edits that are whole", () => {
  expect(readEdits("text")).toEqual({});
  expect(readEdits({ code: 5, name: { base: "a", value: "b" } })).toEqual({ name: { base: "a", value: "b" } });
});

test("a problem's path leads to its field or link", () => {
  const paths = ["prices[0].tiers[1].up_to", "cost.amount", "links.bundles[0]", "translations.de.name"];
  expect(paths.map(itemOf)).toEqual(["prices", "cost", "bundles", "name"]);
});
