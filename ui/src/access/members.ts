/** What a role may do with each field and link. An entry is `cost` for every type, or `product.cost` for one. */
import type { Field, Link, ObjectType, Role } from "../api/generated";

export const MEMBER_RIGHTS = ["editable", "read_only", "hidden"] as const;
export type MemberRight = (typeof MEMBER_RIGHTS)[number];

export function membersOf(type: ObjectType): (Field | Link)[] {
  return [...type.fields, ...type.links];
}

export function typesWith(types: ObjectType[], member: string): ObjectType[] {
  return types.filter((type) => membersOf(type).some(({ name }) => name === member));
}

export function rightOf(role: Role, type: string, member: string): MemberRight {
  const lists = (entries: string[]): boolean => entries.includes(member) || entries.includes(`${type}.${member}`);
  if (lists(role.hidden_fields)) return "hidden";
  return lists(role.read_only_fields) ? "read_only" : "editable";
}

/** With no `type`: on every type that has the member, now or later. */
export function withRight(role: Role, types: ObjectType[], member: string, right: MemberRight, type?: string): Role {
  const rewrite = (entries: string[], isListed: boolean): string[] => {
    if (!type) return [...entries.filter((entry) => entry.split(".").at(-1) !== member), ...(isListed ? [member] : [])];
    const own = `${type}.${member}`;
    if (isListed) return entries.includes(member) || entries.includes(own) ? entries : [...entries, own];
    const each = typesWith(types, member).map(({ name }) => `${name}.${member}`);
    return [...new Set(entries.flatMap((entry) => (entry === member ? each : entry)))].filter((entry) => entry !== own);
  };
  return {
    ...role,
    hidden_fields: rewrite(role.hidden_fields, right === "hidden"),
    read_only_fields: rewrite(role.read_only_fields, right === "read_only"),
  };
}

/** A change that has been taken back leaves no trace in how the entries are written. */
export function asWritten(role: Role, former: Role | undefined, types: ObjectType[]): Role {
  if (!former) return role;
  const isSame = types.every((type) =>
    membersOf(type).every(({ name }) => rightOf(role, type.name, name) === rightOf(former, type.name, name)),
  );
  return isSame ? { ...role, hidden_fields: former.hidden_fields, read_only_fields: former.read_only_fields } : role;
}
