import { expect, test } from "vitest";
import { judge } from "./patterns";

const COUNTED = "{ $count ->\n[one] One result\n*[other] { $count } results\n}";

test.each([
  ["Opslaan", "Save", { kind: "fine", samples: [] }],
  ["Weg met { $name }", "Remove { $name }", { kind: "fine", samples: ["Weg met ‹name›"] }],
  ["{ LOWER($type) } erbij", "Add { LOWER($type) }", { kind: "fine", samples: ["‹type› erbij"] }],
  [COUNTED, COUNTED, { kind: "fine", samples: ["One result", "5 results"] }],
  ["Prijs in $US", "Price", { kind: "fine", samples: [] }],
  ["Weg met { $naam }", "Remove { $name }", { kind: "unknown", name: "naam" }],
  ["Weg met { $name", "Remove { $name }", { kind: "malformed" }],
  ["Weg }", "Remove", { kind: "malformed" }],
])("%s is judged against %s", (pattern, original, verdict) => {
  expect(judge(pattern, original, "nl")).toEqual(verdict);
});
