import type { Currency, Decimal } from "../api/generated";
import { isDecimal } from "./numbers";

export type Translate = (id: string, args?: Record<string, string | number>) => string;

/** Everything needed to put a value into the user's words. */
export interface Format {
  t: Translate;
  number(value: Decimal | number | null | undefined): string;
  money(amount: Decimal | null | undefined, currency: string, sign?: "exceptZero"): string;
  percent(value: Decimal | null | undefined, sign?: "auto" | "exceptZero"): string;
  date(isoDate: string): string;
  time(instant: string): string;
  ago(instant: string, now?: number): string;
  list(items: string[]): string;
  language(code: string): string;
}

export const NOTHING = "—";

const STEPS: [Intl.RelativeTimeFormatUnit, number][] = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];
const WEEK = 7 * 86_400_000;

// Making a formatter costs far more than using one, and a list asks for hundreds.
const numberFormats = new Map<string, Intl.NumberFormat>();

/** Intl reads a decimal string exactly, so no amount passes through a float. */
function exact(locale: string, value: unknown, options: Intl.NumberFormatOptions): string {
  if (!isDecimal(value)) return NOTHING;
  const key = locale + JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: 20, ...options });
  numberFormats.set(key, format);
  // In Arabic "US$" comes last, and without a mark after it the sign would jump to its other side.
  return format.format(value as Intl.StringNumericLiteral).replace(/^\u200F.*[A-Z][$£¥]$/, "$&\u200E");
}

export function createFormat(t: Translate, locale: string, currencies: Currency[]): Format {
  let dates: Record<"day" | "localDay" | "time", Intl.DateTimeFormat> | undefined;
  const show = (style: "day" | "localDay" | "time", text: string): string => {
    dates ??= {
      day: new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" }),
      localDay: new Intl.DateTimeFormat(locale, { dateStyle: "medium" }),
      time: new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" }),
    };
    return Number.isNaN(Date.parse(text)) ? text : dates[style].format(new Date(text));
  };
  return {
    t,
    number: (value) => exact(locale, String(value), {}),
    money(amount, currency, signDisplay): string {
      const minimumFractionDigits = currencies.find(({ code }) => code === currency)?.minor_units;
      if (!/^[A-Z]{3}$/.test(currency)) return exact(locale, amount, {});
      return exact(locale, amount, { style: "currency", currency, minimumFractionDigits, signDisplay });
    },
    percent: (value, signDisplay = "auto") => exact(locale, value, { style: "unit", unit: "percent", signDisplay }),
    date: (isoDate) => show("day", isoDate),
    time: (instant) => show("time", instant),
    ago(instant, now = Date.now()): string {
      const distance = Date.parse(instant) - now;
      if (!(Math.abs(distance) < WEEK)) return show("localDay", instant);
      const step = STEPS.find(([, size]) => Math.abs(distance) >= size);
      if (!step) return t("ui-just-now");
      return new Intl.RelativeTimeFormat(locale).format(Math.trunc(distance / step[1]), step[0]);
    },
    list: (items) => new Intl.ListFormat(locale, { type: "conjunction" }).format(items),
    language: (code) => new Intl.DisplayNames(locale, { type: "language" }).of(code) ?? code,
  };
}
