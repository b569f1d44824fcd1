/** A role's grants as a table of type × operation, in which each cell holds states. */
import type { Grant, Operation, State } from "../api/generated";
import { same } from "../lib/collections";

export const STATES: State[] = [
  "in_progress",
  "pending_approval",
  "approved",
  "rejected",
  "cancelled",
  "inactive",
  "validate_for_launch",
  "active",
  "suspended",
  "retired",
  "expired",
  "archived",
];
export const OPERATIONS: Operation[] = ["read", "history", "create", "update", "delete", "transition"];

/** The row for types that do not exist yet. No type can have this name. */
export const LATER = "*";

export type Rights = Record<Operation, State[]>;
/** By type, and `LATER`. States are in the order of `STATES`. */
export type Matrix = Record<string, Rights>;

function rights(cell: (operation: Operation) => State[]): Rights {
  return Object.fromEntries(OPERATIONS.map((operation) => [operation, cell(operation)])) as Rights;
}

function statesIn(grants: Grant[], type: string, operation: Operation): State[] {
  const own = grants.filter(
    ({ operations, types, except_types }) =>
      operations.includes(operation) && (types?.includes(type) ?? true) && !except_types?.includes(type),
  );
  return STATES.filter((state) => own.some(({ states }) => states?.includes(state) ?? true));
}

export function toMatrix(grants: Grant[], types: string[]): Matrix {
  return Object.fromEntries(
    [...types, LATER].map((type) => [type, rights((operation) => statesIn(grants, type, operation))]),
  );
}

export function cellOf(matrix: Matrix, row: string, operation: Operation): State[] {
  return matrix[row]?.[operation] ?? [];
}

/** Whatever is done to an object shows it, so reading follows the other operations up, and they follow it down. */
export function setCells(matrix: Matrix, rows: string[], operation: Operation, states: State[]): Matrix {
  const change = (old: Rights): Rights =>
    rights((other) =>
      STATES.filter((state) => {
        const [had, chosen] = [old[other].includes(state), states.includes(state)];
        if (other === operation) return chosen;
        if (operation === "read") return had && chosen;
        return had || (other === "read" && chosen);
      }),
    );
  return Object.fromEntries(Object.entries(matrix).map(([row, old]) => [row, rows.includes(row) ? change(old) : old]));
}

type Scope = Omit<Grant, "operations">;

function limitedTo(states: State[]): Scope {
  return states.length < STATES.length ? { states } : {};
}

function scopesOf(matrix: Matrix, operation: Operation, former: Grant[]): Scope[] {
  const types = Object.keys(matrix).filter((row) => row !== LATER);
  const cell = (row: string): State[] => matrix[row]?.[operation] ?? statesIn(former, row, operation);
  const later = cell(LATER);
  // A removed type has no row, but its history is still there, and must not open up unseen.
  const removed = former.flatMap(({ except_types = [] }) => except_types).filter((type) => !types.includes(type));
  const except_types = [...types, ...new Set(removed)].filter((type) =>
    later.some((state) => !cell(type).includes(state)),
  );
  const named = new Map<string, Scope>();
  for (const type of types.filter((row) => cell(row).length > 0 && !same(cell(row), later))) {
    const key = cell(type).join();
    named.set(key, { types: [...(named.get(key)?.types ?? []), type], ...limitedTo(cell(type)) });
  }
  const open = { ...(except_types.length > 0 && { except_types }), ...limitedTo(later) };
  return [...(later.length > 0 ? [open] : []), ...named.values()];
}

/** One grant for each set of types and states, with all the operations that share it. */
export function compactGrants(matrix: Matrix, former: Grant[] = []): Grant[] {
  const grants = new Map<string, Grant>();
  for (const operation of OPERATIONS) {
    for (const scope of scopesOf(matrix, operation, former)) {
      const key = JSON.stringify(scope);
      grants.set(key, { operations: [...(grants.get(key)?.operations ?? []), operation], ...scope });
    }
  }
  return [...grants.values()];
}

/** While the matrix says what `former` said, those stay as they were written. */
export function toGrants(matrix: Matrix, former: Grant[]): Grant[] {
  const types = Object.keys(matrix).filter((row) => row !== LATER);
  return same(matrix, toMatrix(former, types)) ? former : compactGrants(matrix, former);
}
