import { expect, test } from "vitest";
import { freeKey, suggestDeclaredName } from "./declaredName";

test.each([
  ["Years with us", "years_with_us"],
  ["Größe (m²)", "grosse_m"],
  ["5G handset", "n_5g_handset"],
  ["—", ""],
])("%s is called %s", (label, name) => expect(suggestDeclaredName(label)).toBe(name));

test.each([
  ["Rank", [], "rank"],
  ["Rank", ["rank", "RANK_2"], "rank_3"],
  ["مركز البيانات", ["field"], "field_2"],
  ["順位", [], "field"],
  [`${"a".repeat(35)} tail`, [], "a".repeat(35)],
])("%s beside %j gets the key %s", (label, taken, key) => expect(freeKey(label, "field", taken)).toBe(key));
