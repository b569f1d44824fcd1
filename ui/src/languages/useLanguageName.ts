import type { Definition } from "../api/generated";
import { useFormat } from "../i18n/useFormat";

/** Names a language in the user's own, or as the tenant has named it where the system knows no name. */
export function useLanguageName({ languages }: Definition): (tag: string) => string {
  const { language } = useFormat();
  return (tag) => (language(tag) === tag && languages.added.find((added) => added.tag === tag)?.name) || language(tag);
}
