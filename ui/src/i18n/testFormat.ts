import { createFormat, type Format } from "./format";
import { bundleFor } from "./messages";

/** A `Format` on the real messages, for unit tests. */
export function testFormat(language: string): Format {
  const bundle = bundleFor(language, language);
  const currencies = [
    { code: "EUR", minor_units: 2 },
    { code: "JPY", minor_units: 0 },
    { code: "KWD", minor_units: 3 },
  ];
  return createFormat(
    (id, args) => bundle.formatPattern(bundle.getMessage(id)?.value ?? `?${id}`, args),
    language,
    currencies,
  );
}
