/** Checks a tenant's pattern while it is typed. The core has the last word when it is applied. */
import { FluentBundle } from "@fluent/bundle";
import { resourceOf } from "../i18n/messages";

export function placeholdersOf(pattern: string): string[] {
  return [...new Set([...pattern.matchAll(/\{[^{}]*?\$([\w-]+)/g)].map(([, name = ""]) => name))];
}

const FORMS = ["zero", "one", "two", "few", "many", "other"];

/** The plural forms of a language's whole numbers, each with a number that takes it. */
export function pluralForms(language: string): Map<string, number> {
  const rules = new Intl.PluralRules(language);
  const numbers = [1, 5, 2, 3, 11, 100, 0];
  return new Map(
    FORMS.flatMap((form) => {
      const number = numbers.find((one) => rules.select(one) === form);
      return number === undefined ? [] : [[form, number]];
    }),
  );
}

export type Verdict =
  | { kind: "malformed" | "no-default" }
  | { kind: "unknown" | "misspelt" | "no-form"; name: string }
  | { kind: "fine"; samples: string[] };

/** A known placeholder without its braces or without its dollar sign. */
function misspelt(pattern: string, known: string[]): string | undefined {
  const outside = pattern.replace(/\{[^{}]*?\$[\w-]+[^{}]*?(\}|->)/g, "");
  return known.find((name) => new RegExp(`\\$${name}(?![\\w-])|\\{\\s*${name}\\s*\\}`).test(outside));
}

/** The samples show each placeholder by its name, and a pattern that chooses by number in each plural form. */
export function judge(pattern: string, original: string, language: string): Verdict {
  const bundle = new FluentBundle(language, { useIsolating: false, functions: { LOWER: ([text = ""]) => text } });
  bundle.addResource(resourceOf({ own: pattern }));
  const value = bundle.getMessage("own")?.value;
  if (!value) return { kind: /->\s*\[/.test(pattern) && !pattern.includes("*[") ? "no-default" : "malformed" };
  const known = placeholdersOf(original);
  const name = placeholdersOf(pattern).find((used) => !known.includes(used));
  if (name) return { kind: "unknown", name };
  const bare = misspelt(pattern, known);
  if (bare) return { kind: "misspelt", name: bare };
  const keysIn = (text: string): string[] => [...text.matchAll(/^\s*\*?\[\s*([^\]\s]+)/gm)].map(([, key = ""]) => key);
  const allowed = [...FORMS, ...keysIn(original)];
  const form =
    /\$count\s*->/.test(pattern) && keysIn(pattern).find((key) => !allowed.includes(key) && !/^\d/.test(key));
  if (form) return { kind: "no-form", name: form };
  const isCounted = (used: string): boolean =>
    used === "count" || new RegExp(`\\$${used}\\s*->[^}]*\\[(${FORMS.join("|")}|\\d)`).test(pattern);
  const sample = (count: number): string =>
    bundle.formatPattern(
      value,
      Object.fromEntries(known.map((used) => [used, isCounted(used) ? count : `‹${used}›`])),
      [],
    );
  const counts = [...pluralForms(language).values()];
  return { kind: "fine", samples: known.length > 0 ? [...new Set(counts.map(sample))] : [] };
}
