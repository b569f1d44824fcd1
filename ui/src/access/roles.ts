/** Changes to roles. A role is also named by the lifecycle and the workflow, which change with it. */
import type { ApprovalStep, Definition, Role, Transition } from "../api/generated";
import type { Translate } from "../i18n/format";

export const ADMIN = "admin";

export type RoleParts = Pick<Definition, "roles" | "lifecycle" | "workflow">;

export function roleLabel(t: Translate, { roles }: Pick<Definition, "roles">, name: string): string {
  return t(roles.find((role) => role.name === name)?.label ?? `role-${name}`);
}

/** Keeps the order of `former`, so that a tick which is taken back is no change. */
export function withItem<T>(items: T[], item: T, isIn: boolean, former: T[] = []): T[] {
  const next = isIn ? [...items, item] : items.filter((other) => other !== item);
  return [...new Set([...former.filter((old) => next.includes(old)), ...next])];
}

export function approvingRoles({ lifecycle }: Pick<Definition, "lifecycle">): string[] {
  return lifecycle.find(({ action }) => action === "approve")?.roles ?? [];
}

export function stepsNaming({ workflow }: Pick<Definition, "workflow">, role: string): ApprovalStep[] {
  return workflow.policies.flatMap(({ steps }) => steps).filter(({ roles }) => roles.includes(role));
}

export function soleActions({ lifecycle }: Pick<Definition, "lifecycle">, role: string): Transition[] {
  return lifecycle.filter(({ roles }) => roles.length === 1 && roles[0] === role);
}

/** Without the role these would be open to every approver, or ask for more people than they name. */
export function stepsNeeding(definition: RoleParts, role: string): ApprovalStep[] {
  return stepsNaming(definition, role).filter(
    ({ roles, users, needed }) => roles.length === 1 && users.length < needed,
  );
}

export function addRole(
  { roles, lifecycle, workflow }: RoleParts,
  name: string,
  label: string,
  source?: Role,
): RoleParts {
  const follow = (names: string[]): string[] => (source && names.includes(source.name) ? [...names, name] : names);
  const blank = { grants: [], powers: [], hidden_fields: [], read_only_fields: [] };
  return {
    roles: [...roles, { ...(source ?? blank), name, label }],
    lifecycle: lifecycle.map((row) => ({ ...row, roles: follow(row.roles) })),
    workflow: { ...workflow, line_roles: follow(workflow.line_roles) },
  };
}

/** An action that only this role took goes to the administrator. */
export function removeRole({ roles, lifecycle, workflow }: RoleParts, name: string): RoleParts {
  const without = (names: string[]): string[] => names.filter((other) => other !== name);
  const sole = soleActions({ lifecycle }, name);
  return {
    roles: roles.filter((role) => role.name !== name),
    lifecycle: lifecycle.map((row) => ({ ...row, roles: sole.includes(row) ? [ADMIN] : without(row.roles) })),
    workflow: {
      line_roles: without(workflow.line_roles),
      policies: workflow.policies.map((policy) => ({
        ...policy,
        steps: policy.steps.map((step) => ({ ...step, roles: without(step.roles) })),
      })),
    },
  };
}
