/** What a role can do, in plain words. */
import standardLifecycle from "../../../crates/domain/standard/lifecycle.json";
import standardRoles from "../../../crates/domain/standard/roles.json";
import type { Definition, Grant, Role, Transition } from "../api/generated";
import type { Format } from "../i18n/format";
import { same } from "../lib/collections";
import { cellOf, compactGrants, type Matrix, toMatrix } from "./matrix";
import { type MemberRight, membersOf, rightOf, typesWith } from "./members";

export interface Statement {
  title: string;
  text: string;
  /** The states that it is limited to. */
  note?: string;
}

export function matrixOf({ types }: Definition, role: Role): Matrix {
  const names = types.map(({ name }) => name);
  return toMatrix(role.grants, names);
}

/** Being named on a row of the lifecycle is of no use without the right to move some type from one of its states. */
export function canMove({ types }: Definition, matrix: Matrix, { from }: Transition): boolean {
  return types.some(
    ({ name, workbench }) => !workbench && cellOf(matrix, name, "transition").some((state) => from.includes(state)),
  );
}

/** The description of a standard role is true only until the role is changed. */
export function isAsSupplied({ lifecycle }: Definition, role: Role): boolean {
  const actions = (rows: { action: string; roles: string[] }[]): string[] =>
    rows.flatMap(({ action, roles }) => (roles.includes(role.name) ? action : [])).sort();
  const standard = standardRoles.find(({ name }) => name === role.name);
  return same({ ...role, label: null }, standard) && same(actions(lifecycle), actions(standardLifecycle));
}

function grantStatement({ t, list }: Format, definition: Definition, grant: Grant): Statement {
  const { operations, types, except_types, states } = grant;
  const plurals = (names: string[]): string =>
    list(definition.types.filter(({ name }) => names.includes(name)).map(({ plural }) => t(plural)));
  const names = states?.map((state) => t(`state-${state}`));
  const open = except_types ? t("ui-access-all-except", { types: plurals(except_types) }) : t("ui-access-all-types");
  return {
    title: operations.map((operation) => t(`ui-access-operation-${operation}`)).join(" · "),
    text: types ? plurals(types) : open,
    note: names && t("ui-access-only-states", { states: list(names), count: names.length }),
  };
}

function membersWith({ t }: Format, { types }: Definition, role: Role, matrix: Matrix, right: MemberRight): string[] {
  const read = types.filter(({ name }) => cellOf(matrix, name, "read").length > 0);
  const names = read.flatMap((type) =>
    membersOf(type)
      .filter(({ name }) => rightOf(role, type.name, name) === right)
      .map(({ name, label }) =>
        typesWith(read, name).every((other) => rightOf(role, other.name, name) === right)
          ? t(label)
          : t("ui-access-member-of", { member: t(label), type: t(type.label) }),
      ),
  );
  return [...new Set(names)];
}

export function statements(format: Format, definition: Definition, role: Role): Statement[] {
  const { t, list } = format;
  const matrix = matrixOf(definition, role);
  const actions = definition.lifecycle.filter(
    (row) => row.roles.includes(role.name) && canMove(definition, matrix, row),
  );
  const isBound = definition.workflow.line_roles.includes(role.name);
  const listed: [string, string[]][] = [
    ["ui-access-actions", actions.map(({ action }) => t(`action-${action}`))],
    ["ui-access-right-hidden", membersWith(format, definition, role, matrix, "hidden")],
    ["ui-access-right-read_only", membersWith(format, definition, role, matrix, "read_only")],
    ["ui-access-powers", role.powers.map((power) => t(`ui-access-power-${power}`))],
    ["ui-lines", isBound ? [t("ui-access-line-bound-summary")] : []],
  ];
  return [
    ...compactGrants(matrix).map((grant) => grantStatement(format, definition, grant)),
    ...listed.flatMap(([title, items]) => (items.length > 0 ? { title: t(title), text: list(items) } : [])),
  ];
}
