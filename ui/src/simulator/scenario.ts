/** Between a saved scenario and the simulator. */

import type { Data, Mismatch, SimulationAnswer } from "../api/generated";
import type { Format } from "../i18n/format";
import { isolated } from "../lib/text";
import type { Inputs, Line } from "./inputs";
import { recordOf, toValues } from "./situation";

function records(value: unknown): Data[] {
  return Array.isArray(value) ? value.map(recordOf) : [];
}

export function inputsOf(scenario: Data): Partial<Inputs> {
  const line = ({ offering, quantity }: Data): Line => ({ code: String(offering), quantity: toValues(quantity)[0] });
  return { customer: "", situation: recordOf(scenario.situation), basket: records(scenario.basket).map(line) };
}

/** A scenario that expects the present results. What an `earlier` one left blank, so as not to compare it, stays blank. */
export function scenarioData(
  { situation, basket: lines }: Pick<Inputs, "situation" | "basket">,
  { basket, recommendations }: Pick<SimulationAnswer, "basket" | "recommendations">,
  earlier?: Data,
): Data {
  const compared = (results: Data, before: Data | undefined): Data =>
    Object.fromEntries(Object.entries(results).filter(([name]) => !before || before[name] != null));
  const items = basket.items.map(({ offering: { code }, eligible, totals: { recurring, one_time, term } }, index) => {
    const before = records(earlier?.basket).find(({ offering }) => offering === code);
    const results = compared({ eligible, recurring, one_time, term }, before);
    return { offering: code, quantity: lines[index]?.quantity, ...results };
  });
  const recommended = recommendations.items.map(({ offering }) => ({ offering: offering.code }));
  return { situation, basket: items, ...compared({ basket_valid: basket.valid, recommended }, earlier) };
}

/** "Fibre 500, recurring: expected €23.74, now €28.49". */
export function mismatchText({ t, money, list }: Format, mismatch: Mismatch): string {
  const { aspect, offering, currency, expected, found } = mismatch;
  const text = (value: unknown): string => {
    if (value == null) return t("ui-scenario-undecided");
    if (Array.isArray(value))
      return value.length > 0 ? list(value.map(String).map(isolated)) : t("ui-scenario-nothing");
    if (typeof value !== "boolean") return money(String(value), currency ?? "");
    if (aspect === "eligible") return t(value ? "ui-scenario-eligible" : "ui-scenario-ineligible");
    return t(value ? "ui-scenario-sellable" : "ui-scenario-unsellable");
  };
  const what = t(`ui-scenario-aspect-${aspect}`, { name: offering?.name ?? "" });
  return t("ui-scenario-mismatch", { what, expected: text(expected), found: text(found) });
}
