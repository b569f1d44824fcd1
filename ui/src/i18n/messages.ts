import { FluentBundle, type FluentFunction, FluentResource } from "@fluent/bundle";
import type { Appearance } from "../api/generated";
import type { Translate } from "./format";
import { ENGLISH, localeFor } from "./languages";

const files = import.meta.glob<string>("../../../locales/*/{configuration,model,ui,ui-*}.ftl", {
  query: "?raw",
  import: "default",
});
const resources = new Map<string, FluentResource>();

/** For a type's name inside an English sentence. Abbreviations keep their capitals. */
const LOWER: FluentFunction = ([text]) => String(text).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());

/** Fetches a built-in language, which `translator` then has. */
export async function loadMessages(language: string): Promise<void> {
  if (resources.has(language)) return;
  const own = Object.entries(files).filter(([path]) => path.includes(`/locales/${language}/`));
  const sources = await Promise.all(own.map(([, load]) => load()));
  resources.set(language, new FluentResource(sources.join("\n")));
}

/** A tenant writes a pattern without the id and the indentation that it has in a file. */
export function resourceOf(patterns: Record<string, string>): FluentResource {
  const entries = Object.entries(patterns).map(([id, text]) => `${id} = ${text.trim().replace(/\r?\n/g, "\n    ")}`);
  return new FluentResource(entries.join("\n"));
}

export type Texts = Pick<Appearance, "language" | "fallback" | "messages" | "labels">;

/** What is no message is a tenant's own label, and is shown translated or else as it was typed. */
export function translator({ language, fallback, messages, labels }: Texts, isRightToLeft: boolean): Translate {
  const overrides = resourceOf(messages);
  const bundleOf = (grammar: string, builtIn: string): FluentBundle => {
    const bundle = new FluentBundle(localeFor(grammar), { useIsolating: isRightToLeft, functions: { LOWER } });
    for (const resource of [resources.get(builtIn), overrides]) {
      if (resource) bundle.addResource(resource, { allowOverrides: true });
    }
    return bundle;
  };
  const usual = bundleOf(fallback, fallback);
  // An added language counts its plurals in its own way.
  const own = language === fallback ? usual : bundleOf(language, fallback);
  const words = new Map(Object.entries(labels));
  return (id, args) => {
    const bundle = Object.hasOwn(messages, id) ? own : usual;
    const pattern = words.get(id) ?? bundle.getMessage(id)?.value ?? id;
    if (pattern === id && id.startsWith("ui-")) console.warn(`No message ${id} in ${fallback}`);
    return bundle.formatPattern(pattern, args, []);
  };
}

/** A built-in language as it is for a tenant without texts of its own. */
export function plainTexts(language: string = ENGLISH): Texts {
  return { language, fallback: language, messages: {}, labels: {} };
}
