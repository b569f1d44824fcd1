/** What can be typed next in an expression. It only looks at the words before the cursor; the core does the reading. */
import type { FactView, RuleVocabulary } from "../api/generated";
import { isOpen } from "./facts";

export interface Suggestion {
  label: string;
  detail?: string;
  apply?: string;
}

export interface Suggestions {
  /** Where the text that they replace starts. */
  from: number;
  /** The cursor is inside quotes. */
  quoted: boolean;
  options: Suggestion[];
  /** The types whose codes would fit as well. */
  types: string[];
}

const KEYWORDS = ["and", "or", "not", "in", "true", "false", "null"];

/** The text of a string literal after its opening quote. */
export function closing(text: string): string {
  return JSON.stringify(text).slice(1);
}

/** The fact that was named last, and for a characteristic its name. */
function lastFact(before: string, facts: FactView[]): { fact: FactView; characteristic?: string } | undefined {
  const mentions = [...before.matchAll(/"(?:[^"\\]|\\.)*"|([A-Za-z_][\w.]*)(?:\["([^"]*)"\])?/g)].reverse();
  for (const [, word, characteristic] of mentions) {
    const fact = facts.find(({ name }) => name === word || name === `${word}.`);
    if (fact) return { fact, characteristic };
  }
  return undefined;
}

export function suggest(before: string, { facts, functions, characteristics }: RuleVocabulary): Suggestions {
  const [, outside = "", inside] = /^((?:[^"]|"(?:[^"\\]|\\.)*")*)(?:"(.*))?$/s.exec(before) ?? [];
  if (inside !== undefined) {
    const { fact, characteristic } = lastFact(outside, facts) ?? {};
    const isName = outside.endsWith(".characteristics[");
    const texts = isName ? Object.keys(characteristics) : (characteristics[characteristic ?? ""] ?? []);
    const options = [
      ...texts.map((label) => ({ label, apply: closing(label) + (isName ? "]" : "") })),
      ...(fact?.choices ?? []).map(({ value, label }) => ({ label: value, detail: label, apply: closing(value) })),
    ];
    return { from: outside.length + 1, quoted: true, options, types: fact?.refers_to ?? [] };
  }
  const options = [
    ...facts.map((fact) =>
      isOpen(fact)
        ? { label: fact.name.slice(0, -1), detail: fact.title, apply: `${fact.name.slice(0, -1)}["` }
        : { label: fact.name, detail: fact.title },
    ),
    ...functions.map((example) => ({ label: example, apply: example.replace(/\([^)].*/, "(") })),
    ...KEYWORDS.map((label) => ({ label })),
  ];
  return { from: before.search(/(?:[A-Za-z_][\w.]*)?$/), quoted: false, options, types: [] };
}
