import { useQuery } from "@tanstack/react-query";
import type { Block, Inspection, Unsaved } from "../api/generated";
import { apiQuery } from "../api/queries";
import type { Editor } from "../editor/useEditor";
import { holdsUnread } from "../i18n/numbers";
import { soleExpression } from "./blocks";

/** The buffer holds a condition in the form in which it was last edited. */
export type When = Block | string | null;

/** Asks about the condition alone, so that the answer stays good while the rest of the rule is typed. */
export function conditionInput({ object, value, canEdit }: Editor): Unsaved {
  const { type, id, version } = object;
  const data = { kind: value("kind"), trigger: value("trigger"), when: value("when"), table: null };
  return canEdit("when") ? { type, id, version, data } : { type, id, version };
}

/** An expression that the core cannot read is one line of code. */
export function blockFrom(source: string, inspection: Inspection): Block {
  return inspection.condition ?? { expression: source };
}

export interface Forms {
  /** Undefined while the core is being asked. */
  block: Block | null | undefined;
  /** Null where the builder has a line that is not finished, so that there is no expression yet. */
  expression: string | null | undefined;
  error: unknown;
}

/** The condition in the form that is `wanted`. Only the core converts between the two. */
export function useCondition(editor: Editor, wanted: "blocks" | "expression"): Forms {
  const when = editor.value<When>("when") || null;
  const isText = typeof when === "string";
  const unread = holdsUnread(when);
  const asked = apiQuery("rule.inspect", conditionInput(editor));
  const { data, error } = useQuery({
    ...asked,
    queryKey: [...asked.queryKey, isText && when],
    enabled: when !== null && !unread && isText === (wanted === "blocks"),
  });
  if (when === null) return { block: null, expression: "", error: null };
  if (isText) return { block: data && blockFrom(when, data), expression: when, error };
  const broken = data?.problems.some(({ path }) => path?.startsWith("when"));
  const written = data && (broken ? soleExpression(when) : (data.expression ?? ""));
  return { block: when, expression: unread ? null : written, error };
}
