/** Prices in words. Nothing here computes an amount: that is the core's job. */

import type { Price, Tier } from "../api/generated";
import type { Format } from "../i18n/format";
import { listed } from "../lib/text";

export function isTiered({ model }: Pick<Price, "model">): boolean {
  return model === "graduated" || model === "volume";
}

export function unitOf({ t }: Format, price: Price): string {
  return price.unit || t("ui-price-default-unit");
}

/** "Monthly price", unless the price has a name of its own. */
export function priceTitle({ t }: Format, price: Price): string {
  return price.name || t("ui-price-title", { kind: price.kind === "recurring" ? (price.period ?? "") : price.kind });
}

/** The one amount of money that stands for a price: of tiers, the first. */
export function priceFigure(format: Format, price: Price): string {
  return format.money(isTiered(price) ? price.tiers?.[0]?.unit : price.amount, price.currency);
}

/** "€39.99" or "€0.10 per GB". */
export function priceAmount(format: Format, price: Price): string {
  const unit = unitOf(format, price);
  const amount = priceFigure(format, price);
  switch (price.model) {
    case "flat":
      return amount;
    case "percentage":
      return format.percent(price.amount);
    case "package":
      return format.t("ui-price-per-package", { amount, size: format.number(price.size), unit: price.unit || "none" });
    default:
      return format.t("ui-price-per-unit", { amount, unit });
  }
}

/** "/ month" or "once"; nothing for usage with no period. */
export function priceCadence({ t }: Format, price: Price): string {
  if (price.kind === "one_time") return t("ui-price-once");
  return price.period ? t("ui-price-cadence", { period: price.period }) : "";
}

export function priceText(format: Format, price: Price): string {
  const text = `${priceAmount(format, price)} ${priceCadence(format, price)}`.trim();
  return isTiered(price) ? listed(format.t, [text, format.t("ui-price-tiered")]) : text;
}

function tierText(format: Format, price: Price, tier: Tier, previous: Tier | undefined): string {
  const { t } = format;
  const above = previous ? t("ui-tier-above", { bound: format.number(previous.up_to) }) : t("ui-tier-any");
  const range = tier.up_to == null ? above : t("ui-tier-up-to", { bound: format.number(tier.up_to) });
  const each = t("ui-price-per-unit", { amount: format.money(tier.unit, price.currency), unit: unitOf(format, price) });
  const hasFee = /[1-9]/.test(tier.flat ?? "");
  const value = hasFee ? `${each} + ${format.money(tier.flat, price.currency)}` : each;
  return t("ui-labelled", { label: range, value });
}

/** What `priceText` leaves out: a line for each tier, or the free quantity. */
export function priceDetails(format: Format, price: Price): string[] {
  if (isTiered(price)) {
    // A tier that is still being typed has nothing to say yet.
    return (price.tiers ?? []).flatMap((tier, at, all) =>
      tier.unit && (tier.up_to != null || (at === all.length - 1 && all[at - 1]?.up_to !== null))
        ? tierText(format, price, tier, all[at - 1])
        : [],
    );
  }
  return /[1-9]/.test(price.free ?? "") ? [format.t("ui-price-first-free", { count: format.number(price.free) })] : [];
}
