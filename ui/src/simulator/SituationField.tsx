import type { ReactElement } from "react";
import type { Data, Problem } from "../api/generated";
import { useCurrencyOptions } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { Loaded } from "../kit/Feedback";
import { FieldProblems, Labelled, Select } from "../kit/inputs";
import { useVocabulary } from "../rules/vocabulary";
import { FactField } from "./FactField";
import { problemsFor, readFact, withKey, writeFact } from "./situation";
import { UsageFields } from "./UsageFields";
import "./situation.css";

interface Props {
  value: Data;
  onChange: (value: Data) => void;
  problems?: Problem[];
  isDisabled?: boolean;
  /** Leaves out usage, which the simulator asks for beside each price. */
  withoutUsage?: boolean;
}

/** Who the customer is, and where and when they buy. */
export function SituationField({ value, onChange, problems = [], isDisabled, withoutUsage }: Props): ReactElement {
  const t = useT();
  const currencies = [{ value: "", label: t("ui-sim-own-currency") }, ...useCurrencyOptions()];
  return (
    <Loaded query={useVocabulary()}>
      {({ context }) => (
        <div className="stack tight">
          <div className="situation">
            {context.map((fact) => (
              <FactField
                key={fact.name}
                fact={fact}
                value={readFact(value, fact.name)}
                onChange={(next) => onChange(writeFact(value, fact.name, next))}
                problems={problemsFor(problems, fact.name)}
                isDisabled={isDisabled}
              />
            ))}
            <Labelled label={t("ui-sim-currency")} problems={problemsFor(problems, "currency")}>
              {(control) => (
                <Select
                  {...control}
                  disabled={isDisabled}
                  value={value.currency as string | undefined}
                  options={currencies}
                  onChange={(code) => onChange(withKey(value, "currency", code))}
                />
              )}
            </Labelled>
          </div>
          {!withoutUsage && <UsageFields {...{ value, onChange, problems, isDisabled }} />}
          <FieldProblems problems={problemsFor(problems, "situation")} />
        </div>
      )}
    </Loaded>
  );
}
