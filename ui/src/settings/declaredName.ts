import { suggestUserName } from "./userName";

const LONGEST = 60;

/** Suggests the name that other systems and expressions use, from a label. It has to start with a letter. */
export function suggestDeclaredName(label: string): string {
  const words = suggestUserName(label).replaceAll(".", "_");
  return words.replace(/^(?=\d)/, "n_").slice(0, LONGEST);
}

/** A key has at most 40 characters, and may need a number after it. */
const LONGEST_STEM = 36;

/** A key for any label, unlike those that are `taken`. A label without Latin letters is called `fallback`. */
export function freeKey(label: string, fallback: string, taken: readonly string[]): string {
  const stem = suggestDeclaredName(label).slice(0, LONGEST_STEM).replace(/_$/, "") || fallback;
  const used = new Set(taken.map((key) => key.toLowerCase()));
  let key = stem;
  for (let number = 2; used.has(key); number++) key = `${stem}_${number}`;
  return key;
}
