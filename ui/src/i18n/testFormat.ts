import { createFormat, type Format } from "./format";
import { BUILT_IN } from "./languages";
import { loadMessages, plainTexts, translator } from "./messages";

await Promise.all(BUILT_IN.map(loadMessages));

/** A `Format` on the real messages, for unit tests. */
export function testFormat(language: string): Format {
  const currencies = [
    { code: "EUR", minor_units: 2 },
    { code: "JPY", minor_units: 0 },
    { code: "KWD", minor_units: 3 },
  ];
  return createFormat(translator(plainTexts(language), false), language, currencies);
}
