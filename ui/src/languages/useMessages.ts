import type { UseQueryResult } from "@tanstack/react-query";
import type { MessageList } from "../api/generated";
import { useApi } from "../api/queries";
import { builtInOf } from "../i18n/languages";

/** Every message and label, with the built-in texts that a language starts from. */
export function useMessages(language: string): UseQueryResult<MessageList> {
  return useApi("message.list", { language: builtInOf(language) ?? language });
}
