import { expect, test } from "vitest";
import type { Definition, ObjectType, Screen } from "../api/generated";
import { dissolved, type Group, shifted, stepped } from "./arrange";
import { navigationFor, withNavigation, withScreen, withStyle } from "./audience";
import { possibleConditions } from "./options";

const groups: Group[] = [
  { label: "A", items: ["a", "b"] },
  { label: "B", items: [] },
  { label: "C", items: ["c"] },
];
const outline = (all: Group[]): string => all.map(({ label, items }) => label + items.join("")).join(" ");

test("an item steps within its group, then into the next, and stops at the ends", () => {
  expect(outline(stepped(groups, "a", 1))).toBe("Aba B Cc");
  expect(outline(stepped(groups, "b", 1))).toBe("Aa Bb Cc");
  expect(outline(stepped(stepped(groups, "b", 1), "b", 1))).toBe("Aa B Cbc");
  expect(outline(stepped(stepped(groups, "c", -1), "c", -1))).toBe("Aabc B C");
  expect([stepped(groups, "a", -1), stepped(groups, "c", 1), shifted(groups, 0, -1)]).toEqual([groups, groups, groups]);
});

test("removing a group loses none of its items", () => {
  expect(outline(dissolved(groups, 0))).toBe("Bab Cc");
  expect(outline(dissolved(groups, 2))).toBe("Aab Bc");
});

const screen: Screen = { icon: "box", group: "G", columns: ["name"], filters: [], preview: [], sections: [] };
const type = {
  name: "rack",
  fields: ["a", "b", "c"].map((name) => ({ name, kind: "text" })),
  links: [],
  screen,
} as unknown as ObjectType;
const parts = { types: [type], navigation: null, role_screens: {} } as Pick<
  Definition,
  "types" | "navigation" | "role_screens"
>;

test("a change that is taken back leaves nothing behind", () => {
  const styled = withStyle(screen, "a", { read_only: true });
  const plain = { ...withStyle(styled, "a", { read_only: false, label: null }), hidden: [] };
  expect(withScreen(parts, undefined, "rack", plain)).toStrictEqual({ types: [type] });
  const own = { ...parts, ...withScreen(parts, "sales", "rack", styled) };
  expect(own.role_screens).toEqual({ sales: { screens: { rack: styled } } });
  expect(withScreen(own, "sales", "rack", null)).toStrictEqual({ role_screens: {} });
});

test("a role has everyone's navigation until it has its own, even an empty one", () => {
  expect(navigationFor(parts, "sales")[0]).toEqual({ label: "G", items: ["rack"] });
  expect(navigationFor({ ...parts, ...withNavigation(parts, "sales", []) }, "sales")).toEqual([]);
});

test("a condition cannot lead back to its own field", () => {
  const depends = withStyle(screen, "b", { shown_if: { field: "a", values: [] } });
  expect(possibleConditions({ ...type, screen: depends }, "a")).toEqual(["c"]);
});
