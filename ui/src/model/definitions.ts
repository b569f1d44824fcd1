import type { CatalogueObject, Data, Field, Link, ObjectType, Price, Section, Summary } from "../api/generated";
import { codeOf, nameOf } from "./values";

export function findField(type: ObjectType | undefined, name: string): Field | undefined {
  return type?.fields.find((field) => field.name === name);
}

export function findLink(type: ObjectType | undefined, name: string): Link | undefined {
  return type?.links.find((link) => link.name === name);
}

/** The message id that names a field, a link or a built-in column. */
export function labelOf(type: ObjectType | undefined, name: string): string {
  return (findField(type, name) ?? findLink(type, name))?.label ?? `field-${name}`;
}

export function partLinks(type: ObjectType | undefined): Link[] {
  return type?.links.filter((link) => link.kind === "part") ?? [];
}

export function firstPrice(type: ObjectType | undefined, data: Data): Price | undefined {
  const field = type?.fields.find(({ kind }) => kind === "prices");
  return field && (data[field.name] as Price[] | undefined)?.[0];
}

/** The sections to show: without what is hidden from this user, and with a place for fields that none lists. */
export function sectionsOf(type: ObjectType): Section[] {
  const known = [...type.fields, ...type.links].map(({ name }) => name);
  const placed = type.screen.sections.flatMap(({ items }) => items);
  return [...type.screen.sections, { label: "ui-section-other", items: known.filter((name) => !placed.includes(name)) }]
    .map((section) => ({ ...section, items: section.items.filter((name) => known.includes(name)) }))
    .filter(({ items }) => items.length > 0);
}

export function summarise(object: CatalogueObject): Summary {
  const { id, type, version, state } = object;
  return { id, type, version, state, name: nameOf(object), code: codeOf(object) };
}

export function keyOf({ id, version }: { id: string; version?: string | null }): string {
  return `${id}@${version ?? ""}`;
}

/** The names of its fields and links. */
export function membersOf(type: ObjectType): string[] {
  return [...type.fields, ...type.links].map(({ name }) => name);
}

/** Child records and prices, which take a table and fit no cell. */
export function isList(field: Field | undefined): boolean {
  return field?.kind === "records" || field?.kind === "prices";
}

export function defaultsOf(fields: Field[]): Data {
  return Object.fromEntries(fields.flatMap((field) => (field.default == null ? [] : [[field.name, field.default]])));
}
