/** Translations that are typed and not yet saved. They outlast a change of page and a reload. */
import type { CatalogueObject } from "../api/generated";
import { call } from "../api/transport";
import { rememberedStore, type Store } from "../lib/store";

export interface Typed {
  text: string;
  /** The saved translation that it replaces. */
  was: string;
}

export interface Pending {
  id: string;
  name: string;
  language: string;
  fields: Record<string, Typed>;
}

/** By catalogue and user. */
export const pendings: Store<Record<string, Pending[] | undefined>> = rememberedStore(
  sessionStorage,
  "offerloom.translations",
  {},
);

export function savedText(object: CatalogueObject, language: string, field: string): string {
  return object.translations[language]?.[field] ?? "";
}

export function pendingOf(all: Pending[], id: string, language: string): Pending | undefined {
  return all.find((one) => one.id === id && one.language === language);
}

/** Puts `next` in place of what was typed for its object and language. Without fields, that is dropped. */
export function withPending(all: Pending[], next: Pending): Pending[] {
  const old = pendingOf(all, next.id, next.language);
  return [...all.filter((one) => one !== old), ...(Object.keys(next.fields).length > 0 ? [next] : [])];
}

export function withTyped(pending: Pending, field: string, text: string, saved: string): Pending {
  const { [field]: before, ...others } = pending.fields;
  return { ...pending, fields: text === saved ? others : { ...others, [field]: { text, was: before?.was ?? saved } } };
}

export type Outcome = { kind: "saved"; isNewVersion: boolean } | { kind: "overtaken"; rebased: Pending };

/** Saves onto the newest version, unless a colleague has changed one of the same translations meanwhile. */
export async function savePending(pending: Pending): Promise<Outcome> {
  const { id, language } = pending;
  const { object } = await call("object.open", { id });
  const fields = Object.entries(pending.fields).map(([name, typed]) => ({
    ...typed,
    name,
    now: savedText(object, language, name),
  }));
  if (fields.some(({ was, now, text }) => now !== was && now !== text)) {
    const rebased = Object.fromEntries(fields.map(({ name, text, now }) => [name, { text, was: now }]));
    return { kind: "overtaken", rebased: { ...pending, fields: rebased } };
  }
  const { version, revision, revision_id, origin } = object;
  const texts = Object.fromEntries(fields.map(({ name, text }) => [name, text.trim() === "" ? null : text]));
  const saved = await call("object.update", {
    id,
    version,
    revision,
    revision_id,
    origin,
    translations: { [language]: texts },
  });
  return { kind: "saved", isNewVersion: saved.origin !== origin };
}
