/** Changing a price's kind or model, keeping what still applies and dropping what the core would refuse. */
import type { Price, Tier } from "../api/generated";
import { isTiered } from "../model/prices";

export function newPrice(existing: Price[], defaultCurrency: string): Price {
  const currency = existing[0]?.currency ?? defaultCurrency;
  if (existing.some(({ kind }) => kind === "recurring")) return { kind: "one_time", currency, model: "flat" };
  return { kind: "recurring", period: "month", currency, model: "flat" };
}

export function withKind(price: Price, kind: Price["kind"]): Price {
  const period = kind === "recurring" ? (price.period ?? "month") : price.period;
  return { ...price, kind, period: kind === "one_time" ? undefined : period };
}

export function withModel(price: Price, model: Price["model"]): Price {
  const { amount, size, free, tiers, ...rest } = price;
  // A percentage and an amount of money are never the same number.
  const carried =
    (price.model === "percentage") === (model === "percentage") ? (amount ?? tiers?.[0]?.unit) : undefined;
  if (isTiered({ model }))
    return { ...rest, model, tiers: tiers?.length ? tiers : withTier([{ up_to: null, unit: carried ?? "" }]) };
  const unit = model === "flat" || model === "percentage" ? undefined : rest.unit;
  return { ...rest, model, unit, amount: carried || undefined, ...(model === "package" && { size, free }) };
}

/** The old last tier now needs a bound, and the new one is open. */
export function withTier(tiers: Tier[]): Tier[] {
  return [...tiers, { up_to: null, unit: "" }];
}

export function withoutTier(tiers: Tier[], index: number): Tier[] {
  return tiers
    .filter((_, at) => at !== index)
    .map((tier, at, all) => (at === all.length - 1 ? { ...tier, up_to: null } : tier));
}
