const ARABIC = /\p{Script=Arabic}/u;
const NON_JOINER = "\u200c";

export function initials(name: string): string {
  // Most Arabic family names start with the article, and two joined letters would read as a word.
  const words = name.split(/\s+/, 2).map((word, index) => (index > 0 ? word.replace(/^ال(?=..)/, "") : word));
  return words.map((word) => [...word][0]?.toUpperCase()).join(ARABIC.test(name) ? NON_JOINER : "");
}
