/** A change in business words: "Monthly price €39.99 → €44.99 (+12.5%)". */
import type { Change, Data, Field, ObjectType, Price, Summary } from "../api/generated";
import type { Format } from "../i18n/format";
import { isBlank } from "../lib/collections";
import { findField, labelOf } from "../model/definitions";
import { priceAmount, priceCadence, priceDetails, priceText, priceTitle } from "../model/prices";
import { recordParts, valueText } from "../model/values";

export interface Wording {
  label: string;
  before: string | null;
  after: string | null;
  percent?: string;
  /** For a change that has no before and after. */
  note?: string;
  /** Long text, in which only the changed words are marked. */
  prose?: boolean;
  /** Text of several lines, such as a decision table, in which whole lines are marked. */
  lines?: boolean;
}

/** In changes and clashes, its values come from the core as sentences. */
export function isWorded({ kind }: Field): boolean {
  return ["condition", "outcome", "decision_table", "situation"].includes(kind);
}

type Sides<T> = { before?: T | null; after?: T | null };

function sides<T>({ before, after }: Sides<T>, text: (value: T) => string): Pick<Wording, "before" | "after"> {
  return { before: isBlank(before) ? null : text(before as T), after: isBlank(after) ? null : text(after as T) };
}

/** A label for several states of one price, and a way to write each that shows how they differ. */
export function priceWords(format: Format, prices: Price[]): { label: string; text: (price: Price) => string } {
  const differs = (text: (format: Format, price: Price) => string): boolean =>
    new Set(prices.map((price) => text(format, price))).size > 1;
  const either = prices.at(-1) as Price;
  // "Monthly price" already says how often; a price with a name of its own does not.
  const withCadence = Boolean(either.name) || either.kind === "usage" || differs(priceCadence);
  const text = (price: Price): string => {
    const details = priceDetails(format, price);
    const amount = (withCadence ? priceText : priceAmount)(format, price);
    const heading = price.tiers?.length
      ? `${format.t(`ui-model-${price.model}`)} ${priceCadence(format, price)}`.trim()
      : amount;
    return [differs(priceTitle) && priceTitle(format, price), heading, ...details].filter(Boolean).join("\n");
  };
  const label = either.name ? format.t("ui-price-named", { name: either.name }) : priceTitle(format, either);
  return { label, text };
}

function priceWording(format: Format, change: Sides<Price>): Wording {
  const prices = [change.before, change.after].filter((price) => price != null);
  const { label, text } = priceWords(format, prices);
  return { label, ...sides(change, text) };
}

function recordWording(format: Format, field: Field, change: Sides<Data>): Wording {
  // A record of one column has nothing to stand beside its title.
  if (field.fields?.length === 1) {
    return { label: format.t(field.label), ...sides(change, (record) => recordParts(format, field, record)[0]) };
  }
  const [label] = recordParts(format, field, change.after ?? change.before ?? {});
  return { label, ...sides(change, (record) => recordParts(format, field, record)[1]) };
}

function linkText(change: Sides<Summary>): (summary: Summary) => string {
  return ({ name, version }) => (change.before && change.after ? `${name} ${version}` : name);
}

export function wordChange(format: Format, type: ObjectType | undefined, change: Change): Wording {
  const name = change.kind === "link" ? change.link : change.field;
  const label = format.t(labelOf(type, name));
  const field = findField(type, name) ?? ({ name, kind: "text" } as Field);
  const percent =
    "percent" in change && change.percent != null ? format.percent(change.percent, "exceptZero") : undefined;
  switch (change.kind) {
    case "link":
      return { label, ...sides(change, linkText(change)) };
    case "record":
      return recordWording(format, field, change);
    case "price":
      return { ...priceWording(format, change), percent };
    case "field": {
      const language = change.language ? ` (${format.language(change.language)})` : "";
      return {
        label: label + language,
        percent,
        prose: field.multiline || isWorded(field),
        lines: field.kind === "decision_table",
        ...sides(change, (value) => valueText(format, field, value)),
      };
    }
    default:
      return { label, before: null, after: null, note: format.t("ui-reordered") };
  }
}
