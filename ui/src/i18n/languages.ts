import type { AddedLanguage } from "../api/generated";

export const ENGLISH = "en";
export const BUILT_IN: readonly string[] = [ENGLISH, "de", "fr", "es", "ja", "ar"];

/** The built-in language that a tag such as de-CH is a form of. */
export function builtInOf(tag: string): string | undefined {
  return BUILT_IN.find((language) => language === tag.split("-")[0]);
}

export function allLanguages(added: AddedLanguage[]): string[] {
  return [...BUILT_IN, ...added.map(({ tag }) => tag)];
}

export function isWrittenRightToLeft(tag: string): boolean {
  return /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b|-(Arab|Hebr)\b/.test(tag);
}

export function isRightToLeft(tag: string, added: AddedLanguage[]): boolean {
  const own = added.find((language) => language.tag === tag);
  return own ? own.right_to_left === true : isWrittenRightToLeft(tag);
}

/** A tag in its usual spelling, such as pt-BR for PT_br. Undefined where it is none. */
export function usualTag(text: string): string | undefined {
  const tag = text.trim().replaceAll("_", "-");
  const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag);
  return isTag ? Intl.getCanonicalLocales(tag)[0] : undefined;
}

/** French and Spanish write a language's name in lower case, but not where it stands alone. */
export function capitalised(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** A language's name in that language, so that anyone can find their own. */
export function ownName(tag: string, added: AddedLanguage[] = []): string {
  const name = new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
  const capitalised = name === tag ? name : name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
  return added.find((language) => language.tag === tag)?.name ?? capitalised;
}

/** How numbers and dates look: by the system's regional form of the language, such as en-GB. */
export function localeFor(language: string): string {
  const regional = globalThis.navigator?.languages.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag));
  const locale = regional ?? language;
  // The core's sentences have these digits and this calendar, and one screen should not mix two.
  const { numberingSystem, calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return numberingSystem === "latn" && calendar === "gregory" ? locale : `${locale}-u-ca-gregory-nu-latn`;
}
