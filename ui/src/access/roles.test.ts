import { expect, test } from "vitest";
import lifecycle from "../../../crates/domain/standard/lifecycle.json";
import roles from "../../../crates/domain/standard/roles.json";
import type { Definition, ObjectType, Permitted, Role } from "../api/generated";
import { testFormat } from "../i18n/testFormat";
import { periodText } from "./delegation";
import { asWritten, rightOf, withRight } from "./members";
import { PLAIN, placeForNew } from "./policies";
import { addRole, removeRole, stepsNeeding } from "./roles";
import { isAsSupplied, statements } from "./summary";
import { reachableStates, rowOf, withAction, withRole } from "./transitions";

const format = testFormat("en");
const types = ["product", "resource"].map((name) => ({
  name,
  label: `type-${name}`,
  plural: `type-${name}`,
  fields: [{ name: "cost", label: "field-cost" }],
  links: [],
})) as unknown as ObjectType[];
const standard = {
  types,
  roles: roles.map((role) => ({ powers: [], hidden_fields: [], read_only_fields: [], ...role })),
  lifecycle,
  workflow: { policies: [], line_roles: ["lob_owner"] },
} as unknown as Definition;
const role = (name: string): Role => standard.roles.find((one) => one.name === name) as Role;

test("showing a field on one type keeps it hidden on the others, and taking that back leaves no trace", () => {
  const care = role("customer_care");
  const shown = withRight(care, types, "cost", "read_only", "product");
  expect(types.map(({ name }) => rightOf(shown, name, "cost"))).toEqual(["read_only", "hidden"]);
  expect(asWritten(withRight(shown, types, "cost", "hidden", "product"), care, types)).toEqual(care);
  expect(withRight(shown, types, "cost", "read_only")).toMatchObject({
    hidden_fields: ["internal_notes"],
    read_only_fields: ["cost"],
  });
});

test("a copy takes the same actions and has the same limit, and removing it leaves all as it was", () => {
  const added = addRole(standard, "regional", "Regional", role("lob_owner"));
  expect(rowOf(added.lifecycle, "approve")?.roles).toContain("regional");
  expect(added.workflow.line_roles).toEqual(["lob_owner", "regional"]);
  expect({ types, ...removeRole(added, "regional") }).toEqual(standard);
});

test("a removed role leaves no action without a role, and no step open to everyone", () => {
  const step = { name: "money", label: "Money", roles: ["approver"], users: [], needed: 1 };
  const definition: Definition = {
    ...standard,
    lifecycle: standard.lifecycle.map((row) => (row.action === "retire" ? { ...row, roles: ["approver"] } : row)),
    workflow: { line_roles: [], policies: [{ ...PLAIN, steps: [step, { ...step, name: "also", users: ["ada"] }] }] },
  };
  expect(rowOf(removeRole(definition, "approver").lifecycle, "retire")?.roles).toEqual(["admin"]);
  expect(stepsNeeding(definition, "approver")).toEqual([step]);
});

test("an action or a role that is taken out and put back returns to its place", () => {
  const former = standard.lifecycle;
  const without = former.filter(({ action }) => action !== "validate");
  expect(reachableStates(without).has("validate_for_launch")).toBe(false);
  const permitted = { action: "validate", to: "validate_for_launch", also_from: ["approved"] } as Permitted;
  expect(withAction(without, former, permitted)).toEqual(former);
  expect(withRole(withRole(former, former, "submit", "admin", false), former, "submit", "admin", true)).toEqual(former);
});

test("a standard description is only shown for the role as it was supplied", () => {
  expect(standard.roles.every((one) => isAsSupplied(standard, one))).toBe(true);
  expect(isAsSupplied(standard, { ...role("billing"), hidden_fields: [] })).toBe(false);
  const approving = withRole(standard.lifecycle, [], "approve", "product_manager", true);
  expect(isAsSupplied({ ...standard, lifecycle: approving }, role("product_manager"))).toBe(false);
});

test("the summary leaves out an action that the role is named for but cannot take", () => {
  const definition = { ...standard, lifecycle: withRole(standard.lifecycle, [], "retire", "self_care", true) };
  expect(statements(format, definition, role("self_care"))).toEqual([
    { title: "Read", text: "All types except Resource", note: "Only in the state Active" },
    { title: "Hidden", text: format.t("field-cost") },
  ]);
});

test("a new policy goes before the one for all types", () => {
  expect(placeForNew([])).toEqual([0, PLAIN]);
  expect(placeForNew([{ ...PLAIN, types: ["product"] }, PLAIN])).toEqual([1, { ...PLAIN, types: [] }]);
});

test("a delegation's first day is only told while it is still to come", () => {
  const delegation = { to: "ada", first_day: "2030-05-02", last_day: "2030-05-09" };
  expect(periodText(format, delegation, "2030-05-01")).toBe("This holds from May 2, 2030 to May 9, 2030.");
  expect(periodText(format, delegation, "2030-05-02")).toBe("The last day is May 9, 2030.");
});
