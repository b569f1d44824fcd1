/** Reads numbers as people type them. All of it is string work, so that no digit is lost. */
import type { Decimal } from "../api/generated";

export type Reading =
  | { kind: "empty" | "invalid" }
  | { kind: "number"; value: Decimal }
  | { kind: "ambiguous"; whole: Decimal; fraction: Decimal };

export function isDecimal(value: unknown): value is Decimal {
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
}

export function decimalMark(locale: string): string {
  return new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === "decimal")?.value ?? ".";
}

/** A decimal as it stands in an input. It has no grouping, so it always reads back as itself. */
export function toTyped(value: Decimal, mark: string): string {
  return value.replace(".", mark);
}

/** Digits in groups of three, or in the Indian groups of two, with one kind of separator. */
function ungroup(text: string): string | null {
  const grouped = /^[1-9]\d{0,2}([.,\s'’])(?:\d{3}\1)*\d{3}$/.test(text) || /^[1-9]\d?(?:,\d{2})+,\d{3}$/.test(text);
  return grouped || /^\d*$/.test(text) ? text.replace(/\D/g, "") : null;
}

/** Arabic, Persian and full-width digits and signs, as an Arabic or Japanese keyboard types them. */
function inLatinDigits(text: string, mark: string): string {
  return text
    .replace(/[\u061C\u200E\u200F\u2066-\u2069]/g, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[＋-．０-９]/g, (sign) => sign.normalize("NFKC"))
    .replaceAll("٬", " ")
    .replaceAll("٫", mark);
}

/** `mark` is the local decimal mark. The other mark is accepted wherever it can mean only one thing. */
export function readNumber(input: string, mark: string, integer = false): Reading {
  const [, minus, text = ""] = /^([-−])?\+?(.*)$/s.exec(inLatinDigits(input, mark).trim()) ?? [];
  if (!/\d/.test(text)) return { kind: input.trim() === "" ? "empty" : "invalid" };
  const join = (whole: string, fraction = ""): Decimal =>
    `${minus ? "-" : ""}${whole.replace(/^0+/, "") || "0"}${fraction && `.${fraction}`}`;

  const [, before = "", last, after = ""] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  const asWhole = ungroup(text);
  const wholePart = last && !before.includes(last) ? ungroup(before) : null;
  if (wholePart === null) return asWhole === null ? { kind: "invalid" } : { kind: "number", value: join(asWhole) };

  if (asWhole !== null && last !== mark) {
    if (integer) return { kind: "number", value: join(asWhole) };
    return { kind: "ambiguous", whole: join(asWhole), fraction: join(wholePart, after) };
  }
  return integer && after !== "" ? { kind: "invalid" } : { kind: "number", value: join(wholePart, after) };
}

// A private-use character marks text that could not be read. The buffer keeps it; the core never gets it.
const UNREAD = "\uE000";

export function markUnread(text: string): string {
  return UNREAD + text;
}

export function unreadText(value: string): string | null {
  return value.startsWith(UNREAD) ? value.slice(UNREAD.length) : null;
}

export function holdsUnread(value: unknown): boolean {
  return JSON.stringify(value ?? null).includes(`"${UNREAD}`);
}
