import { ChevronDown } from "lucide-react";
import { type ReactElement, useContext } from "react";
import { Button, DialogTrigger, Popover } from "react-aria-components";
import { EditorContext } from "../editor/useEditor";
import { useFormat } from "../i18n/useFormat";
import { Select } from "../kit/inputs";
import { isBlank } from "../lib/collections";
import { valueText } from "../model/values";
import { CodesInput } from "../rules/CodesInput";
import { type Props, ValueInput } from "./ValueInput";

/** Several choices take no more room in a row than one. */
function ChoicesCell({ field, value, onChange, "aria-label": label }: Props): ReactElement {
  const format = useFormat();
  const text = isBlank(value) ? format.t("ui-not-set") : valueText(format, field, value);
  return (
    <DialogTrigger>
      <Button className="input affixed">
        <span className="spoken">{label} </span>
        <span className="grow truncate">
          <bdi>{text}</bdi>
        </span>
        <ChevronDown className="muted" />
      </Button>
      <Popover className="popover popover-form" placement="bottom start" aria-label={label}>
        <ValueInput field={field} value={value} onChange={onChange} />
      </Popover>
    </DialogTrigger>
  );
}

/** A value that may be left open, as in a row of records: a yes or no can be unset, and an offering is picked by name. */
export function CellInput(props: Props): ReactElement {
  const { t } = useFormat();
  const type = useContext(EditorContext)?.typeView.definition;
  const { field, value, onChange, ...control } = props;
  if (field.kind === "multi_choice") return <ChoicesCell {...props} />;
  if (field.kind === "boolean") {
    const options = [
      { value: "", label: t("ui-not-set") },
      { value: "true", label: t("ui-yes") },
      { value: "false", label: t("ui-no") },
    ];
    const change = (next: string): void => onChange(next ? next === "true" : null);
    return <Select {...control} value={String(value ?? "")} options={options} onChange={change} />;
  }
  // On a tenant's own type, a text of that name is only a text.
  if (field.kind !== "text" || field.name !== "offering" || (type && !type.workbench)) return <ValueInput {...props} />;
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
