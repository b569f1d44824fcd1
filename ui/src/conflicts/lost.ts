import type { Conflict, ObjectType, Problem } from "../api/generated";
import { isBlank } from "../lib/collections";
import { findField, findLink } from "../model/definitions";
import { plainText } from "../model/fit";

/** A field or link that an edit names and the model has no longer. */
export interface Lost {
  /** As problems name it. */
  path: string;
  name: string;
  /** Its key as words, since its label went with it. */
  label: string;
  /** What was typed. A link has none. */
  text?: string;
}

export function lostIn(type: ObjectType | undefined, { data, links }: Pick<Conflict, "data" | "links">): Lost[] {
  if (!type) return [];
  const labelOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
  const fields = Object.keys(data).filter((name) => !findField(type, name) && !isBlank(data[name]));
  const others = Object.keys(links).filter((name) => !findLink(type, name) && !isBlank(links[name]));
  return [
    ...fields.map((name) => ({ path: name, name, label: labelOf(name), text: plainText(data[name]) })),
    ...others.map((name) => ({ path: `links.${name}`, name, label: labelOf(name) })),
  ];
}

export function isAbout(lost: Lost[], problem: Problem): boolean {
  return lost.some(({ path }) => path === problem.path);
}
