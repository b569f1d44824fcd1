/** Named groups of items, as a form has sections and the navigation has groups. */
import { removeAt } from "../lib/collections";

export interface Group {
  label: string;
  items: string[];
}

export type Step = -1 | 1;

export function shifted<T>(items: T[], index: number, step: Step): T[] {
  const item = items[index];
  if (item === undefined || items[index + step] === undefined) return items;
  const others = removeAt(items, index);
  return [...others.slice(0, index + step), item, ...others.slice(index + step)];
}

export function leftOut(groups: Group[], item: string): Group[] {
  return groups.map((group) => ({ ...group, items: group.items.filter((other) => other !== item) }));
}

export function placed(groups: Group[], item: string, at: number, where: "first" | "last" = "last"): Group[] {
  return leftOut(groups, item).map((group, index) => {
    if (index !== at) return group;
    return { ...group, items: where === "first" ? [item, ...group.items] : [...group.items, item] };
  });
}

/** One place up or down. From the edge of its group, that is into the next. */
export function stepped(groups: Group[], item: string, step: Step): Group[] {
  const at = groups.findIndex(({ items }) => items.includes(item));
  const items = groups[at]?.items ?? [];
  const index = items.indexOf(item);
  if (items[index + step] === undefined) {
    return groups[at + step] ? placed(groups, item, at + step, step > 0 ? "first" : "last") : groups;
  }
  return groups.map((group, place) => (place === at ? { ...group, items: shifted(items, index, step) } : group));
}

/** Its items join the group before it, or those of the first group the next. */
export function dissolved(groups: Group[], at: number): Group[] {
  const orphans = groups[at]?.items ?? [];
  return removeAt(groups, at).map((group, index) => {
    if (index !== Math.max(0, at - 1)) return group;
    return { ...group, items: at === 0 ? [...orphans, ...group.items] : [...group.items, ...orphans] };
  });
}
