import type { ReactElement } from "react";
import type { ItemStyle, ObjectType, Problem, ShownIf } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Check, CheckGroup, FieldProblems, Labelled, Select, TextField } from "../kit/inputs";
import { findField, findLink, labelOf } from "../model/definitions";
import { possibleConditions, widgetsFor } from "./options";

interface Props {
  type: ObjectType;
  name: string;
  /** What the screen calls a field or link. */
  nameOf: (item: string) => string;
  problems: Problem[];
  onChange: (change: ItemStyle) => void;
}

function ConditionValues({
  type,
  test,
  onChange,
}: {
  type: ObjectType;
  test: ShownIf;
  onChange: (values: string[]) => void;
}): ReactElement {
  const t = useT();
  const field = findField(type, test.field);
  if (field?.kind === "boolean") {
    const options = [
      { value: "true", label: t("ui-yes") },
      { value: "false", label: t("ui-no") },
    ];
    // Only a file can ask for either.
    const either = test.values.length === 1 ? [] : [{ value: "", label: t("ui-screens-if-any") }];
    return (
      <Labelled label={t("ui-screens-if-is")}>
        {(control) => (
          <Select
            {...control}
            value={either.length > 0 ? "" : test.values[0]}
            options={[...either, ...options]}
            onChange={(value) => onChange([value])}
          />
        )}
      </Labelled>
    );
  }
  const note = test.values.length === 0 && <p className="hint">{t("ui-screens-if-filled")}</p>;
  if (field?.choices?.length) {
    const options = field.choices.map(({ value, label }) => ({ value, label: t(label) }));
    return (
      <div>
        <CheckGroup label={t("ui-screens-if-one-of")} options={options} value={test.values} onChange={onChange} />
        {note}
      </div>
    );
  }
  if (field?.kind !== "text" && test.values.length === 0) return <>{note}</>;
  return (
    <div className="field">
      <TextField
        label={t("ui-screens-if-lines")}
        multiline
        value={test.values.join("\n")}
        onChange={(text) => onChange(text ? text.split("\n") : [])}
      />
      {note}
    </div>
  );
}

/** How one field or link appears. */
export function ItemSettings({ type, name, nameOf, problems, onChange }: Props): ReactElement {
  const t = useT();
  const style = type.screen.styles?.[name] ?? {};
  const field = findField(type, name);
  const widgets = [...new Set([...widgetsFor(field), ...(style.widget ? [style.widget] : [])])];
  const test = style.shown_if;
  const others = [...new Set([...possibleConditions(type, name), ...(test ? [test.field] : [])])];
  const words = (text: string): string | null => (text.trim() ? text : null);
  const dependOn = (other: string): void => {
    const values = findField(type, other)?.kind === "boolean" ? ["true"] : [];
    onChange({ shown_if: other ? { field: other, values } : null });
  };
  return (
    <fieldset className="arranged-settings stack tight" aria-label={nameOf(name)}>
      <TextField
        label={t("ui-screens-label")}
        placeholder={t(labelOf(type, name))}
        value={style.label && t(style.label)}
        onChange={(text) => onChange({ label: words(text) })}
      />
      <TextField
        label={t("ui-screens-help")}
        multiline
        placeholder={field?.help ? t(field.help) : undefined}
        value={style.help && t(style.help)}
        onChange={(text) => onChange({ help: words(text) })}
      />
      {widgets.length > 0 && (
        <Labelled label={t("ui-screens-widget")}>
          {(control) => (
            <Select
              {...control}
              value={style.widget ?? "usual"}
              options={(["usual", ...widgets] as const).map((value) => ({
                value,
                label: t(`ui-screens-widget-${value}`),
              }))}
              onChange={(value) => onChange({ widget: value === "usual" ? null : value })}
            />
          )}
        </Labelled>
      )}
      {(name !== "name" || test) && (
        <Labelled label={t("ui-screens-if")}>
          {(control) => (
            <Select
              {...control}
              value={test?.field ?? ""}
              options={[
                { value: "", label: t("ui-screens-if-always") },
                ...others.map((value) => ({ value, label: nameOf(value) })),
              ]}
              onChange={dependOn}
            />
          )}
        </Labelled>
      )}
      {test && (
        <ConditionValues type={type} test={test} onChange={(values) => onChange({ shown_if: { ...test, values } })} />
      )}
      <Check
        checked={style.read_only === true}
        help={style.read_only && findLink(type, name)?.required ? t("ui-screens-read-only-needed") : undefined}
        onChange={(read_only) => onChange({ read_only })}
      >
        {t("ui-screens-read-only")}
      </Check>
      <FieldProblems problems={problems} />
    </fieldset>
  );
}
