/** A tenant's own texts, set against the messages and labels that they translate or replace. */
import type { Definition, MessageEntry } from "../api/generated";
import { folded } from "../lib/text";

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

const MOST_SEEN_FIRST = ["type-", "state-", "field-", "ui-", ""];

export function matching(
  definition: Definition,
  language: string,
  entries: MessageEntry[],
  { shown, search, familiar }: { shown: Shown; search: string; familiar: Map<string, string> },
): MessageEntry[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  const textsOf = ({ id, original, built_in }: MessageEntry): string[] =>
    [id, original, built_in, familiar.get(id), ownText(definition.messages, language, id)].map((text) =>
      folded(text ?? ""),
    );
  const tests: Record<Shown, (entry: MessageEntry) => boolean> = {
    all: () => true,
    labels: (entry) => entry.is_label,
    missing: (entry) => isMissing(definition, language, entry),
    own: (entry) => ownText(definition.messages, language, entry.id) !== undefined,
  };
  const rankOf = ({ id, is_label }: MessageEntry): number =>
    is_label ? -1 : MOST_SEEN_FIRST.findIndex((start) => id.startsWith(start));
  return (
    entries
      .filter(tests[shown])
      .map((entry) => ({ entry, texts: words.length > 0 ? textsOf(entry) : [] }))
      .filter(({ texts }) => words.every((word) => texts.some((text) => text.includes(word))))
      // Whoever searches for "Offering" wants that word before the sentences that hold it.
      .map(({ entry, texts }) => ({ entry, exact: Number(texts.includes(words.join(" "))), rank: rankOf(entry) }))
      .sort((a, b) => b.exact - a.exact || a.rank - b.rank)
      .map(({ entry }) => entry)
  );
}
