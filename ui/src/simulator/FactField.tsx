import type { ReactElement } from "react";
import type { FactView, Problem } from "../api/generated";
import { FactInput } from "../rules/FactInput";
import { toJson, toValues } from "./situation";

interface Props {
  fact: FactView;
  /** As the core takes it. */
  value: unknown;
  onChange: (value: unknown) => void;
  problems: Problem[];
  isDisabled?: boolean;
}

/** What a fact is, as opposed to what a rule compares it with. */
export function FactField({ fact, value, onChange, problems, isDisabled }: Props): ReactElement {
  return (
    <FactInput
      fact={fact}
      label={fact.title}
      values={toValues(value)}
      count={fact.kind === "list" ? null : 1}
      onChange={(values) => onChange(toJson(fact, values))}
      problem={problems[0]?.message}
      isDisabled={isDisabled}
    />
  );
}
