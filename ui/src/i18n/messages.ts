import { FluentBundle, type FluentFunction, FluentResource } from "@fluent/bundle";

const sources = import.meta.glob<string>("../../../locales/*/{model,ui,ui-*}.ftl", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** For a type's name inside an English sentence. Abbreviations keep their capitals. */
const LOWER: FluentFunction = ([text]) => String(text).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());

export function isRightToLeft(language: string): boolean {
  return ["ar", "fa", "he", "ur"].includes(language);
}

export function bundleFor(language: string, locale: string): FluentBundle {
  const bundle = new FluentBundle(locale, { useIsolating: isRightToLeft(language), functions: { LOWER } });
  for (const [path, source] of Object.entries(sources)) {
    if (path.includes(`/locales/${language}/`)) bundle.addResource(new FluentResource(source));
  }
  return bundle;
}
