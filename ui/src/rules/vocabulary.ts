import type { UseQueryResult } from "@tanstack/react-query";
import type { RuleKind, RuleVocabulary } from "../api/generated";
import { useApi } from "../api/queries";

/** The facts and outcomes of a kind of rule, in the user's language. Without a kind: the context and the triggers. */
export function useVocabulary(kind?: RuleKind | null, trigger?: string | null): UseQueryResult<RuleVocabulary> {
  return useApi(
    "rule.vocabulary",
    { kind: kind ?? undefined, trigger: trigger || undefined },
    // Another trigger changes only a few facts, which is no reason to take the form off the screen.
    {
      placeholderData: (last, query) => ((query?.queryKey[1] as { kind?: RuleKind })?.kind === kind ? last : undefined),
    },
  );
}
