/** Helps to edit approval policies, of which the first that covers a type counts. */
import type { ApprovalPolicy, ApprovalStep, User } from "../api/generated";

export const MOST_STEPS = 10;
const MOST_NEEDED = 20;

export const PLAIN: ApprovalPolicy = {
  types: null,
  steps: [],
  approve_automatically: false,
  launch_automatically: false,
};

export function isCovered(policies: ApprovalPolicy[], type: string): boolean {
  return policies.some(({ types }) => types?.includes(type) ?? true);
}

/** Behind a policy for all types a new one would never count, so it goes before that. */
export function placeForNew(policies: ApprovalPolicy[]): [index: number, policy: ApprovalPolicy] {
  const general = policies.findIndex(({ types }) => !types);
  return [general < 0 ? policies.length : general, { ...PLAIN, types: policies.length > 0 ? [] : null }];
}

export function moved<T>(items: T[], from: number, to: number): T[] {
  const next = [...items];
  next.splice(to, 0, ...next.splice(from, 1));
  return next;
}

export function mostNeeded({ roles, users }: ApprovalStep): number {
  return roles.length === 0 && users.length > 0 ? users.length : MOST_NEEDED;
}

/** The "m" of "n of m". */
export function signersOf({ roles, users }: ApprovalStep, approvers: User[]): User[] {
  if (roles.length + users.length === 0) return approvers;
  return approvers.filter((user) => users.includes(user.name) || user.roles.some((role) => roles.includes(role)));
}

/** The fewest steps that need more people between them than can sign any of them, since a person counts once. */
export function overbooked(steps: ApprovalStep[], approvers: User[]): ApprovalStep[] {
  const groups = steps.reduce<ApprovalStep[][]>((all, step) => all.flatMap((some) => [some, [...some, step]]), [[]]);
  const signers = new Map(steps.map((step) => [step, signersOf(step, approvers)]));
  const isShort = (group: ApprovalStep[]): boolean =>
    new Set(group.flatMap((step) => signers.get(step) ?? [])).size < group.reduce((sum, { needed }) => sum + needed, 0);
  return groups.sort((a, b) => a.length - b.length).find(isShort) ?? [];
}
