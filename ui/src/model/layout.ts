/** Which fields and links a form shows, and where. */
import type { LinkTarget, ObjectType, Section } from "../api/generated";
import { isBlank } from "../lib/collections";
import { findField, findLink, membersOf } from "./definitions";

/** Gives the value of a slot, such as `sla` or `links.channels`. */
export type Reader = (slot: string) => unknown;

function heldBy(type: ObjectType, name: string, read: Reader): string[] {
  if (findLink(type, name)) return ((read(`links.${name}`) ?? []) as LinkTarget[]).map(({ id }) => id);
  const value = read(name);
  return isBlank(value) ? [] : [value].flat().map(String);
}

/** Whether its “show only if” holds. What depends on something that is not shown is not shown either. */
export function applies(type: ObjectType, name: string, read: Reader, asked: string[] = []): boolean {
  const test = type.screen.styles?.[name]?.shown_if;
  if (!test || asked.includes(name)) return true;
  const held = heldBy(type, test.field, read);
  // A switch that was never touched looks like a no.
  const seen = held.length === 0 && findField(type, test.field)?.kind === "boolean" ? ["false"] : held;
  const holds = test.values.length === 0 ? held.length > 0 : seen.some((value) => test.values.includes(value));
  return holds && applies(type, test.field, read, [...asked, name]);
}

export function isShown(type: ObjectType, name: string, read: Reader): boolean {
  return !type.screen.hidden?.includes(name) && applies(type, name, read);
}

/** `revealed` are shown whatever the screen says, and at the end where no section has them. */
export function sectionsOf(type: ObjectType, read: Reader, revealed: string[]): Section[] {
  const known = membersOf(type);
  const placed = type.screen.sections.flatMap(({ items }) => items);
  const wanted = (name: string): boolean =>
    known.includes(name) && (revealed.includes(name) || isShown(type, name, read));
  const rest = { label: "ui-section-other", items: known.filter((name) => !placed.includes(name)) };
  return [...type.screen.sections, rest].map((section) => ({ ...section, items: section.items.filter(wanted) }));
}
