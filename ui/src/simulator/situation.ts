/** Between the JSON that the core takes and the text values that a fact's input edits. */
import type { Data, FactView, Problem, QuoteLine } from "../api/generated";
import { isBlank, same } from "../lib/collections";

const CUSTOMER = "customer.";

export function recordOf(value: unknown): Data {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Data) : {};
}

export function toValues(json: unknown): string[] {
  return isBlank(json) ? [] : [json].flat().map(String);
}

export function toJson({ kind }: Pick<FactView, "kind">, values: string[]): unknown {
  const given = values.filter((value) => value !== "");
  if (kind === "list") return given;
  return kind === "boolean" && given.length > 0 ? given[0] === "true" : given[0];
}

/** Sets one key. A blank value, or a record with nothing left in it, takes the key away. */
export function withKey(data: Data, key: string, value: unknown): Data {
  const { [key]: _, ...rest } = data;
  const isEmpty = isBlank(value) || (typeof value === "object" && Object.keys(value as object).length === 0);
  return isEmpty ? rest : { ...data, [key]: value };
}

export function readFact(situation: Data, name: string): unknown {
  return name.startsWith(CUSTOMER) ? recordOf(situation.customer)[name.slice(CUSTOMER.length)] : situation[name];
}

export function writeFact(situation: Data, name: string, value: unknown): Data {
  if (!name.startsWith(CUSTOMER)) return withKey(situation, name, value);
  return withKey(situation, "customer", withKey(recordOf(situation.customer), name.slice(CUSTOMER.length), value));
}

/** Without the attributes that have been removed since it was remembered. */
export function keepKnown(situation: Data, facts: Pick<FactView, "name">[]): Data {
  const isKnown = ([key]: [string, unknown]): boolean => facts.some(({ name }) => name === CUSTOMER + key);
  const customer = Object.entries(recordOf(situation.customer)).filter(isKnown);
  return withKey(situation, "customer", Object.fromEntries(customer));
}

/** The key under which a usage price's quantity is, or will be. A new one is readable where that is possible. */
export function usageKey(situation: Data, line: Pick<QuoteLine, "price_id" | "name" | "unit">): string {
  const usage = recordOf(situation.usage);
  const used = [line.price_id, line.name, line.unit].find((key) => key && Object.hasOwn(usage, key));
  return used || line.name || line.unit || line.price_id || "";
}

export function withUsage(situation: Data, key: string, quantity: string | undefined): Data {
  return withKey(situation, "usage", withKey(recordOf(situation.usage), key, quantity));
}

/** The problems at a place in a situation, whether that was sent as a context or saved in an object. */
export function problemsFor(problems: Problem[], place: string): Problem[] {
  return problems.filter(({ path }) => path?.replace(/^(context|situation)\.|\[\d+\]$/g, "") === place);
}

/** A number is the same whether it was saved as one or typed as text. */
export function isSameSituation(left: Data, right: Data): boolean {
  const asText = (data: Data): unknown =>
    JSON.parse(JSON.stringify(data), (_, value) => (typeof value === "number" ? String(value) : value));
  return same(asText(left), asText(right));
}

/** The facts for want of which rules failed, as problems at those facts' inputs. */
export function missingFacts(errors: Problem[], message: string): Problem[] {
  return errors.flatMap(({ args }) => {
    const cause = args.cause as Problem | undefined;
    return cause?.code === "fact-missing" ? { ...cause, message, path: String(cause.args.fact) } : [];
  });
}
