import type { Field, FieldKind } from "../api/generated";
import { fieldsAt } from "./edits";
import { isPlain, type Lock, memberLock, originOf, PLAIN_KINDS, takenIn, takenKeys } from "./members";
import type { Shaping } from "./shaping";

/** A list of fields: a type's own, or the columns of its child records `parent`. */
export interface FieldList {
  parent: Field | undefined;
  /** The same in force. */
  oldParent: Field | undefined;
  fields: Field[];
  inForce: Field[];
  /** As problems name it. */
  path: string;
  lockOf(field: Field | undefined): Lock | undefined;
  /** The keys that `field`, or a new one, cannot have. */
  takenFor(field: Field | undefined): string[];
  kindsFor(field: Field | undefined): FieldKind[];
}

export function fieldList({ draft, type, inForce }: Shaping, parent?: Field): FieldList {
  const oldParent = parent && originOf(inForce?.fields, parent);
  const [fields, old] = [fieldsAt(type, parent), parent && !oldParent ? [] : fieldsAt(inForce, oldParent)];
  const names = (list: Field[]): string[] => list.map(({ name }) => name);
  return {
    parent,
    oldParent,
    fields,
    inForce: old,
    path: `types.${type.name}${parent ? `.fields.${parent.name}` : ""}.fields`,
    lockOf(field): Lock | undefined {
      const member = parent ?? field;
      return member && memberLock(draft.view, type.name, member.name);
    },
    takenFor(field): string[] {
      const own = field ? [field.name, originOf(old, field)?.name] : [];
      return parent ? takenKeys(names(fields), names(old), own) : takenIn(type, inForce, own);
    },
    kindsFor(field): FieldKind[] {
      const origin = field && originOf(old, field);
      // No value can move into or out of a table.
      if (origin) return isPlain(origin) ? PLAIN_KINDS : [origin.kind];
      if (parent) return PLAIN_KINDS;
      const hasPrices = fields.some((other) => other !== field && other.kind === "prices");
      return [...PLAIN_KINDS, "records", ...(hasPrices ? [] : (["prices"] as const))];
    },
  };
}
