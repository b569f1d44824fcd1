/** How the fields and links of a draft relate to those in force, and what may be done to them. */
import type { ConfigurationView, Field, FieldKind, Link, ObjectType } from "../api/generated";
import { membersOf } from "../model/definitions";

export type Member = Field | Link;
export type Lock = "fixed" | "base";

/** The core refuses these, and a key that is derived from a label steers clear of them. */
const RESERVED = [
  ...["id", "state", "version", "created_at", "created_by", "updated_at", "updated_by"],
  ...["and", "or", "not", "in", "true", "false", "null", "constructor"],
  ...["price", "currency", "links", "translations", "ignore", "characteristic", "characteristics"],
];
const ON_EVERY_TYPE = ["name", "code"];

export function named<T extends { name: string }>(
  list: T[] | undefined,
  name: string | null | undefined,
): T | undefined {
  return list?.find((item) => item.name === name);
}

export function isKey(key: string): boolean {
  return /^[a-z][a-z0-9_]{0,39}$/.test(key);
}

/** The member in force whose values this one keeps. */
export function originOf<T extends Member>(inForce: T[] | undefined, member: T): T | undefined {
  return named(inForce, member.name) ?? named(inForce, member.was);
}

/** Those in force that the draft has no successor for. */
export function removedFrom<T extends Member>(inForce: T[] | undefined, drafted: T[]): T[] {
  return inForce?.filter((old) => !drafted.some((member) => originOf(inForce, member) === old)) ?? [];
}

/** The keys in force count too: a new member under one of them would inherit its values. */
export function takenKeys(drafted: string[], inForce: string[], own: (string | undefined)[] = []): string[] {
  return [...[...drafted, ...inForce].filter((key) => !own.includes(key)), ...RESERVED];
}

export function takenIn(type: ObjectType, inForce: ObjectType | undefined, own?: (string | undefined)[]): string[] {
  return takenKeys(membersOf(type), inForce ? membersOf(inForce) : [], own);
}

export function typeLock(view: ConfigurationView, type: string): Lock | undefined {
  if (view.fixed_types.includes(type)) return "fixed";
  return view.base?.members[type] && "base";
}

export function memberLock(view: ConfigurationView, type: string, member: string): Lock | undefined {
  if (ON_EVERY_TYPE.includes(member) || view.fixed_members[type]?.includes(member)) return "fixed";
  return view.base?.members[type]?.includes(member) ? "base" : undefined;
}

/** Rules and the aids to the work have no links of the tenant's, and nothing links to them. */
export function isLinkable(type: ObjectType): boolean {
  return !type.workbench && type.name !== "rule";
}

export const PLAIN_KINDS: FieldKind[] = [
  "text",
  "translatable_text",
  "integer",
  "decimal",
  "money",
  "quantity",
  "boolean",
  "date",
  "choice",
  "multi_choice",
];

export function isPlain({ kind }: Field): boolean {
  return PLAIN_KINDS.includes(kind);
}

export function isText({ kind }: Field): boolean {
  return kind === "text" || kind === "translatable_text";
}

export function hasAmount({ kind }: Field): boolean {
  return ["integer", "decimal", "money", "quantity"].includes(kind);
}

export function hasChoices({ kind }: Field): boolean {
  return kind === "choice" || kind === "multi_choice";
}

export function canBeUnique(field: Field): boolean {
  return isPlain(field) && !field.multiline && field.kind !== "money" && field.kind !== "multi_choice";
}

export const COUNTS = ["any", "some", "optional", "one"] as const;
export type Count = (typeof COUNTS)[number];

export function countOf({ single, required }: Link): Count {
  if (single) return required ? "one" : "optional";
  return required ? "some" : "any";
}

export function withCount(link: Link, count: Count): Link {
  return { ...link, single: count === "one" || count === "optional", required: count === "one" || count === "some" };
}

export function ratioOf({ single, exclusive }: Link): string {
  return `${exclusive ? 1 : "n"}:${single ? 1 : "n"}`;
}

/** Without its empty options, as the core writes it, so that an edit which is taken back is no change. */
export function lean<T extends Member>(member: T): T {
  const isSet = ([key, value]: [string, unknown]): boolean => {
    if (value === false) return key === "default";
    return value != null && value !== "" && !(typeof value === "object" && Object.keys(value).length === 0);
  };
  return Object.fromEntries(Object.entries(member).filter(isSet)) as T;
}

/** Under another key. It remembers the key in force, however often it is renamed in one draft. */
export function rekeyed<T extends Member>(member: T, origin: T | undefined, name: string): T {
  if (!origin || name === member.name) return { ...member, name };
  return { ...member, name, was: name === origin.name ? undefined : origin.name };
}
