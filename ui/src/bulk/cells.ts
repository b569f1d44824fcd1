/** The text in a list's cells. The core reads it, so that typing, pasting and importing agree. */
import type { CatalogueObject, CellsInput, Field, Money, TypeView } from "../api/generated";
import type { Format } from "../i18n/format";
import { decimalMark, toTyped } from "../i18n/numbers";
import { isBlank } from "../lib/collections";
import { findField, firstPrice, isList } from "../model/definitions";
import { type Quantity, UNLIMITED, valueText } from "../model/values";
import { isWorded } from "../review/wording";

export function isPlain(field: Field): boolean {
  return !isList(field) && !isWorded(field);
}

/** Text of several lines would lose them in a cell. */
export function isEditable({ definition, read_only_fields }: TypeView, column: string): boolean {
  const prices = column === "price" ? definition.fields.find(({ kind }) => kind === "prices") : undefined;
  const field = prices ?? findField(definition, column);
  return (
    !!field && !read_only_fields.includes(field.name) && (field === prices || (isPlain(field) && !field.multiline))
  );
}

export function isLocked({ state }: CatalogueObject): boolean {
  return state !== "in_progress" && state !== "active";
}

/** A value as it is typed, which reads back as itself. */
export function typedText(
  format: Format,
  locale: string,
  view: TypeView,
  object: CatalogueObject,
  column: string,
): string {
  const typed = (amount?: string | null): string => toTyped(amount ?? "", decimalMark(locale));
  const [field, value] = [findField(view.definition, column), object.data[column]];
  if (!field) return typed(firstPrice(view.definition, object.data)?.amount);
  if (isBlank(value)) return "";
  if (field.kind === "integer" || field.kind === "decimal") return typed(String(value));
  if (field.kind === "money") return `${typed((value as Money).amount)} ${(value as Money).currency}`;
  if (field.kind === "quantity" && value !== UNLIMITED) {
    return `${typed((value as Quantity).amount)} ${(value as Quantity).unit}`;
  }
  if (field.kind === "multi_choice")
    return (value as string[]).map((one) => valueText(format, field, [one])).join("; ");
  return field.kind === "date" ? String(value) : valueText(format, field, value);
}

/** How the user's own language settles `1,234` and `03/04/2026`. */
export function conventions(locale: string): Pick<CellsInput, "decimal_mark" | "date_order"> {
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type !== "literal")?.type;
  return {
    decimal_mark: decimalMark(locale) === "," ? "comma" : "point",
    date_order: first === "day" ? "dmy" : first === "month" ? "mdy" : null,
  };
}

/** What a spreadsheet puts on the clipboard: tabs between cells, and quotes around those with a tab or a line break. */
export function readClipboard(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`.matchAll(
    /(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy,
  );
  for (const [, quoted, plain, end] of cells) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain ?? "");
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}
