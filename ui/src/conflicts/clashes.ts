/** What both sides changed, in business words, and how it relates to the rest of the change. */
import type { Change, Clash, Conflict, Data, Field, ObjectType, Price, Summary } from "../api/generated";
import type { Format } from "../i18n/format";
import { isBlank, same } from "../lib/collections";
import { findField, labelOf } from "../model/definitions";
import { recordParts, valueText } from "../model/values";
import { priceWords } from "../review/wording";

export interface ClashWords {
  label: string;
  /** Null where that side has no value. */
  text: (side: "base" | "mine" | "theirs") => string | null;
}

function valuesOf<T>({ base, theirs, mine }: Clash): T[] {
  return [base, theirs, mine].filter((value) => !isBlank(value)) as T[];
}

function words<T>(clash: Clash, label: string, text: (value: T) => string): ClashWords {
  return { label, text: (side) => (isBlank(clash[side]) ? null : text(clash[side] as T)) };
}

export function wordClash(format: Format, type: ObjectType | undefined, clash: Clash): ClashWords {
  const label = format.t(labelOf(type, clash.field));
  const field = findField(type, clash.field) ?? ({ name: clash.field, kind: "text" } as Field);
  switch (clash.kind) {
    case "price": {
      const price = priceWords(format, valuesOf<Price>(clash));
      return words(clash, price.label, price.text);
    }
    case "record": {
      const [title] = recordParts(format, field, valuesOf<Data>(clash)[0] ?? {});
      return words<Data>(clash, title, (record) => recordParts(format, field, record)[1]);
    }
    case "link":
      return words<Summary[]>(clash, label, (all) => all.map(({ name, version }) => `${name} ${version}`).join("\n"));
    default: {
      const language = clash.language ? ` (${format.language(clash.language)})` : "";
      return words(clash, label + language, (value) => valueText(format, field, value));
    }
  }
}

function covers(clash: Clash, change: Change): boolean {
  if (change.kind === "order" || (change.kind === "link" ? change.link : change.field) !== clash.field) return false;
  if (clash.kind === "field") return same(clash.language, change.kind === "field" ? change.language : null);
  if (change.kind !== "link") return same(change.before, clash.base) && same(change.after, clash.mine);
  const { id } = change.after ?? change.before ?? {};
  return valuesOf<Summary[]>(clash).some((targets) => targets.some((target) => target.id === id));
}

/** The changes that need no choice. */
export function undisputed(changes: Change[], clashes: Clash[]): Change[] {
  return changes.filter((change) => !clashes.some((clash) => covers(clash, change)));
}

export type Draft = Pick<Conflict, "data" | "links">;

/** A list with my entry giving way to theirs. Either can be missing. */
function swap<T>(list: T[], isMine: (entry: T) => boolean, theirs: T[]): T[] {
  return list.some(isMine) ? list.flatMap((entry) => (isMine(entry) ? theirs : [entry])) : [...list, ...theirs];
}

/** The draft with their side of a clash, so that correcting a field does not undo that choice. */
export function yieldTo({ data, links }: Draft, { kind, field, language, mine, theirs }: Clash): Draft {
  if (language) return { data, links };
  if (kind === "field") return { data: { ...data, [field]: theirs }, links };
  if (kind !== "link") {
    const list = swap((data[field] ?? []) as unknown[], (entry) => same(entry, mine), theirs ? [theirs] : []);
    return { data: { ...data, [field]: list }, links };
  }
  const [my, their] = [mine, theirs].map((side) => (side ?? []) as Summary[]) as [Summary[], Summary[]];
  const targets = their.map(({ id, version }) => ({ id, version }));
  const list = swap(links[field] ?? [], ({ id }) => my.some((target) => target.id === id), targets);
  return { data, links: { ...links, [field]: list } };
}
