import { useQueries } from "@tanstack/react-query";
import { CirclePlus, X } from "lucide-react";
import type { ReactElement } from "react";
import { Button, DialogTrigger, Popover } from "react-aria-components";
import type { TypeView } from "../api/generated";
import { apiQuery } from "../api/queries";
import { ObjectFinder } from "../fields/ObjectFinder";
import type { Format, Translate } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { DateInput } from "../kit/DateInput";
import { CheckGroup, Labelled, type Option, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { toggle } from "../lib/collections";
import { findField, findLink, labelOf } from "../model/definitions";
import { nameOf } from "../model/values";
import { type Filter, type FilterKind, isSet } from "./filters";

interface Props {
  view: TypeView;
  name: string;
  kind: FilterKind;
  filter: Filter;
  onChange: (filter: Filter) => void;
}

function optionsOf(t: Translate, view: TypeView, name: string): Option[] {
  if (name === "state") return view.visible_states.map((value) => ({ value, label: t(`state-${value}`) }));
  const field = findField(view.definition, name);
  if (field?.kind !== "boolean") return field?.choices?.map(({ value, label }) => ({ value, label: t(label) })) ?? [];
  return [
    { value: "true", label: t("ui-yes") },
    { value: "false", label: t("ui-no") },
  ];
}

function rangeText({ t, date, number }: Format, kind: FilterKind, { min, max }: Filter): string {
  const show = kind === "date" ? date : number;
  if (min && max) return `${show(min)} – ${show(max)}`;
  return min ? t("ui-filter-at-least", { value: show(min) }) : t("ui-filter-at-most", { value: show(max ?? "") });
}

function FilterForm({ view, name, kind, filter, onChange, label }: Props & { label: string }): ReactElement {
  const { t } = useFormat();
  const values = filter.values ?? [];
  if (kind === "options") {
    const options = optionsOf(t, view, name);
    return (
      <CheckGroup
        label={label}
        layout="list"
        options={options}
        value={values}
        onChange={(next) => onChange({ values: next })}
      />
    );
  }
  if (kind === "text") {
    return (
      <Labelled label={label}>
        {(control) => (
          <TextInput
            {...control}
            autoFocus
            value={values[0]}
            onChange={(text) => onChange({ values: text ? [text] : [] })}
          />
        )}
      </Labelled>
    );
  }
  const Input = kind === "date" ? DateInput : NumberInput;
  return (
    <div className="stack tight">
      {(["min", "max"] as const).map((end) => (
        <Labelled key={end} label={t(`ui-filter-end-${end}`)}>
          {(control) => (
            <Input
              {...control}
              value={filter[end]}
              onChange={(value?: string | null) => onChange({ ...filter, [end]: value ?? undefined })}
            />
          )}
        </Labelled>
      ))}
    </div>
  );
}

export function FilterChip(props: Props): ReactElement {
  const { view, name, kind, filter, onChange } = props;
  const format = useFormat();
  const { t } = format;
  const label = t(labelOf(view.definition, name));
  const link = findLink(view.definition, name);
  const values = filter.values ?? [];
  const linked = useQueries({ queries: link ? values.map((id) => apiQuery("object.get", { id })) : [] });
  const options = optionsOf(t, view, name);
  const words = link
    ? linked.map(({ data }) => (data ? nameOf(data) : "…"))
    : values.map((value) => options.find((option) => option.value === value)?.label ?? value);
  const set = isSet(filter);

  return (
    <span className={set ? "chip" : "chip vacant"}>
      <DialogTrigger>
        <Button>
          {!set && <CirclePlus />}
          {label}
          {set && <span className="accent truncate"> {words.join(", ") || rangeText(format, kind, filter)}</span>}
        </Button>
        <Popover className={link ? "popover" : "popover popover-form"} placement="bottom start" aria-label={label}>
          {link ? (
            <ObjectFinder
              link={link}
              isChosen={({ id }) => values.includes(id)}
              onPick={({ id }) => onChange({ values: toggle(values, id) })}
            />
          ) : (
            <FilterForm {...props} label={label} />
          )}
        </Popover>
      </DialogTrigger>
      {set && <IconButton icon={X} small label={t("ui-filter-clear", { name: label })} onPress={() => onChange({})} />}
    </span>
  );
}
