import { suggestUserName } from "./userName";

const LONGEST = 60;

/** Suggests the name that other systems and expressions use, from a label. It has to start with a letter. */
export function suggestDeclaredName(label: string): string {
  const words = suggestUserName(label).replaceAll(".", "_");
  return words.replace(/^(?=\d)/, "n_").slice(0, LONGEST);
}
