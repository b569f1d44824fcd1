import type { CatalogueObject, Field, ObjectType, Price } from "../api/generated";
import type { Format } from "../i18n/format";
import { isBlank } from "../lib/collections";
import { findField, findLink } from "../model/definitions";
import { priceText } from "../model/prices";
import { nameOf, recordParts, shownOf, valueText } from "../model/values";

export interface Row {
  key: string;
  label: string;
  /** The lines of each object's cell. */
  cells: string[][];
  differs: boolean;
}

type Reader = (object: CatalogueObject) => string[];

/** Child records of one name, such as the characteristic "Data", share a row. */
function recordReaders(format: Format, field: Field, objects: CatalogueObject[]): [string, Reader][] {
  const partsOf = ({ data }: CatalogueObject): [string, string][] =>
    Array.isArray(data[field.name]) ? (data[field.name] as []).map((record) => recordParts(format, field, record)) : [];
  if ((field.fields?.length ?? 0) < 2)
    return [[format.t(field.label), (object) => partsOf(object).map(([title]) => title)]];
  const titles = new Set(objects.flatMap((object) => partsOf(object).map(([title]) => title)));
  return [...titles].map((wanted) => [
    wanted,
    (object) => partsOf(object).flatMap(([title, rest]) => (title === wanted ? rest : [])),
  ]);
}

function readersOf(format: Format, type: ObjectType, name: string, objects: CatalogueObject[]): [string, Reader][] {
  const [field, link] = [findField(type, name), findLink(type, name)];
  if (link) {
    const label = (target: CatalogueObject): string =>
      `${nameOf(target)} ${link.kind === "part" ? target.version : ""}`.trim();
    return [[format.t(link.label), ({ linked }) => (linked?.[name] ?? []).map(label).sort()]];
  }
  if (!field || name === "name") return [];
  if (field.kind === "records") return recordReaders(format, field, objects);
  const priced = (price: Price): string =>
    price.name
      ? format.t("ui-labelled", { label: price.name, value: priceText(format, price) })
      : priceText(format, price);
  const read: Reader = (object) => {
    const value = shownOf(object, name);
    if (isBlank(value)) return [];
    return field.kind === "prices" ? (value as Price[]).map(priced) : [valueText(format, field, value)];
  };
  return [[format.t(field.label), read]];
}

/** The words of a price leave out its later tiers, which can differ all the same. */
function essence(object: CatalogueObject, type: ObjectType, name: string): string {
  if (findField(type, name)?.kind !== "prices") return "";
  return JSON.stringify(object.data[name] ?? null, (key, value) => (key === "id" ? undefined : value));
}

/** In the order of the form, and only where one of the objects has a value. */
export function rowsOf(format: Format, type: ObjectType, objects: CatalogueObject[]): Row[] {
  return type.screen.sections
    .flatMap(({ items }) => items)
    .flatMap((name) =>
      readersOf(format, type, name, objects).map(([label, read]) => {
        const cells = objects.map(read);
        const variants = new Set(
          objects.map((object, index) => cells[index]?.join("\n") + essence(object, type, name)),
        );
        return { key: `${name} ${label}`, label, cells, differs: variants.size > 1 };
      }),
    )
    .filter(({ cells }) => cells.some((lines) => lines.length > 0));
}
