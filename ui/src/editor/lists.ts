/** A three-way merge of lists whose stored items have ids, as prices do. */
import { same } from "../lib/collections";

export interface Item {
  /** Missing on an item that was never saved. */
  id?: string | null;
}

export interface MergedList {
  items: Item[];
  /** The ids of the items that both sides changed differently. */
  clashes: string[];
}

function isStored(list: unknown): list is Item[] {
  return Array.isArray(list) && list.every((item) => typeof item?.id === "string");
}

export function itemWith(list: unknown, id: Item["id"]): Item | undefined {
  return (list as Item[] | null)?.find((item) => item.id === id);
}

/** Whether the order is anything but that of `base`, with additions at the end. */
function isRearranged(base: Item[], list: Item[]): boolean {
  return base.filter(({ id }) => itemWith(list, id)).some(({ id }, index) => list[index]?.id !== id);
}

/** In a clash mine stays, unless its id is in `yielded`. Null if these are no such lists, or both were rearranged. */
export function mergeLists(
  before: unknown,
  edited: unknown,
  saved: unknown,
  yielded: string[] = [],
): MergedList | null {
  const [base, mine, theirs] = [before ?? [], edited ?? [], saved ?? []];
  if (!isStored(base) || !isStored(theirs) || !Array.isArray(mine)) return null;
  const theirOrder = isRearranged(base, theirs);
  if (theirOrder && isRearranged(base, mine)) return null;

  const [first, second]: [Item[], Item[]] = theirOrder ? [theirs, mine] : [mine, theirs];
  const clashes: string[] = [];
  const items = [...first, ...second.filter(({ id }) => !id || !itemWith(first, id))].flatMap((item) => {
    if (!item.id) return item;
    const [old, my, their] = [base, mine, theirs].map((list) => itemWith(list, item.id));
    if (same(my, old)) return their ?? [];
    if (!same(their, old) && !same(their, my)) clashes.push(item.id);
    return (yielded.includes(item.id) ? their : my) ?? [];
  });
  return { items, clashes };
}
