import { type FocusEvent, type KeyboardEvent, type ReactElement, useId, useState } from "react";
import type { FactKind, FactView } from "../api/generated";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { useFormat } from "../i18n/useFormat";
import { DateInput } from "../kit/DateInput";
import { type ControlProps, Select } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { removeAt } from "../lib/collections";
import { Chip, Chips } from "./Chips";
import { CodesInput } from "./CodesInput";
import { factValueText } from "./facts";

export interface FactInputProps {
  fact: FactView;
  label: string;
  hideLabel?: boolean;
  values: string[];
  /** Null for several. */
  count: 1 | 2 | null;
  valueKind?: FactKind;
  onChange(values: string[]): void;
  problem?: string;
  isDisabled?: boolean;
  /** Offered while free text is typed. */
  suggestions?: string[];
}

interface OneProps extends ControlProps {
  fact: FactView;
  kind: FactKind;
  value: string | undefined;
  onChange: (value: string) => void;
  suggestions?: string[];
  placeholder?: string;
}

/** Free text, with a list of what is already in use. */
export function SuggestingInput(props: Omit<OneProps, "fact" | "kind">): ReactElement {
  const { value, onChange, suggestions = [], ...control } = props;
  const list = useId();
  return (
    <>
      <input
        {...control}
        className="input"
        autoComplete="off"
        dir={value ? "auto" : undefined}
        list={suggestions.length > 0 ? list : undefined}
        value={value ?? ""}
        onChange={(event) => onChange(event.target.value)}
      />
      <datalist id={list}>
        {suggestions.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
    </>
  );
}

function OneValue({ fact, kind, value, onChange, suggestions, placeholder, ...control }: OneProps): ReactElement {
  const t = useT();
  const change = (next: string | null | undefined): void => onChange(next ?? "");
  if (kind === "date") return <DateInput {...control} value={value} onChange={change} />;
  if (kind === "number") {
    const suffix = fact.unit ?? undefined;
    return <NumberInput {...control} {...{ placeholder, suffix }} value={value || undefined} onChange={change} />;
  }
  const yesNo = [
    { value: "true", label: t("ui-yes") },
    { value: "false", label: t("ui-no") },
  ];
  const choices = kind === "boolean" ? yesNo : fact.choices;
  if (choices.length === 0) return <SuggestingInput {...control} {...{ value, onChange, suggestions, placeholder }} />;
  const options = [{ value: "", label: placeholder ?? t("ui-rule-choose") }, ...choices];
  return <Select {...control} value={value} options={options} onChange={onChange} />;
}

type SeveralProps = Omit<OneProps, "value" | "onChange"> & Pick<FactInputProps, "values" | "onChange">;

function SeveralValues({ fact, kind, values, onChange, ...control }: SeveralProps): ReactElement {
  const format = useFormat();
  const [typed, setTyped] = useState("");
  const picked = fact.choices.length > 0;
  const add = (text: string): void => {
    if (holdsUnread(text) || !text.trim()) return;
    onChange([...new Set([...values, text.trim()])]);
    setTyped("");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !typed) return;
    event.preventDefault();
    event.stopPropagation();
    add(typed);
  };
  const onBlur = (event: FocusEvent): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) add(typed);
  };
  const adder = (
    // biome-ignore lint/a11y/noStaticElementInteractions: these are the events of the input inside
    <div onKeyDown={onKeyDown} onBlur={onBlur}>
      <OneValue
        {...control}
        fact={fact}
        kind={kind}
        placeholder={format.t(picked ? "ui-rule-add-value" : "ui-rule-type-value")}
        value={typed}
        onChange={picked ? add : setTyped}
      />
    </div>
  );
  return (
    <Chips adder={adder}>
      {values.map((value, index) => (
        <Chip
          key={value}
          name={factValueText(format, fact, kind, value)}
          onRemove={() => onChange(removeAt(values, index))}
        />
      ))}
    </Chips>
  );
}

/** The value of a fact: one, the two ends of a range, or several. All of them travel as text. */
export function FactInput(props: FactInputProps): ReactElement {
  const { fact, label, hideLabel, values, count, valueKind, onChange, problem, isDisabled, suggestions } = props;
  const t = useT();
  const id = useId();
  const kind = valueKind ?? fact.kind;
  const notes = { "aria-invalid": Boolean(problem), "aria-describedby": problem ? `${id}-problem` : undefined };
  const control = { ...notes, id, "aria-label": label };
  const typed = { fact, kind, suggestions };

  const input = (): ReactElement => {
    if (fact.refers_to.length > 0 && count !== 2) {
      const several = count === null;
      return <CodesInput {...control} {...{ label, several, onChange }} types={fact.refers_to} codes={values} />;
    }
    if (count === null) return <SeveralValues {...control} {...typed} values={values} onChange={onChange} />;
    const [low = "", high = ""] = values;
    if (count === 1) {
      return <OneValue {...control} {...typed} value={low} onChange={(next) => onChange(next ? [next] : [])} />;
    }
    const from = { ...control, "aria-label": t("ui-rule-range-from", { label }) };
    const to = { ...notes, "aria-label": t("ui-rule-range-to", { label }) };
    return (
      <div className="fact-range" data-kind={kind}>
        <OneValue {...from} {...typed} value={low} onChange={(next) => onChange([next, high])} />
        <span className="muted">{t("ui-rule-and")}</span>
        <OneValue {...to} {...typed} value={high} onChange={(next) => onChange([low, next])} />
      </div>
    );
  };
  return (
    <fieldset className="field fact-input" role="presentation" disabled={isDisabled}>
      {!hideLabel && (
        <label className="field-label" htmlFor={id}>
          {label}
        </label>
      )}
      {input()}
      {problem && (
        <p id={`${id}-problem`} className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </fieldset>
  );
}
