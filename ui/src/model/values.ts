import type { Data, Decimal, Field, Money, ObjectType, Price } from "../api/generated";
import { type Format, NOTHING } from "../i18n/format";
import { isBlank } from "../lib/collections";
import { listed } from "../lib/text";
import { fits, plainText } from "./fit";
import { contentLanguage } from "./language";
import { priceText } from "./prices";

export const UNLIMITED = "unlimited";

export interface Quantity {
  amount?: Decimal;
  unit: string;
}

type Worded = { data: Data; translations?: Record<string, Record<string, string>> };

/** A field's value, translated where the object has it in the user's language. */
export function shownOf({ data, translations }: Worded, field: string): unknown {
  return translations?.[contentLanguage.get()]?.[field] || data[field];
}

export function nameOf(object: Worded): string {
  const name = shownOf(object, "name");
  return typeof name === "string" ? name : "";
}

/** The name in the language that content is typed in. */
export function typedName({ data }: Worded): string {
  return nameOf({ data });
}

export function codeOf({ data }: { data: Data }): string {
  return typeof data.code === "string" ? data.code : "";
}

export function isNumeric(field: Field): boolean {
  return ["integer", "decimal", "money", "quantity"].includes(field.kind);
}

function choiceText({ t }: Format, field: Field, value: string): string {
  const choice = field.choices?.find((option) => option.value === value);
  return choice ? t(choice.label) : value;
}

function quantityText(format: Format, field: Field, { amount, unit }: Quantity): string {
  const label = field.units?.find(({ name }) => name === unit)?.label;
  return `${format.number(amount)} ${label ? format.t(label, { count: Number(amount) }) : unit}`;
}

/** A record's identifying value, and the rest of it. */
export function recordParts(format: Format, field: Field, record: Data): [string, string] {
  const [title = "", ...rest] = (field.fields ?? []).map((child) => valueText(format, child, record[child.name]));
  return [title, rest.join(" · ")];
}

/** An object's first characteristic, if it has a value. Imported rows of one name often differ in nothing else. */
export function firstRecord(format: Format, type: ObjectType | undefined, data: Data): [string, string] | undefined {
  const field = type?.fields.find(({ name }) => name === "characteristics" && !type.screen.hidden?.includes(name));
  const record = field && (data[field.name] as Data[] | undefined)?.[0];
  const parts = field && record && recordParts(format, field, record);
  return parts?.[1] === NOTHING ? undefined : parts;
}

/** A choice or unit that the field has lost does not keep the rest of a value from being worded. */
function isWordable({ kind }: Field, value: unknown): boolean {
  if (kind === "multi_choice") return Array.isArray(value) && value.every((item) => typeof item === "string");
  return kind === "quantity" && typeof (value as Quantity).unit === "string";
}

/** Any field's value in the user's words. */
export function valueText(format: Format, field: Field, value: unknown): string {
  if (isBlank(value)) return NOTHING;
  if (!fits(field, value) && !isWordable(field, value)) return plainText(value);
  switch (field.kind) {
    case "integer":
    case "decimal":
      return format.number(value as Decimal);
    case "money":
      return format.money((value as Money).amount, (value as Money).currency);
    case "quantity":
      return value === UNLIMITED ? format.t("ui-unlimited") : quantityText(format, field, value as Quantity);
    case "boolean":
      return format.t(value ? "ui-yes" : "ui-no");
    case "date":
      return format.date(value as string);
    case "choice":
      return choiceText(format, field, value as string);
    case "multi_choice":
      return listed(
        format.t,
        (value as string[]).map((item) => choiceText(format, field, item)),
      );
    case "records":
      return (value as Data[]).map((record) => recordParts(format, field, record).join(": ")).join("; ");
    case "prices":
      return (value as Price[]).map((price) => priceText(format, price)).join("; ");
    default:
      // The parts of a rule or a situation have words only where the core has supplied them, as text.
      return typeof value === "object" ? format.t("ui-rule-not-shown") : String(value);
  }
}
