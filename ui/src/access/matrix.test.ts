import { expect, test } from "vitest";
import standardRoles from "../../../crates/domain/standard/roles.json";
import type { Grant, Operation, State } from "../api/generated";
import { cellOf, compactGrants, LATER, OPERATIONS, STATES, setCells, toGrants, toMatrix } from "./matrix";

const TYPES = ["offering", "product", "resource", "sample_customer", "scenario"];
const SEEDS = Array.from({ length: 150 }, (_, seed) => seed + 1);

/** The core's `Role::allows`. */
function allows(grants: Grant[], operation: Operation, type: string, state: State): boolean {
  return grants.some(
    (grant) =>
      grant.operations.includes(operation) &&
      (!grant.types || grant.types.includes(type)) &&
      !(grant.except_types ?? []).includes(type) &&
      (!grant.states || grant.states.includes(state)),
  );
}

function allowed(grants: Grant[], operation: Operation, type: string): State[] {
  return STATES.filter((state) => allows(grants, operation, type, state));
}

function dice(seed: number) {
  let state = seed * 7919;
  const next = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const some = <T>(items: T[]): T[] => items.filter(() => next() < 0.5);
  const one = <T>(items: T[]): T => items[Math.floor(next() * items.length)] as T;
  const grant = (): Grant => ({
    operations: ["read", ...some(OPERATIONS.slice(1))],
    types: one([undefined, some(TYPES)]),
    except_types: one([undefined, some([...TYPES, "removed"])]),
    states: one([undefined, some(STATES)]),
  });
  return { some, one, grants: Array.from({ length: one([0, 1, 2, 4]) }, grant) };
}

test("grants allow exactly what the matrix shows, after any edits, and always with reading", () => {
  for (const seed of SEEDS) {
    const { some, one, grants: former } = dice(seed);
    let matrix = toMatrix(former, TYPES);
    for (let edit = 0; edit < 6; edit++) {
      const [rows, operation, states] = [some([...TYPES, LATER]), one(OPERATIONS), one([[], STATES, some(STATES)])];
      const before = matrix;
      matrix = setCells(matrix, rows, operation, states);
      const grants = toGrants(matrix, former);
      for (const row of [...TYPES, LATER]) {
        const type = row === LATER ? "new_type" : row;
        const granted = Object.fromEntries(OPERATIONS.map((other) => [other, allowed(grants, other, type)]));
        expect(granted, `seed ${seed}`).toEqual(matrix[row]);
        expect(granted.read, `seed ${seed}`).toEqual(expect.arrayContaining(Object.values(granted).flat()));
        if (rows.includes(row)) expect(cellOf(matrix, row, operation), `seed ${seed}`).toEqual(states);
        else expect(matrix[row], `seed ${seed}`).toBe(before[row]);
      }
    }
  }
});

test("an untouched role keeps its grants as they were written", () => {
  for (const { grants } of SEEDS.map(dice)) expect(toGrants(toMatrix(grants, TYPES), grants)).toBe(grants);
});

test("no two grants have the same scope, and none says nothing or spells out all states", () => {
  for (const seed of SEEDS) {
    const { grants: former } = dice(seed);
    const grants = compactGrants(toMatrix(former, TYPES), former);
    const scopes = grants.map(({ types, except_types, states }) => JSON.stringify([types, except_types, states]));
    expect(new Set(scopes).size, `seed ${seed}`).toBe(grants.length);
    expect(JSON.stringify(grants), `seed ${seed}`).not.toContain(":[]");
    expect(grants.filter(({ states }) => states?.length === STATES.length)).toEqual([]);
  }
});

test("the history of a removed type that was excepted does not open up", () => {
  for (const seed of SEEDS) {
    const { grants } = dice(seed);
    const former = [...grants, { operations: ["read"], except_types: ["removed"] } as Grant];
    const widened = toGrants(setCells(toMatrix(former, TYPES), [LATER], "history", STATES), former);
    for (const operation of OPERATIONS) {
      const now = allowed(widened, operation, "removed");
      expect(allowed(former, operation, "removed"), `seed ${seed}`).toEqual(expect.arrayContaining(now));
    }
  }
});

test.each(standardRoles)("the standard role $name comes out as short as it went in", ({ grants }) => {
  expect(compactGrants(toMatrix(grants as Grant[], TYPES))).toEqual(grants);
});
