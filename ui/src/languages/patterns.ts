/** Checks a tenant's pattern while it is typed. The core has the last word when it is applied. */
import { FluentBundle } from "@fluent/bundle";
import { resourceOf } from "../i18n/messages";

export function placeholdersOf(pattern: string): string[] {
  return [...new Set([...pattern.matchAll(/\{[^{}]*?\$([\w-]+)/g)].map(([, name = ""]) => name))];
}

export type Verdict = { kind: "malformed" } | { kind: "unknown"; name: string } | { kind: "fine"; samples: string[] };

/** The samples show each placeholder by its name, and a pattern that chooses by number for one and for several. */
export function judge(pattern: string, original: string, language: string): Verdict {
  const bundle = new FluentBundle(language, { useIsolating: false, functions: { LOWER: ([text = ""]) => text } });
  bundle.addResource(resourceOf({ own: pattern }));
  const value = bundle.getMessage("own")?.value;
  if (!value) return { kind: "malformed" };
  const known = placeholdersOf(original);
  const name = placeholdersOf(pattern).find((used) => !known.includes(used));
  if (name) return { kind: "unknown", name };
  const isCounted = (used: string): boolean =>
    used === "count" || new RegExp(`\\$${used}\\s*->[^}]*\\[(one|other|\\d)`).test(pattern);
  const sample = (count: number): string =>
    bundle.formatPattern(
      value,
      Object.fromEntries(known.map((used) => [used, isCounted(used) ? count : `‹${used}›`])),
      [],
    );
  return { kind: "fine", samples: known.length > 0 ? [...new Set([1, 5].map(sample))] : [] };
}
