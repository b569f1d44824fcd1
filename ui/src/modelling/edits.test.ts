import { expect, test } from "vitest";
import type { Field, Link, ObjectType } from "../api/generated";
import {
  blankType,
  foldedField,
  withExtracted,
  withField,
  withFieldRestored,
  withIconFollowing,
  withScreenFollowing,
} from "./edits";
import { lean, rekeyed, removedFrom, takenIn } from "./members";
import { suited, tryPattern, withChoiceLabel, withChoices } from "./options";

const brand: Field = { name: "brand", label: "Brand", kind: "text" };
const rank: Field = { name: "rank", label: "Rank", kind: "integer", min: "1", unique: true };
const makers: Link = { name: "makers", label: "Makers", kind: "reference", target: "maker" };
const blank = blankType(undefined);
const product: ObjectType = {
  ...blank,
  fields: [brand, rank],
  checklist: [{ label: "Branded", any_of: ["brand"], needed: false }],
  screen: { ...blank.screen, sections: [{ label: "Basics", items: ["brand", "rank"] }] },
};

test("a field that is renamed twice remembers the key in force, and one that is renamed back forgets it", () => {
  const twice = rekeyed(rekeyed(brand, brand, "maker"), brand, "vendor");
  expect(twice).toMatchObject({ name: "vendor", was: "brand" });
  expect(lean(rekeyed(twice, brand, "brand"))).toStrictEqual(brand);
  const next = withField(product, undefined, "brand", twice);
  expect(removedFrom(product.fields, next.fields)).toEqual([]);
  expect(next.checklist[0]?.any_of).toEqual(["vendor"]);
  expect(withScreenFollowing(next).screen.sections[0]?.items).toEqual(["vendor", "rank"]);
});

test("a removed field keeps its key from new ones, and is restored as it was", () => {
  const next = withField(product, undefined, "brand");
  expect(next.checklist).toEqual([]);
  expect(takenIn(next, product)).toContain("brand");
  expect(withFieldRestored(next, product, brand)).toEqual(product);
});

test("turning a field into a link can be taken back", () => {
  const next = withExtracted(product, brand, brand, makers);
  expect(next).toMatchObject({ fields: [rank], links: [{ was: "brand" }], checklist: [{ any_of: ["makers"] }] });
  expect(withFieldRestored(next, product, brand)).toEqual(product);
});

test("the values of several linked objects need a field that can list them", () => {
  expect(foldedField(makers, rank, "r", "R")).toEqual({ name: "r", label: "R", kind: "text", was: "makers.rank" });
  expect(foldedField({ ...makers, single: true }, rank, "r", "R")).toMatchObject({ kind: "integer", min: "1" });
});

test("the preview has a folded link's field where the link was", () => {
  const sections = [{ label: "Origin", items: ["makers"] }];
  const next = { ...product, fields: [foldedField(makers, rank, "r", "R")], screen: { ...blank.screen, sections } };
  expect(withScreenFollowing(next).screen.sections).toEqual([{ label: "Origin", items: ["r"] }]);
});

test("a role's copy of a screen gets the type's new icon, unless it has one of its own", () => {
  const own = (icon: string) => ({ screens: { [product.name]: { ...product.screen, icon } } });
  const roles = { clerk: own("box"), buyer: own("gift") };
  expect(withIconFollowing(roles, product, "tv")).toEqual({ clerk: own("tv"), buyer: own("gift") });
});

test("a new choice never gets the key of a removed one, and the default follows its key", () => {
  const field = { ...withChoices({ ...brand, kind: "choice" }, ["金"], ["choice"]), default: "choice_2" };
  expect(field.choices).toEqual([{ value: "choice_2", label: "金" }]);
  expect(withChoiceLabel(field, 0, "Gold", ["choice"]).default).toBe("gold");
  expect(suited({ ...field, choices: [] }).default).toBeUndefined();
});

test("no is a default", () => {
  expect(lean(suited({ ...brand, kind: "boolean", default: false, required: false, pattern: "x" }))).toStrictEqual({
    ...brand,
    kind: "boolean",
    default: false,
  });
});

test.each([
  ["a|b", "ab", false],
  ["\\p{L}+", "Größe", true],
  ["a\\-b", "a-b", true],
  ["a)|(b", "a", null],
])("the pattern %s on %s gives %s", (pattern, text, fits) => expect(tryPattern(pattern, text)).toBe(fits));
