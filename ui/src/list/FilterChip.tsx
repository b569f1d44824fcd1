import { useQueries } from "@tanstack/react-query";
import { CirclePlus, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button, DialogTrigger, Popover } from "react-aria-components";
import type { TypeView } from "../api/generated";
import { apiQuery } from "../api/queries";
import { ObjectFinder } from "../fields/ObjectFinder";
import type { Format, Translate } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { DateInput } from "../kit/DateInput";
import { CheckGroup, Labelled, type Option, Select, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { toggle } from "../lib/collections";
import { listed } from "../lib/text";
import { findField, findLink, isList, labelOf } from "../model/definitions";
import { nameOf, valueText } from "../model/values";
import { type Filter, type FilterKind, isSet } from "./filters";
import { useFacet } from "./useFacet";
import type { ListQuery } from "./useRows";

interface Props {
  view: TypeView;
  name: string;
  kind: FilterKind;
  filter: Filter;
  /** The list's query without this filter. */
  others: ListQuery;
  onChange: (filter: Filter) => void;
}

function optionsOf(t: Translate, view: TypeView, name: string): Option[] {
  if (name === "state") return view.visible_states.map((value) => ({ value, label: t(`state-${value}`) }));
  const field = findField(view.definition, name);
  if (isList(field)) {
    return [
      { value: "true", label: t("ui-filter-some") },
      { value: "false", label: t("ui-none") },
    ];
  }
  if (field?.kind !== "boolean") return field?.choices?.map(({ value, label }) => ({ value, label: t(label) })) ?? [];
  return [
    { value: "true", label: t("ui-yes") },
    { value: "false", label: t("ui-no") },
  ];
}

function rangeText(format: Format, { view, name, kind, filter: { min, max, unit } }: Props): string {
  const { t, date, number } = format;
  const field = findField(view.definition, name);
  const quantity = (amount: string): string =>
    field ? valueText(format, field, { amount, unit: unit ?? field.units?.[0]?.name }) : amount;
  const show = kind === "date" ? date : kind === "quantity" ? quantity : number;
  if (min && max) return `${show(min)} – ${show(max)}`;
  return min ? t("ui-filter-at-least", { value: show(min) }) : t("ui-filter-at-most", { value: show(max ?? "") });
}

function FilterForm({ view, name, kind, filter, others, onChange, label }: Props & { label: string }): ReactElement {
  const { t, number } = useFormat();
  const values = filter.values ?? [];
  const link = findLink(view.definition, name);
  const countOf = useFacet(others, name, kind === "options" || kind === "link");
  const count = (value: string): ReactNode =>
    countOf(value) !== undefined && <span className="hint numeric facet">{number(countOf(value))}</span>;
  if (link) {
    return (
      <ObjectFinder
        link={link}
        aside={count}
        isChosen={({ id }) => values.includes(id)}
        onPick={({ id }) => onChange({ values: toggle(values, id) })}
      />
    );
  }
  if (kind === "options" || kind === "presence") {
    const options = optionsOf(t, view, name);
    return (
      <CheckGroup
        label={label}
        layout="list"
        options={options}
        aside={count}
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
  const units = findField(view.definition, name)?.units ?? [];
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
      {units.length > 0 && (
        <Select
          aria-label={t("ui-unit-of", { name: label })}
          value={filter.unit ?? units[0]?.name}
          options={units.map((unit) => ({ value: unit.name, label: t(unit.label, { count: 2 }) }))}
          onChange={(unit) => onChange({ ...filter, unit })}
        />
      )}
    </div>
  );
}

export function FilterChip(props: Props): ReactElement {
  const { view, name, filter, onChange } = props;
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
          {set && (
            <span className="accent truncate">
              {" "}
              <bdi>{listed(t, words) || rangeText(format, props)}</bdi>
            </span>
          )}
        </Button>
        <Popover className={link ? "popover" : "popover popover-form"} placement="bottom start" aria-label={label}>
          <FilterForm {...props} label={label} />
        </Popover>
      </DialogTrigger>
      {set && <IconButton icon={X} small label={t("ui-filter-clear", { name: label })} onPress={() => onChange({})} />}
    </span>
  );
}
