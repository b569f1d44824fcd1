/** Controls that a screen can choose in place of a field's usual one. */
import { type ReactElement, useId } from "react";
import { useT } from "../i18n/I18n";
import { isDecimal } from "../i18n/numbers";
import { Check } from "../kit/inputs";
import { type Props, ValueInput } from "./ValueInput";

export function RadioInput({ field, value, onChange }: Props): ReactElement {
  const t = useT();
  const name = useId();
  const choices = [...(field.choices ?? []), ...(field.required ? [] : [{ value: "", label: "ui-not-set" }])];
  return (
    <fieldset>
      <legend className="field-label">{t(field.label)}</legend>
      <div className="check-group">
        {choices.map((choice) => (
          <Check
            key={choice.value}
            look="radio"
            name={name}
            checked={choice.value === (value ?? "")}
            onChange={() => onChange(choice.value)}
          >
            {t(choice.label)}
          </Check>
        ))}
      </div>
    </fieldset>
  );
}

export function CheckboxInput({ field, value, onChange }: Props): ReactElement {
  const t = useT();
  return (
    <Check checked={value === true} onChange={onChange}>
      {t(field.label)}
    </Check>
  );
}

/** A power of ten that gives the slider at least a hundred steps. */
function stepOf(span: number): string {
  const places = Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(span || 1))));
  return (10 ** -places).toFixed(places);
}

/** The number stands beside it, since a slider can neither be exact nor be empty. */
export function SliderInput(props: Props): ReactElement {
  const t = useT();
  const { field, value, onChange } = props;
  const [min, max] = [field.min ?? "0", field.max ?? "100"];
  const whole = field.kind === "integer";
  const isSet = value != null && isDecimal(String(value));
  return (
    <div className="slider">
      <input
        type="range"
        aria-label={t("ui-form-slider", { name: t(field.label) })}
        aria-valuetext={isSet ? undefined : t("ui-not-set")}
        data-unset={!isSet || undefined}
        min={whole ? Math.ceil(Number(min)) : min}
        max={max}
        step={whole ? 1 : stepOf(Number(max) - Number(min))}
        value={isSet ? String(value) : min}
        onChange={({ target }) => onChange(whole ? Number(target.value) : target.value)}
      />
      <ValueInput {...props} />
    </div>
  );
}
