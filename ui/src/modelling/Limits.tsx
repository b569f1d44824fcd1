import { type ReactElement, useState } from "react";
import type { Field } from "../api/generated";
import { useT } from "../i18n/I18n";
import { ToneIcon } from "../kit/Feedback";
import { Check, Labelled, Select, TextField } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { canBeUnique, hasAmount, isText } from "./members";
import { faults } from "./naming";
import { tryPattern } from "./options";

const EXAMPLE_PATTERN = "[A-Z]{2}-[0-9]+";

interface Props {
  field: Field;
  onChange: (field: Field) => void;
}

function Pattern({ field, onChange }: Props): ReactElement {
  const t = useT();
  const [sample, setSample] = useState("");
  const fits = field.pattern ? tryPattern(field.pattern, sample) : undefined;
  return (
    <div className="model-pair">
      <TextField
        dir="ltr"
        label={t("ui-model-pattern")}
        help={t("ui-model-pattern-help", { example: EXAMPLE_PATTERN })}
        value={field.pattern}
        onChange={(pattern) => onChange({ ...field, pattern })}
      />
      {fits !== undefined && (
        <div className="field">
          <TextField label={t("ui-model-pattern-try")} value={sample} onChange={setSample} />
          <p className="row hint" role="status">
            {fits === null && t("ui-model-pattern-unread")}
            {fits !== null && sample && (
              <>
                <ToneIcon tone={fits ? "good" : "bad"} />
                {t(fits ? "ui-model-pattern-fits" : "ui-model-pattern-fails")}
              </>
            )}
          </p>
        </div>
      )}
    </div>
  );
}

export function isRangeEmpty({ min, max }: Field): boolean {
  return min != null && max != null && Number(max) < Number(min);
}

/** What a field's values have to be like. `dates` are the other date fields beside it. */
export function Limits({ field, dates, onChange }: Props & { dates: Field[] }): ReactElement {
  const t = useT();
  const flag = (option: "required" | "unique" | "multiline" | "allow_unlimited", label: string): ReactElement => (
    <Check checked={field[option] ?? false} onChange={(on) => onChange({ ...field, [option]: on })}>
      {label}
    </Check>
  );
  return (
    <>
      <div className="check-group">
        {flag("required", t("ui-model-required"))}
        {isText(field) && flag("multiline", t("ui-model-multiline"))}
        {canBeUnique(field) && flag("unique", t("ui-model-unique"))}
        {field.kind === "quantity" && flag("allow_unlimited", t("ui-model-unlimited"))}
      </div>
      {hasAmount(field) && (
        <div className="model-pair">
          {(["min", "max"] as const).map((end) => (
            <Labelled
              key={end}
              label={t(end === "min" ? "ui-model-min" : "ui-model-max")}
              problems={faults(end === "max" && isRangeEmpty(field) && t("ui-model-range-bad"))}
            >
              {(control) => (
                <NumberInput
                  {...control}
                  value={field[end]}
                  onChange={(limit) => onChange({ ...field, [end]: limit })}
                />
              )}
            </Labelled>
          ))}
        </div>
      )}
      {isText(field) && <Pattern field={field} onChange={onChange} />}
      {field.kind === "date" && dates.length > 0 && (
        <Labelled label={t("ui-model-not-before")}>
          {(control) => (
            <Select
              {...control}
              value={field.not_before}
              options={[
                { value: "", label: t("ui-not-set") },
                ...dates.map(({ name, label }) => ({ value: name, label: t(label) })),
              ]}
              onChange={(not_before) => onChange({ ...field, not_before })}
            />
          )}
        </Labelled>
      )}
    </>
  );
}
