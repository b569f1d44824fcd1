/** Which language the page speaks, and with whose texts. */
import type { AddedLanguage, Appearance } from "../api/generated";
import { preferences } from "../app/preferences";
import { createStore, type Store } from "../lib/store";
import { builtInOf, ENGLISH } from "./languages";
import { loadMessages, plainTexts, type Texts } from "./messages";

export interface Speech extends Texts, Pick<Appearance, "added_languages"> {
  /** What the core was asked for. Every call asks the same, so that its sentences match the page. */
  asked: string;
}

const NONE: AddedLanguage[] = [];

export const speech: Store<Speech> = createStore<Speech>({ ...plainTexts(), added_languages: NONE, asked: ENGLISH });

/** Texts that an administrator is trying out, and has not applied. */
export const triedTexts: Store<Pick<Texts, "messages" | "labels"> | undefined> = createStore<
  Pick<Texts, "messages" | "labels"> | undefined
>(undefined);

/** Until a tenant is known, and where it cannot be reached. */
export async function speakBuiltIn(): Promise<void> {
  const wanted = [preferences.get().language ?? [], navigator.languages].flat();
  const language = wanted.map(builtInOf).find(Boolean) ?? ENGLISH;
  await loadMessages(language);
  speech.set({ ...plainTexts(language), added_languages: NONE, asked: language });
}

/** The user's choice if the tenant has that language, or else the tenant's default, or else the system's. */
export async function negotiate(
  chosen: string | undefined,
  system: readonly string[],
  ask: (language: string) => Promise<Appearance>,
): Promise<Appearance & Speech> {
  const answerTo = async (asked: string): Promise<Appearance & Speech> => ({ ...(await ask(asked)), asked });
  const ofSystem = system.join(",") || ENGLISH;
  let answer = await answerTo(chosen ?? ofSystem);
  if (answer.language !== chosen) {
    const next = answer.default_language ?? ofSystem;
    if (next !== answer.asked) answer = await answerTo(next);
  }
  await loadMessages(answer.fallback);
  return answer;
}
