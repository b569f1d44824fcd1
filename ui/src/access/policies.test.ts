import { expect, test } from "vitest";
import type { ApprovalStep, User } from "../api/generated";
import { overbooked } from "./policies";

const approvers = ["ada", "bea", "cy"].map((name) => ({ name, display_name: name, roles: ["approver"] }) as User);

function step(name: string, needed: number, ...users: string[]): ApprovalStep {
  return { name, label: name, roles: [], users, needed };
}

test("steps that share too few signers are found, though each could be signed alone", () => {
  const names = (...steps: ApprovalStep[]) => overbooked(steps, approvers).map(({ name }) => name);
  expect(names(step("a", 1, "ada"), step("b", 2))).toEqual([]);
  expect(names(step("a", 1, "ada"), step("b", 1), step("c", 1, "ada"))).toEqual(["a", "c"]);
  expect(names(step("a", 2), step("b", 2))).toEqual(["a", "b"]);
  expect(names(step("a", 1), step("b", 4))).toEqual(["b"]);
});
