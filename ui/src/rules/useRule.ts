import { keepPreviousData, type UseQueryResult, useIsFetching } from "@tanstack/react-query";
import { createContext, useContext, useMemo, useRef } from "react";
import type { Inspection, RuleKind, RuleVocabulary, Summary } from "../api/generated";
import { useApi } from "../api/queries";
import { useEditor } from "../editor/useEditor";
import { holdsUnread } from "../i18n/numbers";

/** What every part of the rule's form needs to know. */
export interface RuleScope {
  kind: RuleKind;
  trigger: string | null;
  vocabulary: RuleVocabulary;
  /** The names of the objects whose codes the rule holds, by lower-case code. */
  names: ReadonlyMap<string, string>;
}

export const RuleContext = createContext<RuleScope | null>(null);

export function useRule(): RuleScope {
  const scope = useContext(RuleContext);
  if (!scope) throw new Error("useRule needs a rule with a kind");
  return scope;
}

/** What the core makes of the rule as it is being typed. */
export function useInspection(): UseQueryResult<Inspection> {
  const { settled } = useEditor();
  // Checking a long table takes a while, so a new question waits for the last answer instead of piling up behind it.
  const asked = useRef(settled);
  if (useIsFetching({ queryKey: ["rule.inspect"] }) === 0) asked.current = settled;
  const input = asked.current;
  const readable = useMemo(() => !holdsUnread(input), [input]);
  return useApi("rule.inspect", input, { enabled: readable, placeholderData: keepPreviousData, gcTime: 0 });
}

/** Names are remembered, because a rule that has a problem for a moment names nothing. */
export function useNames(objects: Summary[] | undefined): ReadonlyMap<string, string> {
  const known = useRef<ReadonlyMap<string, string>>(new Map());
  const fresh = (objects ?? []).filter(({ code }) => !known.current.has(code.toLowerCase()));
  if (fresh.length > 0) {
    known.current = new Map([...known.current, ...fresh.map(({ code, name }) => [code.toLowerCase(), name] as const)]);
  }
  return known.current;
}
