import { SquareFunction } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Data, Field, OutcomeView } from "../api/generated";
import { useSession } from "../app/session";
import { useCurrencyOptions, ValueInput } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { isDecimal, unreadText } from "../i18n/numbers";
import { IconButton } from "../kit/Button";
import { type ControlProps, type Option, Select, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { CodesInput } from "./CodesInput";
import { isEffect } from "./outcomes";
import { RaisedFacts } from "./RaisedFacts";
import { useRule } from "./useRule";

interface Props extends ControlProps {
  view: OutcomeView;
  /** The whole outcome, since a value can depend on another key. */
  record: Data;
  onChange: (value: unknown) => void;
}

/** What the core does where one of these details is left empty. */
const DEFAULTS: Record<string, string> = {
  applies_to: "ui-rule-default-applies_to",
  currency: "ui-rule-default-currency",
  periods: "ui-rule-default-periods",
  price: "ui-rule-default-price",
  score: "ui-rule-default-score",
};

function AmountInput({
  view,
  record,
  onChange,
  placeholder,
  ...control
}: Props & { placeholder?: string }): ReactElement {
  const t = useT();
  const text = String(record[view.key] ?? "");
  const [asked, setAsked] = useState(false);
  const calculated = asked || (text !== "" && !isDecimal(text) && unreadText(text) === null);
  const currency = ["amount_off", "set_price"].includes(view.key) ? (record.currency as string | undefined) : undefined;
  const toggle = (): void => {
    setAsked(!calculated);
    if (!isDecimal(text) && text !== "") onChange("");
  };
  const type = (next: string): void => {
    setAsked(true);
    onChange(next);
  };
  return (
    <div className="amount">
      {calculated ? (
        <span className="code">
          <TextInput {...control} dir="ltr" placeholder={t("ui-rule-expression")} value={text} onChange={type} />
        </span>
      ) : (
        <NumberInput
          {...control}
          placeholder={placeholder}
          suffix={view.key === "percent_off" ? "%" : currency}
          value={text || undefined}
          onChange={onChange}
        />
      )}
      <IconButton icon={SquareFunction} label={t("ui-rule-calculate")} aria-pressed={calculated} onPress={toggle} />
    </div>
  );
}

/** The control for one key of an outcome. */
export function OutcomeInput(props: Props): ReactElement {
  const { view, record, onChange, ...control } = props;
  const t = useT();
  const { users } = useSession();
  const currencies = useCurrencyOptions();
  const { fillable } = useRule().vocabulary;
  const value = record[view.key];
  const text = value == null ? "" : String(value);
  const standard = DEFAULTS[view.key];
  const placeholder = standard && t(standard);
  const select = (options: Option[], change: (next: string) => void = onChange): ReactElement => {
    const empty = { value: "", label: placeholder ?? t(isEffect(view) ? "ui-rule-choose" : "ui-not-set") };
    const stray = text && !options.some((option) => option.value === text) ? [{ value: text, label: text }] : [];
    return <Select {...control} value={text} options={[empty, ...options, ...stray]} onChange={change} />;
  };
  const yesNo = [
    { value: "true", label: t("ui-yes") },
    { value: "false", label: t("ui-no") },
  ];
  const flag = (): ReactElement => select(yesNo, (next) => onChange(next && next === "true"));

  switch (view.shape) {
    case "amount":
      return <AmountInput {...props} placeholder={placeholder} />;
    case "count": {
      const count = (next: string | undefined): void => onChange(isDecimal(next) ? Number(next) : next);
      return <NumberInput {...control} integer placeholder={placeholder} value={text || undefined} onChange={count} />;
    }
    case "flag":
      return flag();
    case "choice":
      return select(view.choices);
    case "currency":
      return select(currencies);
    case "user":
      return select(users.map(({ name, display_name }) => ({ value: name, label: display_name })));
    case "codes": {
      const codes = [value || []].flat() as string[];
      return <CodesInput {...control} several label={view.label} types={view.refers_to} {...{ codes, onChange }} />;
    }
    case "field_value": {
      const field: Field | undefined = fillable.find(({ name }) => name === record.fill);
      if (!field) return <p className="muted">{t("ui-rule-choose-field-first")}</p>;
      if (field.kind === "boolean") return flag();
      return (
        <ValueInput
          {...control}
          key={field.name}
          field={field}
          value={value === "" ? null : value}
          onChange={onChange}
        />
      );
    }
    case "facts":
      return <RaisedFacts trigger={record.raise} value={(value || {}) as Record<string, Data>} onChange={onChange} />;
    default:
      return <TextInput {...control} placeholder={placeholder} value={text} onChange={onChange} />;
  }
}
