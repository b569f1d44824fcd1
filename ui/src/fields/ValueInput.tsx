import { type ReactElement, useMemo, useState } from "react";
import type { Field, Money } from "../api/generated";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { isDecimal, markUnread } from "../i18n/numbers";
import { DateInput } from "../kit/DateInput";
import { Check, CheckGroup, type ControlProps, type Option, Select, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { type Quantity, UNLIMITED } from "../model/values";
import "./fields.css";

export interface Props<T = unknown> extends ControlProps {
  field: Field;
  value: T | null | undefined;
  onChange: (value: unknown) => void;
}

export function useCurrencyOptions(): Option[] {
  const { currencies } = useSession();
  return useMemo(
    () =>
      currencies
        .map(({ code }) => code)
        .sort()
        .map((code) => ({ value: code, label: code })),
    [currencies],
  );
}

function MoneyInput({ field, value, onChange, ...control }: Props<Money>): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState(useSession().settings.default_currency);
  const currency = value?.currency ?? chosen;
  return (
    <div className="joined">
      <NumberInput {...control} value={value?.amount} onChange={(amount) => onChange(amount && { amount, currency })} />
      <Select
        aria-label={t("ui-currency-of", { name: t(field.label) })}
        value={currency}
        options={useCurrencyOptions()}
        onChange={(next) => {
          setChosen(next);
          if (value) onChange({ ...value, currency: next });
        }}
      />
    </div>
  );
}

function QuantityInput({ field, value, onChange, ...control }: Props<Quantity | typeof UNLIMITED>): ReactElement {
  const t = useT();
  const units = field.units ?? [];
  const [chosen, setChosen] = useState<string>();
  const unlimited = value === UNLIMITED;
  const quantity = unlimited ? null : value;
  const unit = quantity?.unit ?? (units.find(({ name }) => name === chosen) ?? units[0])?.name ?? "";
  const count = isDecimal(quantity?.amount) ? Number(quantity.amount) : 2;
  return (
    <div className="joined">
      <NumberInput
        {...control}
        placeholder={unlimited ? "∞" : undefined}
        value={quantity?.amount}
        onChange={(amount) => onChange(amount && { amount, unit })}
      />
      <Select
        aria-label={t("ui-unit-of", { name: t(field.label) })}
        disabled={unlimited}
        value={unit}
        options={units.map(({ name, label }) => ({ value: name, label: t(label, { count }) }))}
        onChange={(next) => {
          setChosen(next);
          if (quantity) onChange({ ...quantity, unit: next });
        }}
      />
      {field.allow_unlimited && (
        <Check checked={unlimited} onChange={(on) => onChange(on ? UNLIMITED : null)}>
          {t("ui-unlimited")}
        </Check>
      )}
    </div>
  );
}

/** An integer travels as a JSON number, so one too large to stay exact is flagged instead. */
function asInteger(text: string | undefined): number | string | undefined {
  if (!isDecimal(text)) return text;
  return Number.isSafeInteger(Number(text)) ? Number(text) : markUnread(text);
}

/** The control for a single value of any kind. */
export function ValueInput(props: Props): ReactElement {
  const t = useT();
  const { field, value, onChange, ...control } = props;
  const choices = field.choices?.map((choice) => ({ value: choice.value, label: t(choice.label) })) ?? [];
  const text = value == null ? undefined : String(value);
  switch (field.kind) {
    case "integer":
      return <NumberInput {...control} integer value={text} onChange={(next) => onChange(asInteger(next))} />;
    case "decimal":
      return <NumberInput {...control} value={text} onChange={onChange} />;
    case "money":
      return <MoneyInput {...(props as Props<Money>)} />;
    case "quantity":
      return <QuantityInput {...(props as Props<Quantity>)} />;
    case "date":
      return <DateInput {...control} value={text} onChange={onChange} />;
    case "choice":
      return (
        <Select
          {...control}
          value={text}
          options={[{ value: "", label: t("ui-not-set") }, ...choices]}
          onChange={onChange}
        />
      );
    case "multi_choice":
      return (
        <CheckGroup
          label={t(field.label)}
          options={choices}
          value={(value as string[] | null) ?? []}
          onChange={onChange}
        />
      );
    case "boolean":
      return (
        <Check look="switch" checked={value === true} onChange={onChange}>
          {t(field.label)}
        </Check>
      );
    // These need the whole editor around them, and a text box would destroy them.
    case "outcome":
    case "decision_table":
    case "situation":
      return <p className="muted">{t(value == null ? "ui-not-set" : "ui-rule-not-shown")}</p>;
    default:
      return <TextInput {...control} multiline={field.multiline ?? false} value={text} onChange={onChange} />;
  }
}
