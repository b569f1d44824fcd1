/** A tenant's own texts, set against the messages and labels that they translate or replace. */
import type { Definition, MessageEntry } from "../api/generated";

export type Messages = Definition["messages"];

export const SHOWN = ["all", "labels", "missing", "own"] as const;
export type Shown = (typeof SHOWN)[number];

export function ownText(messages: Messages, language: string, id: string): string | undefined {
  const texts = messages[language];
  return texts && Object.hasOwn(texts, id) ? texts[id] : undefined;
}

/** An empty text brings the usual one back. */
export function withText(messages: Messages, language: string, id: string, text: string): Messages {
  const others = Object.entries(messages[language] ?? {}).filter(([other]) => other !== id);
  const texts = text === "" ? others : [...others, [id, text]];
  return texts.length > 0
    ? { ...messages, [language]: Object.fromEntries(texts) }
    : withoutLanguage(messages, language);
}

export function withoutLanguage(messages: Messages, language: string): Messages {
  return Object.fromEntries(Object.entries(messages).filter(([tag]) => tag !== language));
}

/** What users of this language see without a text of its own, if that is in their language at all. */
export function usualText({ messages, languages }: Definition, language: string, entry: MessageEntry): string | null {
  const [plain = language] = language.split("-");
  const inherited = plain === language ? undefined : ownText(messages, plain, entry.id);
  if (!entry.is_label) return inherited ?? entry.built_in;
  return inherited ?? ([language, plain].includes(languages.source) ? entry.original : null);
}

export function isMissing(definition: Definition, language: string, entry: MessageEntry): boolean {
  return (ownText(definition.messages, language, entry.id) ?? usualText(definition, language, entry)) === null;
}

export function matching(
  definition: Definition,
  language: string,
  entries: MessageEntry[],
  { shown, search }: { shown: Shown; search: string },
): MessageEntry[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const textsOf = (entry: MessageEntry): string[] =>
    [entry.id, entry.original, entry.built_in, ownText(definition.messages, language, entry.id)].map((text) =>
      (text ?? "").toLowerCase(),
    );
  const tests: Record<Shown, (entry: MessageEntry) => boolean> = {
    all: () => true,
    labels: (entry) => entry.is_label,
    missing: (entry) => isMissing(definition, language, entry),
    own: (entry) => ownText(definition.messages, language, entry.id) !== undefined,
  };
  // Whoever searches for "Offering" wants that word before the sentences that hold it.
  const isExact = (entry: MessageEntry): number => Number(textsOf(entry).includes(words.join(" ")) && words.length > 0);
  const isSeenDaily = ({ id, is_label }: MessageEntry): number =>
    Number(is_label) * 2 + Number(/^(type|state|field)-/.test(id));
  return entries
    .filter((entry) => tests[shown](entry) && words.every((word) => textsOf(entry).join("\n").includes(word)))
    .sort((a, b) => isExact(b) - isExact(a) || isSeenDaily(b) - isSeenDaily(a));
}
