/** What a screen can be given. The core checks the same, so this only keeps the editor from offering more. */
import type { Field, ObjectType, Role, Screen, Widget } from "../api/generated";
import { filterKind } from "../list/filters";
import { isList, membersOf } from "../model/definitions";

const FOR_RULES = ["condition", "outcome", "decision_table", "situation"];

export function possibleColumns(type: ObjectType): string[] {
  const cells = type.fields.filter((field) => !isList(field) && !FOR_RULES.includes(field.kind));
  const prices = type.fields.some(({ kind }) => kind === "prices") ? ["price", "currency"] : [];
  const versions = type.workbench ? [] : ["state", "version"];
  return [...cells.map(({ name }) => name), ...prices, ...versions, "updated_at", "updated_by"];
}

export function possibleFilters(type: ObjectType): string[] {
  return [...(type.workbench ? [] : ["state"]), "price", ...membersOf(type)].filter((name) => filterKind(type, name));
}

export function possiblePreview(type: ObjectType): string[] {
  return [...type.fields.filter(({ kind }) => !FOR_RULES.includes(kind)), ...type.links].map(({ name }) => name);
}

export function widgetsFor(field: Field | undefined): Widget[] {
  switch (field?.kind) {
    case "choice":
      return ["radio"];
    case "boolean":
      return ["checkbox"];
    case "integer":
    case "decimal":
      return field.min != null && field.max != null ? ["slider"] : [];
    case "text":
    case "translatable_text":
      return field.multiline ? ["monospace"] : ["area", "monospace"];
    default:
      return [];
  }
}

/** What `name` can depend on: not itself, nor anything that depends on it. */
export function possibleConditions(type: ObjectType, name: string): string[] {
  const leadsBack = (other: string | undefined, seen: string[]): boolean =>
    other !== undefined &&
    !seen.includes(other) &&
    (other === name || leadsBack(type.screen.styles?.[other]?.shown_if?.field, [...seen, other]));
  return possiblePreview(type).filter((other) => !leadsBack(other, []));
}

/** The fields and links that a role's rights keep from it, whatever its screen says. */
export function withheld(type: ObjectType, role: Role | undefined): string[] {
  const hides = (name: string): boolean =>
    [name, `${type.name}.${name}`].some((entry) => role?.hidden_fields.includes(entry));
  return membersOf(type).filter(hides);
}

/** The type as a role will get it. */
export function seenBy(type: ObjectType, role: Role | undefined): ObjectType {
  const gone = withheld(type, role);
  const isKept = ({ name }: { name: string }): boolean => !gone.includes(name);
  const styles = Object.entries(type.screen.styles ?? {}).map(([name, style]) => [
    name,
    gone.includes(style.shown_if?.field ?? "") ? { ...style, shown_if: null } : style,
  ]);
  const screen: Screen = { ...type.screen, styles: Object.fromEntries(styles) };
  return { ...type, screen, fields: type.fields.filter(isKept), links: type.links.filter(isKept) };
}
