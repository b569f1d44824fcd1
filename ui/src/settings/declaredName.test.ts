import { expect, test } from "vitest";
import { suggestDeclaredName } from "./declaredName";

test.each([
  ["Years with us", "years_with_us"],
  ["Größe (m²)", "grosse_m"],
  ["5G handset", "n_5g_handset"],
  ["—", ""],
])("%s is called %s", (label, name) => expect(suggestDeclaredName(label)).toBe(name));
