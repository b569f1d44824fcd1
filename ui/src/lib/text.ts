/** Comparing and joining words in any of the app's languages. */
import type { Translate } from "../i18n/format";

const ALIKE: Record<string, string> = { ß: "ss", œ: "oe", "’": "'", ى: "ي", ة: "ه" };
const KATAKANA_OFFSET = 0x60;

/** Text as a search compares it: without case, accents, Arabic vowel signs, width or the kind of kana. */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036F]|[\u064B-\u065F]|[\u0640\u2066-\u2069]/g, "")
    .replace(/[ßœ’ىة]/g, (letter) => ALIKE[letter] ?? letter)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .normalize("NFC");
}

export function hasWords(text: string, typed: string): boolean {
  const within = folded(text);
  return folded(typed)
    .split(/\s+/)
    .every((word) => within.includes(word));
}

/** Items with the language's own comma between them, and no "and". */
export function listed(t: Translate, items: string[]): string {
  return items.join(t("ui-comma"));
}

/** Keeps words such as "5 GB" in order on a right-to-left page, where there is no room for a `<bdi>`. */
export function isolated(text: string): string {
  const isForeign = globalThis.document?.dir === "rtl" && !/[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(text);
  return isForeign ? `\u2068${text}\u2069` : text;
}
