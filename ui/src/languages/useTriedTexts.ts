import { useEffect } from "react";
import type { Draft } from "../configuration/useDraft";
import { speech, triedTexts } from "../i18n/speech";
import { useStore } from "../lib/store";
import { useDebounced } from "../lib/useDebounced";
import { useMessages } from "./useMessages";

/** While the editor is open, the app itself is the preview of the texts in the user's language. */
export function useTriedTexts({ parts, view }: Draft): void {
  const { language, messages, labels } = useStore(speech);
  const entries = useMessages(language).data?.items;
  const drafted = useDebounced(parts.messages, 300);
  const applied = view.definition.messages[language];
  useEffect(() => {
    if (!drafted || !entries) return;
    const tried = { messages: { ...messages }, labels: { ...labels } };
    const texts = new Map(Object.entries(drafted[language] ?? {}));
    for (const { id, is_label } of entries) {
      const [text, kept] = [texts.get(id), is_label ? tried.labels : tried.messages];
      if (text !== undefined) kept[id] = text;
      else if (applied?.[id]) delete kept[id];
    }
    triedTexts.set(tried);
    return () => triedTexts.set(undefined);
  }, [drafted, entries, applied, language, messages, labels]);
}
