/** Changes to the lifecycle. `former` is the one in force. */
import type { Action, Definition, Lifecycle, Permitted, State, Transition } from "../api/generated";
import type { Format } from "../i18n/format";
import { ADMIN, soleActions, stepsNaming, withItem } from "./roles";

export function rowOf(lifecycle: Lifecycle, action: Action): Transition | undefined {
  return lifecycle.find((row) => row.action === action);
}

export function changeRow(lifecycle: Lifecycle, action: Action, change: Partial<Transition>): Lifecycle {
  return lifecycle.map((row) => (row.action === action ? { ...row, ...change } : row));
}

export function withRole(
  lifecycle: Lifecycle,
  former: Lifecycle,
  action: Action,
  role: string,
  on: boolean,
): Lifecycle {
  const roles = withItem(rowOf(lifecycle, action)?.roles ?? [], role, on, rowOf(former, action)?.roles);
  return changeRow(lifecycle, action, { roles });
}

/** A state's first action is its obvious next one, so an action returns to its place, and a new one comes last. */
export function withAction(lifecycle: Lifecycle, former: Lifecycle, { action, to, also_from }: Permitted): Lifecycle {
  const fresh = { action, to, from: also_from.slice(0, 1), roles: [ADMIN], needs_comment: false };
  const place = (row: Transition): number => {
    const index = former.findIndex((old) => old.action === row.action);
    return index < 0 ? former.length : index;
  };
  return [...lifecycle, rowOf(former, action) ?? fresh].sort((a, b) => place(a) - place(b));
}

/** Why a role cannot be taken off an action. */
export function whyRoleStays(format: Format, definition: Definition, action: Action, role: string): string | undefined {
  const { t, list } = format;
  const steps = action === "approve" ? stepsNaming(definition, role) : [];
  if (steps.length > 0) return t("ui-flow-role-in-steps", { steps: list(steps.map(({ label }) => t(label))) });
  return soleActions(definition, role).some((row) => row.action === action) ? t("ui-flow-last-role") : undefined;
}

export function reachableStates(lifecycle: Lifecycle): Set<State> {
  const reached = new Set<State>(["in_progress"]);
  for (const state of reached) {
    for (const { from, to } of lifecycle) if (from.includes(state)) reached.add(to);
  }
  return reached;
}
