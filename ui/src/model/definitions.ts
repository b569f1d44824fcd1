import type { CatalogueObject, Data, Field, Link, ObjectType, Price, Summary } from "../api/generated";
import { fits } from "./fit";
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
  return field && fits(field, data[field.name]) ? (data[field.name] as Price[] | undefined)?.[0] : undefined;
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
