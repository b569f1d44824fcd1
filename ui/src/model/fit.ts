/** The model can change under an open screen, which then holds values of a shape that its fields no longer have. */
import type { Data, Field } from "../api/generated";
import { isBlank } from "../lib/collections";

function isRecord(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether the field's control can show this value. Whether it is valid is for the core to say. */
export function fits(field: Field, value: unknown): boolean {
  if (isBlank(value)) return true;
  const isChoice = (item: unknown): boolean => field.choices?.some((choice) => choice.value === item) === true;
  const isChild = ([name, cell]: [string, unknown]): boolean =>
    field.fields?.some((child) => child.name === name && fits(child, cell)) === true;
  switch (field.kind) {
    case "text":
    case "translatable_text":
    case "integer":
    case "decimal":
      return typeof value === "string" || typeof value === "number";
    case "boolean":
      return typeof value === "boolean";
    case "date":
      return typeof value === "string" && /^\d+-\d\d-\d\d$/.test(value);
    case "choice":
      return isChoice(value);
    case "multi_choice":
      return Array.isArray(value) && value.every(isChoice);
    case "money":
      return isRecord(value) && "currency" in value;
    case "quantity":
      return isRecord(value) ? field.units?.some(({ name }) => name === value.unit) === true : value === "unlimited";
    case "records":
      return Array.isArray(value) && value.every((record) => isRecord(record) && Object.entries(record).every(isChild));
    case "prices":
      return Array.isArray(value) && value.every((price) => isRecord(price) && "model" in price);
    default:
      return true;
  }
}

/** A value for which there is no field to word it. */
export function plainText(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainText).join("; ");
  if (!isRecord(value)) return String(value ?? "");
  return Object.entries(value)
    .flatMap(([key, inner]) => (key === "id" ? [] : plainText(inner)))
    .join(" ");
}
