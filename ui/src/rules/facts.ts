import type { FactKind, FactView, OperatorView } from "../api/generated";
import type { Format } from "../i18n/format";
import { unreadText } from "../i18n/numbers";

/** Whether the name of a characteristic has to follow the fact's own. */
export function isOpen(fact: FactView): boolean {
  return fact.name.endsWith(".");
}

export function findFact(facts: FactView[], name: string): FactView | undefined {
  return facts.find((fact) => (isOpen(fact) ? name.startsWith(fact.name) : fact.name === name));
}

export function characteristicOf(fact: FactView, name: string): string {
  return isOpen(fact) ? name.slice(fact.name.length) : "";
}

export function operatorOf(fact: FactView | undefined, op: string): OperatorView | undefined {
  return fact?.operators.find((operator) => operator.op === op);
}

/** The values that still make sense under another operator. */
export function carryValues(values: string[], from: OperatorView | undefined, to: OperatorView): string[] {
  return from && from.value_kind !== to.value_kind ? [] : values.slice(0, to.count ?? undefined).filter(Boolean);
}

/** One value of a fact in the user's words. */
export function factValueText(format: Format, fact: FactView, kind: FactKind, value: string): string {
  if (kind === "number") return unreadText(value) ?? [format.number(value), fact.unit].filter(Boolean).join(" ");
  if (kind === "date") return format.date(value);
  if (kind === "boolean") return format.t(value === "true" ? "ui-yes" : "ui-no");
  return fact.choices.find((choice) => choice.value === value)?.label ?? value;
}
