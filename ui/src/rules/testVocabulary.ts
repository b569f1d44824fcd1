import type { FactView, OutcomeKey, OutcomeView, RuleVocabulary } from "../api/generated";

export function fact(name: string, more: Partial<FactView> = {}): FactView {
  const words = { label: name, title: name, group: "" };
  return { name, ...words, kind: "text", choices: [], refers_to: [], unit: null, operators: [], ...more };
}

export function outcome(key: OutcomeKey, ...qualifies: OutcomeKey[]): OutcomeView {
  return { key, qualifies, label: key, shape: "amount", choices: [], refers_to: [] };
}

export const PRICING: OutcomeView[] = [
  outcome("percent_off"),
  outcome("amount_off"),
  outcome("allowance"),
  outcome("unit", "allowance"),
  outcome("currency", "amount_off"),
  outcome("periods", "percent_off", "amount_off"),
];

export function vocabulary(given: Partial<RuleVocabulary>): RuleVocabulary {
  const declarations = { attributes: [], triggers: [] };
  const lists = { facts: [], outcomes: [], context: [], triggers: [], fillable: [], functions: [] };
  return { ...lists, characteristics: {}, declarations, ...given };
}
