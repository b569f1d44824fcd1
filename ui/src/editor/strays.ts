/** Edits that a change of the model has left without a place on the form. */
import type { TypeView } from "../api/generated";
import { findField, findLink } from "../model/definitions";
import { fits } from "../model/fit";
import { type Content, type Edits, placeOf, valueAt } from "./edits";

/** Whether the form has a control that can show this value. */
function hasPlace({ definition }: TypeView, slot: string, value: unknown): boolean {
  const { area, name } = placeOf(slot);
  const field = findField(definition, name);
  if (area === "translations") return field?.kind === "translatable_text";
  if (area === "data") return field !== undefined && fits(field, value);
  return findLink(definition, name) !== undefined;
}

export function straysOf(view: TypeView, edits: Edits): string[] {
  return Object.entries(edits).flatMap(([slot, { value }]) =>
    hasPlace(view, slot, value) && !view.read_only_fields.includes(placeOf(slot).name) ? [] : slot,
  );
}

export function without(edits: Edits, slots: string[]): Edits {
  if (slots.length === 0) return edits;
  return Object.fromEntries(Object.entries(edits).filter(([slot]) => !slots.includes(slot)));
}

/** The edited value, else the saved one. The object and the model are read apart, so even that may not fit for a moment. */
export function shownValue(view: TypeView, saved: Content, edits: Edits, slot: string): unknown {
  const candidates = [valueAt(saved, edits, slot), valueAt(saved, {}, slot)];
  return candidates.find((value) => hasPlace(view, slot, value)) ?? null;
}
