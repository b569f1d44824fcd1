/**
 * Unsaved changes, as an overlay on the saved object. Each edit remembers the value that it replaced,
 * so a colleague's save collides with it only where both touched the same field, or the same price.
 */
import type { CatalogueObject, Data, Links, Unsaved } from "../api/generated";
import { isBlank, same } from "../lib/collections";
import { itemWith, type MergedList, mergeLists } from "./lists";

/** A slot is what one edit replaces, named like a problem's path: `name`, `links.products`, `translations.de.name`. */
export type Edits = Record<string, { base: unknown; value: unknown }>;

export type Content = Pick<CatalogueObject, "data" | "links" | "translations">;

export interface Patch {
  data: Data;
  links: Links;
  translations: Record<string, Data>;
}

export type Place = { area: "data" | "links"; name: string } | { area: "translations"; name: string; language: string };

export function placeOf(slot: string): Place {
  const [area, first, second] = slot.split(".");
  if (area === "links" && first) return { area, name: first };
  if (area === "translations" && first && second) return { area, language: first, name: second };
  return { area: "data", name: slot };
}

/** The field or link that a path lies in: `prices` for `prices[0].amount`. */
export function itemOf(path: string): string {
  const { area, name } = placeOf(path.replace(/\[.*/, ""));
  return area === "data" ? name.replace(/\..*/, "") : name;
}

function savedValue(saved: Content, slot: string): unknown {
  const place = placeOf(slot);
  const area = place.area === "translations" ? saved.translations[place.language] : saved[place.area];
  return area?.[place.name] ?? null;
}

export function valueAt(saved: Content, edits: Edits, slot: string): unknown {
  const edit = edits[slot];
  return edit ? edit.value : savedValue(saved, slot);
}

/** Whether a path such as `prices[0].tiers[1].unit` leads to a cell of a row that has not been filled in. */
export function isEmptyCell(saved: Content, edits: Edits, path: string): boolean {
  if (!path.includes("].")) return false;
  const [slot = "", ...steps] = path.split(/[.[\]]+/).filter(Boolean);
  return isBlank(steps.reduce((value, step) => (value as Data | null)?.[step], valueAt(saved, edits, slot)));
}

/** A key that is still empty is an edit too, or an effect just added to a rule's outcome would vanish at once. */
function isSaved(value: unknown, saved: unknown): boolean {
  const isRecord = (given: unknown): given is Data => given instanceof Object && !Array.isArray(given);
  return (
    same(value, saved) &&
    !(isRecord(value) && isRecord(saved) && Object.keys(value).some((key) => value[key] === "" && !(key in saved)))
  );
}

export function withEdit(saved: Content, edits: Edits, slot: string, value: unknown): Edits {
  const { [slot]: earlier, ...others } = edits;
  const current = savedValue(saved, slot);
  if (isSaved(value, current)) return others;
  return { ...others, [slot]: { base: earlier ? earlier.base : current, value: value ?? null } };
}

/** Drops the edits that the saved object already holds. */
export function outstanding(saved: Content, edits: Edits): Edits {
  return Object.fromEntries(
    Object.entries(edits).filter(([slot, { value }]) => !isSaved(value, savedValue(saved, slot))),
  );
}

/** A value that both sides changed differently: a whole slot, or one item of its list. */
export interface EditClash {
  key: string;
  slot: string;
  /** The id of the item. */
  item?: string;
  mine: unknown;
  theirs: unknown;
}

function mergedList(
  saved: Content,
  slot: string,
  { base, value }: Edits[string],
  yielded?: string[],
): MergedList | null {
  return placeOf(slot).area === "data" ? mergeLists(base, value, savedValue(saved, slot), yielded) : null;
}

/** What someone else has changed since it was edited here, to something different. */
export function clashes(saved: Content, edits: Edits): EditClash[] {
  return Object.entries(outstanding(saved, edits)).flatMap(([slot, edit]): EditClash[] => {
    const [mine, theirs] = [edit.value, savedValue(saved, slot)];
    if (same(edit.base, theirs)) return [];
    const items = mergedList(saved, slot, edit)?.clashes;
    if (!items) return [{ key: slot, slot, mine, theirs }];
    return items.map((item) => ({
      key: `${slot}#${item}`,
      slot,
      item,
      mine: itemWith(mine, item),
      theirs: itemWith(theirs, item),
    }));
  });
}

/** The edits on top of `saved`, with what a colleague did to other items of a list. Mine wins all clashes but `yielded`. */
export function merge(saved: Content, edits: Edits, yielded: EditClash[] = []): Edits {
  const kept = Object.entries(edits).flatMap(([slot, edit]) => {
    const own = yielded.filter((clash) => clash.slot === slot);
    if (own.some(({ item }) => !item)) return [];
    const list = mergedList(
      saved,
      slot,
      edit,
      own.flatMap(({ item }) => item ?? []),
    );
    return [[slot, { ...edit, value: list?.items ?? edit.value }]];
  });
  return rebase(saved, Object.fromEntries(kept));
}

/** The same edits, as if they had been made on `saved`. */
export function rebase(saved: Content, edits: Edits): Edits {
  return Object.entries(edits).reduce((all, [slot, { value }]) => withEdit(saved, all, slot, value), {});
}

export function patchOf(edits: Edits): Patch {
  const patch: Patch = { data: {}, links: {}, translations: {} };
  for (const [slot, edit] of Object.entries(edits)) {
    const place = placeOf(slot);
    const value = isBlank(edit.value) ? null : edit.value;
    if (place.area === "translations") {
      patch.translations[place.language] = { ...patch.translations[place.language], [place.name]: value };
    } else if (place.area === "links") {
      patch.links[place.name] = (value ?? []) as Links[string];
    } else {
      patch.data[place.name] = value;
    }
  }
  return patch;
}

/** The object with these edits, as the core takes it. Without any, someone who may only read can ask about it too. */
export function unsavedOf(
  { type, id, version }: Pick<CatalogueObject, "type" | "id" | "version">,
  edits: Edits,
): Unsaved {
  return { type, id, version, ...(Object.keys(edits).length > 0 && patchOf(edits)) };
}

/** Reads a stored buffer, leaving out anything that is not an edit. */
export function readEdits(stored: unknown): Edits {
  if (typeof stored !== "object" || stored === null) return {};
  return Object.fromEntries(Object.entries(stored).filter(([, edit]) => edit instanceof Object && "value" in edit));
}
