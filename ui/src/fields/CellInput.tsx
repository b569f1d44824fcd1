import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Select } from "../kit/inputs";
import { CodesInput } from "../rules/CodesInput";
import { type Props, ValueInput } from "./ValueInput";

/** A value that may be left open, as in a row of records: a yes or no can be unset, and an offering is picked by name. */
export function CellInput(props: Props): ReactElement {
  const t = useT();
  const { field, value, onChange, ...control } = props;
  if (field.kind === "boolean") {
    const options = [
      { value: "", label: t("ui-not-set") },
      { value: "true", label: t("ui-yes") },
      { value: "false", label: t("ui-no") },
    ];
    const change = (next: string): void => onChange(next ? next === "true" : null);
    return <Select {...control} value={String(value ?? "")} options={options} onChange={change} />;
  }
  if (field.kind !== "text" || field.name !== "offering") return <ValueInput {...props} />;
  return (
    <CodesInput
      {...control}
      types={["offering"]}
      label={control["aria-label"] ?? t(field.label)}
      several={false}
      codes={value ? [String(value)] : []}
      onChange={([code]) => onChange(code)}
    />
  );
}
