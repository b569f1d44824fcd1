import type { ReactElement } from "react";
import type { Price, Problem } from "../api/generated";
import { problemsAt } from "../fields/problems";
import { useCurrencyOptions } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { FieldProblems, Labelled, type Option, Select, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { isTiered } from "../model/prices";
import { withKind, withModel } from "./reshape";
import { TiersTable } from "./TiersTable";

const KINDS = ["recurring", "one_time", "usage"] as const;
const PERIODS = ["day", "week", "month", "quarter", "year"] as const;
const MODELS = ["flat", "per_unit", "package", "percentage", "graduated", "volume"] as const;

export interface PriceProps {
  price: Price;
  /** Where the price is in the object, such as `prices[0]`. */
  path: string;
  problems: Problem[];
  onChange: (price: Price) => void;
}

export function PriceForm({ autoFocus, ...props }: PriceProps & { autoFocus: boolean }): ReactElement {
  const { price, path, problems, onChange } = props;
  const t = useT();
  const currencies = useCurrencyOptions();
  const { model, kind } = price;
  const at = (name: keyof Price): Problem[] => problemsAt(problems, `${path}.${name}`);
  const set = (name: keyof Price, value: string | undefined): void =>
    onChange({ ...price, [name]: value || undefined });

  const choice = <T extends string>(
    name: keyof Price,
    label: string,
    options: Option<T>[],
    change?: (value: T) => Price,
  ): ReactElement => (
    <Labelled label={t(label)} problems={at(name)}>
      {(control) => (
        <Select
          {...control}
          value={price[name] as T}
          options={options}
          onChange={(value) => (change ? onChange(change(value)) : set(name, value))}
        />
      )}
    </Labelled>
  );
  const number = (name: "amount" | "size" | "free", label: string, suffix?: string): ReactElement => (
    <Labelled label={t(label)} problems={at(name)}>
      {(control) => (
        <NumberInput
          {...control}
          autoFocus={autoFocus && name === "amount" && !price.amount}
          suffix={suffix}
          value={price[name]}
          onChange={(value) => set(name, value)}
        />
      )}
    </Labelled>
  );
  const text = (name: "name" | "unit", label: string, placeholder: string): ReactElement => (
    <Labelled label={t(label)} problems={at(name)}>
      {(control) => (
        <TextInput
          {...control}
          placeholder={t(placeholder)}
          value={price[name]}
          onChange={(value) => set(name, value)}
        />
      )}
    </Labelled>
  );

  const kinds = KINDS.map((value) => ({ value, label: t(`ui-kind-${value}`) }));
  const models = MODELS.map((value) => ({ value, label: t(`ui-model-${value}`) }));
  const periods: Option[] = PERIODS.map((value) => ({ value, label: t(`ui-period-${value}`) }));
  if (kind === "usage") periods.unshift({ value: "", label: t("ui-not-set") });

  return (
    <>
      <div className="price-grid">
        {choice("kind", "ui-price-kind", kinds, (value) => withKind(price, value))}
        {choice("model", "ui-price-model", models, (value) => withModel(price, value))}
        {kind !== "one_time" && choice("period", "field-period", periods)}
        {model === "percentage" && number("amount", "ui-price-percent", "%")}
        {model !== "percentage" && !isTiered(price) && number("amount", "ui-price-amount")}
        {choice("currency", "field-currency", currencies)}
        {model === "package" && number("size", "ui-price-size")}
        {model === "package" && number("free", "ui-price-free")}
        {model !== "flat" && model !== "percentage" && text("unit", "ui-price-unit", "ui-price-unit-example")}
        {text("name", "ui-price-name", "ui-optional")}
      </div>
      {model !== "flat" && <p className="hint">{t(`ui-model-${model}-help`)}</p>}
      {isTiered(price) && <TiersTable {...props} />}
      <FieldProblems problems={[...problemsAt(problems, path), ...at("id"), ...at("tiers")]} />
    </>
  );
}
