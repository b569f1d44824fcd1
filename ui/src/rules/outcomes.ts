/** An outcome is a flat record: effects, and the details that qualify them. */
import type { Data, OutcomeKey, OutcomeView } from "../api/generated";

/** These details are read together with their effect, so the rows of a table cannot share them. */
export const BOUND_DETAILS: OutcomeKey[] = ["value", "facts"];

export function isEffect(outcome: OutcomeView): boolean {
  return outcome.qualifies.length === 0;
}

export function effectsIn(outcomes: OutcomeView[], keys: string[]): OutcomeView[] {
  return outcomes.filter((outcome) => isEffect(outcome) && keys.includes(outcome.key));
}

export function detailsOf(outcomes: OutcomeView[], effects: string[]): OutcomeView[] {
  return outcomes.filter(({ qualifies }) => qualifies.some((key) => effects.includes(key)));
}

export function without(record: Data, ...keys: string[]): Data {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}

/** Without unknown keys, and without details whose effect is neither in it nor among `elsewhere`. */
export function tidy(outcomes: OutcomeView[], record: Data, elsewhere: string[] = []): Data {
  const effects = effectsIn(outcomes, [...Object.keys(record), ...elsewhere]);
  const details = detailsOf(
    outcomes,
    effects.map(({ key }) => key),
  );
  const kept: string[] = [...effects, ...details].map(({ key }) => key);
  return Object.fromEntries(Object.entries(record).filter(([key]) => kept.includes(key)));
}

/** The details that these effects should not start without. */
export function presets(effects: string[], currency: string): Data {
  return {
    ...((effects.includes("amount_off") || effects.includes("set_price")) && { currency }),
    ...(effects.includes("allowance") && { unit: "GB" }),
  };
}

export function withEffect(record: Data, effect: OutcomeView, currency: string): Data {
  return { ...presets([effect.key], currency), ...record, [effect.key]: effect.shape === "flag" ? true : "" };
}

/** Sets a key. A value belongs to the field that is filled, and facts to the event that is raised. */
export function withValue(record: Data, key: OutcomeKey, value: unknown): Data {
  const stale = { fill: "value", raise: "facts" }[key as string] ?? "";
  return { ...without(record, stale), [key]: value ?? "" };
}
