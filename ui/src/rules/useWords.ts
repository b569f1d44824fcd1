import { useMemo } from "react";
import type { Cell, Data, OutcomeView } from "../api/generated";
import { useSession } from "../app/session";
import { isDecimal, unreadText } from "../i18n/numbers";
import { useFormat } from "../i18n/useFormat";
import { isBlank } from "../lib/collections";
import { isolated, listed } from "../lib/text";
import { valueText } from "../model/values";
import { characteristicOf, factValueText, findFact, operatorOf } from "./facts";
import { useRule } from "./useRule";

const UNFINISHED = "…";

export interface Words {
  fact(name: string): string;
  /** Such as “is between 5 and 9”. */
  test(name: string, cell: Cell): string;
  /** `record` is the whole outcome, which says what the value is counted in. */
  outcome(view: OutcomeView, record: Data): string;
}

/** The pieces of a rule in the user's words, for where they are read and not edited. */
export function useWords(): Words {
  const format = useFormat();
  const { users } = useSession();
  const { vocabulary, names } = useRule();
  return useMemo(() => {
    const { t } = format;
    const named = (code: string): string => names.get(code.toLowerCase()) ?? code;
    const allNamed = (codes: unknown): string => listed(t, [codes].flat().map(String).map(named));
    const amount = ({ key }: OutcomeView, text: string, { currency }: Data): string => {
      if (!isDecimal(text)) return unreadText(text) ?? text;
      if (key === "percent_off") return format.percent(text);
      const isMoney = (key === "amount_off" || key === "set_price") && typeof currency === "string";
      return isMoney ? format.money(text, currency) : format.number(text);
    };
    const raised = (trigger: unknown, given: Data): string[] =>
      Object.entries(given as Record<string, Data>).map(([name, { value, expression }]) => {
        const facts = vocabulary.triggers.find((other) => other.name === trigger)?.facts ?? [];
        const source = findFact(vocabulary.facts, String(expression))?.title ?? expression;
        const label = findFact(facts, `event.${name}`)?.title ?? name;
        return t("ui-labelled", { label, value: String(source ?? allNamed(value)) });
      });
    return {
      fact(name) {
        const fact = findFact(vocabulary.facts, name);
        const characteristic = fact && characteristicOf(fact, name);
        return characteristic ? `${characteristic} (${fact.group})` : (fact?.title ?? name);
      },
      test(name, { op, values = [] }) {
        const fact = findFact(vocabulary.facts, name);
        const operator = operatorOf(fact, op);
        if (!fact || !operator) return listed(t, values) || UNFINISHED;
        const texts = Array.from({ length: operator.count ?? Math.max(values.length, 1) }, (_, index) => {
          const value = values[index];
          if (!value) return UNFINISHED;
          return isolated(
            fact.refers_to.length > 0 ? named(value) : factValueText(format, fact, operator.value_kind, value),
          );
        });
        return `${operator.label} ${operator.count === 2 ? texts.join(` ${t("ui-rule-and")} `) : listed(t, texts)}`.trim();
      },
      outcome(view, record) {
        const value = record[view.key];
        if (isBlank(value)) return "";
        const field = vocabulary.fillable.find(({ name }) => name === record.fill);
        if (view.shape === "amount" || view.shape === "count") return amount(view, String(value), record);
        if (view.shape === "flag") return t(value ? "ui-yes" : "ui-no");
        if (view.shape === "codes") return allNamed(value);
        if (view.shape === "user") return users.find(({ name }) => name === value)?.display_name ?? String(value);
        if (view.shape === "facts") return raised(record.raise, value as Data).join("; ");
        if (view.shape === "field_value" && field) return valueText(format, field, value);
        return view.choices.find((choice) => choice.value === value)?.label ?? String(value);
      },
    };
  }, [format, users, vocabulary, names]);
}
