import type { ReactElement } from "react";
import type { Cell } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Select } from "../kit/inputs";
import { FactInput } from "./FactInput";
import { carryValues, characteristicOf, findFact, operatorOf } from "./facts";
import { useRule } from "./useRule";
import { useWords } from "./useWords";

interface Props {
  name: string;
  test: Cell;
  onChange: (test: Required<Cell>) => void;
  problem?: string;
}

/** The operator and the values of a test of one fact, side by side in their parent's grid. */
export function TestInput({ name, test, onChange, problem }: Props): ReactElement {
  const t = useT();
  const title = useWords().fact(name);
  const { facts, characteristics } = useRule().vocabulary;
  const { op, values = [] } = test;
  const fact = findFact(facts, name);
  const operator = operatorOf(fact, op);
  const note = problem && (
    <p className="field-problem" role="alert">
      {problem}
    </p>
  );
  if (!fact) return <div className="test-unknown">{note}</div>;
  return (
    <>
      <Select
        aria-label={t("ui-rule-operator-of", { fact: title })}
        value={op}
        options={fact.operators.map((other) => ({ value: other.op, label: other.label }))}
        onChange={(next) => {
          const chosen = operatorOf(fact, next);
          if (chosen) onChange({ op: next, values: carryValues(values, operator, chosen) });
        }}
      />
      <div className="test-value">
        {operator && operator.count !== 0 ? (
          <FactInput
            key={name}
            fact={fact}
            label={t("ui-rule-value-of", { fact: title })}
            hideLabel
            values={values}
            count={operator.count as 1 | 2 | null}
            valueKind={operator.value_kind}
            suggestions={characteristics[characteristicOf(fact, name)]}
            problem={problem}
            onChange={(next) => onChange({ op, values: next })}
          />
        ) : (
          note
        )}
      </div>
    </>
  );
}
