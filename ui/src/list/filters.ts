/** Filter chips, and the query that they stand for. */
import type { ObjectType } from "../api/generated";
import { isDecimal } from "../i18n/numbers";
import { parseObject } from "../lib/store";
import { findField, findLink } from "../model/definitions";

export interface Filter {
  /** Any one of these matches. */
  values?: string[];
  min?: string;
  max?: string;
  /** Of both bounds of a quantity. */
  unit?: string;
}

export type Filters = Record<string, Filter>;
export type FilterKind = "options" | "link" | "number" | "quantity" | "date" | "text" | "presence";

export function filterKind(type: ObjectType, name: string): FilterKind | null {
  if (name === "state") return "options";
  if (name === "price") return type.fields.some(({ kind }) => kind === "prices") ? "number" : null;
  if (findLink(type, name)) return "link";
  switch (findField(type, name)?.kind) {
    case "choice":
    case "multi_choice":
    case "boolean":
      return "options";
    case "integer":
    case "decimal":
    case "money":
      return "number";
    case "quantity":
      return "quantity";
    case "records":
    case "prices":
      return "presence";
    case "date":
      return "date";
    case "text":
    case "translatable_text":
      return "text";
    default:
      return null;
  }
}

/** Makes any text a string literal, so that it can never be read as query syntax. */
export function quote(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&")}"`;
}

export function anyOf(path: string, values: string[]): string {
  const terms = values.map((value) => `${path}:${quote(value)}`);
  return terms.length > 1 ? `(${terms.join(" OR ")})` : terms.join("");
}

function terms(kind: FilterKind, name: string, { values = [], min, max, unit = "" }: Filter): string[] {
  if (kind === "presence") return values.length === 1 ? [`${values[0] === "true" ? "" : "NOT "}${name}:*`] : [];
  if (kind === "link") return [anyOf(`${name}.id`, values)];
  if (kind === "options" || kind === "text") return [anyOf(name, values)];
  const bound = (operator: string, value?: string): string => {
    if (kind === "date") return value ? `${name} ${operator} ${quote(value)}` : "";
    if (!isDecimal(value)) return "";
    return `${name} ${operator} ${kind === "quantity" ? quote(value + unit) : value}`;
  };
  return [bound(">=", min), bound("<=", max)];
}

/** Those of the screen. Home leads to lists by state, so that one also appears wherever it is set. */
export function chipsOf(type: ObjectType, filters: Filters): string[] {
  const { filters: names } = type.screen;
  return isSet(filters.state ?? {}) && !names.includes("state") ? ["state", ...names] : names;
}

/** Without what a bookmark or an open list still asks of a field that has changed since. */
export function current(type: ObjectType, filters: Filters): Filters {
  const kept = Object.entries(filters).map(([name, { values, min, max, unit }]): [string, Filter] => {
    const [kind, field] = [filterKind(type, name), findField(type, name)];
    if (kind === "number" || kind === "date") return [name, { min, max }];
    if (kind === "quantity") {
      return [name, !unit || field?.units?.some((known) => known.name === unit) ? { min, max, unit } : {}];
    }
    const known = field?.kind === "boolean" ? ["true", "false"] : field?.choices?.map(({ value }) => value);
    return [name, { values: known ? values?.filter((value) => known.includes(value)) : values }];
  });
  return Object.fromEntries(kept);
}

/** Names come from the model alone, never from the address. */
export function whereOf(type: ObjectType, filters: Filters): string {
  return chipsOf(type, filters)
    .flatMap((name) => {
      const [kind, filter] = [filterKind(type, name), filters[name]];
      return kind && filter ? terms(kind, name, filter) : [];
    })
    .filter(Boolean)
    .join(" AND ");
}

export function isSet({ values, min, max }: Filter): boolean {
  return Boolean(values?.length || min || max);
}

export function writeFilters(filters: Filters): string {
  const set = Object.entries(filters).filter(([, filter]) => isSet(filter) || filter.unit);
  return set.length > 0 ? JSON.stringify(Object.fromEntries(set)) : "";
}

/** The address can be edited, so anything of the wrong shape is dropped. */
export function readFilters(text: string | null): Filters {
  const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return Object.fromEntries(
    Object.entries(parseObject(text)).map(([name, raw]) => {
      const values = Array.isArray(raw?.values) ? raw.values.filter(asText) : undefined;
      return [name, { values, min: asText(raw?.min), max: asText(raw?.max), unit: asText(raw?.unit) }];
    }),
  );
}
