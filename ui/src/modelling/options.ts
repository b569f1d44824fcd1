/** Changes within one field. */
import type { Choice, Field, FieldKind, Unit } from "../api/generated";
import { freeKey } from "../settings/declaredName";
import { canBeUnique, hasAmount, hasChoices, isPlain, isText } from "./members";

const FIRST_COLUMN: Field = { name: "name", label: "field-name", kind: "text", required: true };

function only<T>(suits: boolean, value: T): T | undefined {
  return suits ? value : undefined;
}

/** Without the options that do not go with its kind or with each other. */
export function suited(field: Field): Field {
  const unique = canBeUnique(field) && field.unique;
  const keys = field.choices?.map(({ value }) => value) ?? [];
  const isKept = (key: unknown): boolean => keys.includes(key as string);
  let preset = only(isPlain(field) && !unique, field.default);
  if (hasChoices(field)) preset = Array.isArray(preset) ? preset.filter(isKept) : only(isKept(preset), preset);
  return {
    ...field,
    unique,
    default: preset,
    multiline: only(isText(field), field.multiline),
    pattern: only(isText(field), field.pattern),
    min: only(hasAmount(field), field.min),
    max: only(hasAmount(field), field.max),
    not_before: only(field.kind === "date", field.not_before),
    units: only(field.kind === "quantity", field.units),
    allow_unlimited: only(field.kind === "quantity", field.allow_unlimited),
    choices: only(hasChoices(field), field.choices),
    replaces: only(
      hasChoices(field),
      Object.fromEntries(Object.entries(field.replaces ?? {}).filter(([, key]) => isKept(key))),
    ),
    fields: only(field.kind === "records", field.fields ?? [FIRST_COLUMN]),
  };
}

/** The other options stay until it is saved, so that trying out a kind loses nothing. */
export function withKind(field: Field, kind: FieldKind): Field {
  const next = { ...field, kind };
  if (!(isText(field) && isText(next))) next.default = undefined;
  return isText(next) ? next : { ...next, multiline: undefined };
}

function keysOf(choices: Choice[] = []): string[] {
  return choices.map(({ value }) => value);
}

/** `settled` are the keys that objects or screens may hold. They are never changed, nor given to another choice. */
export function withChoices(field: Field, labels: string[], settled: string[]): Field {
  const choices = [...(field.choices ?? [])];
  for (const label of labels)
    choices.push({ label, value: freeKey(label, "choice", [...keysOf(choices), ...settled]) });
  return { ...field, choices };
}

/** The key of a new choice follows its label, and what names the key follows that. */
export function withChoiceLabel(field: Field, index: number, label: string, settled: string[]): Field {
  const choices = field.choices ?? [];
  const old = choices[index]?.value ?? "";
  const others = keysOf(choices).filter((key) => key !== old);
  const value = settled.includes(old) ? old : freeKey(label, "choice", [...others, ...settled]);
  const follow = <T>(key: T): T | string => (key === old ? value : key);
  return {
    ...field,
    choices: choices.map((choice, at) => (at === index ? { value, label } : choice)),
    default: Array.isArray(field.default) ? field.default.map(follow) : follow(field.default),
    replaces: Object.fromEntries(Object.entries(field.replaces ?? {}).map(([from, to]) => [from, follow(to)])),
  };
}

/** A symbol such as GB is its own key, so that "5 GB" in an import or a text finds it. */
export function unitKey(label: string, others: Unit[]): string {
  const taken = others.map(({ name }) => name.toLowerCase());
  const isUsable = /^[A-Za-z0-9_-]{1,60}$/.test(label) && !taken.includes(label.toLowerCase());
  return isUsable ? label : freeKey(label, "unit", taken);
}

/** Whether all of `text` fits. Null for a pattern that a browser cannot read, which the core still may. */
export function tryPattern(pattern: string, text: string): boolean | null {
  for (const flags of ["u", ""]) {
    try {
      // By itself first, or `a)|(b` would slip out of the anchors.
      return new RegExp(`^(?:${new RegExp(pattern, flags).source})$`, flags).test(text);
    } catch {
      // The Unicode mode refuses some harmless escapes, such as `\-`.
    }
  }
  return null;
}
