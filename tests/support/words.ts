/** The built-in messages, for a test that works a screen in another language. */
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";

function sourceOf(language: string): string {
  const folder = resolve(import.meta.dirname, "../../locales", language);
  return readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
}

/** Arguments are isolated in Arabic, as they are on screen. */
export function wordsOf(language: string): (id: string, args?: Record<string, string | number>) => string {
  const functions = { LOWER: ([text]: unknown[]) => String(text) };
  const bundle = new FluentBundle(language, { useIsolating: language === "ar", functions });
  bundle.addResource(new FluentResource(sourceOf(language)));
  return (id, args) => {
    const pattern = bundle.getMessage(id)?.value;
    if (!pattern) throw new Error(`No message ${id} in ${language}`);
    return bundle.formatPattern(pattern, args);
  };
}

/** The ids that no word or key could be mistaken for. */
export function messageIds(): Set<string> {
  return new Set(sourceOf("en").match(/^[a-z]+-[\w-]+(?= =)/gm));
}
