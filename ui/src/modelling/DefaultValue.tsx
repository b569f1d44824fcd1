import type { ReactElement } from "react";
import type { Field } from "../api/generated";
import { ValueInput } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { Labelled, Select } from "../kit/inputs";

/** A field's default, through the control that the field will have. */
export function DefaultValue({ field, onChange }: { field: Field; onChange: (value: unknown) => void }): ReactElement {
  const t = useT();
  const [label, help] = [t("ui-model-default"), t("ui-model-default-help")];
  const shown = { ...field, label: "ui-model-default", choices: field.choices?.filter((choice) => choice.label) };
  if (field.kind === "multi_choice") {
    return (
      <div className="field">
        <ValueInput field={shown} value={field.default} onChange={onChange} />
        <p className="hint">{help}</p>
      </div>
    );
  }
  return (
    <Labelled label={label} help={help}>
      {(control) =>
        // A switch could not tell "no" from "no default".
        field.kind === "boolean" ? (
          <Select
            {...control}
            value={String(field.default ?? "")}
            options={[
              { value: "", label: t("ui-not-set") },
              { value: "true", label: t("ui-yes") },
              { value: "false", label: t("ui-no") },
            ]}
            onChange={(value) => onChange(value ? value === "true" : undefined)}
          />
        ) : (
          <ValueInput key={field.kind} {...control} field={shown} value={field.default} onChange={onChange} />
        )
      }
    </Labelled>
  );
}
