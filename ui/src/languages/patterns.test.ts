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
  ["Weg met $name", "Remove { $name }", { kind: "misspelt", name: "name" }],
  ["Weg met {name}", "Remove { $name }", { kind: "misspelt", name: "name" }],
  [COUNTED.replace("*", ""), COUNTED, { kind: "no-default" }],
  [COUNTED.replace("[one]", "[een]"), COUNTED, { kind: "no-form", name: "een" }],
  ["Weg }", "Remove", { kind: "malformed" }],
])("%s is judged against %s", (pattern, original, verdict) => {
  expect(judge(pattern, original, "nl")).toEqual(verdict);
});

test("each plural form of the language has a sample", () => {
  const polish = "{ $count ->\n[one] { $count } wynik\n[few] { $count } wyniki\n*[many] { $count } wyników\n}";
  expect(judge(polish, COUNTED, "pl")).toEqual({ kind: "fine", samples: ["1 wynik", "2 wyniki", "5 wyników"] });
});

test.each(["de", "fr", "es", "ja", "ar"])("no built-in pattern in %s is found at fault", (language) => {
  const files = import.meta.glob<string>("../../../locales/*/*.ftl", { query: "?raw", import: "default", eager: true });
  const patternsIn = (tag: string): Map<string, string> => {
    const sources = Object.entries(files).flatMap(([path, text]) => (path.includes(`/${tag}/`) ? text : []));
    return new Map(
      [...sources.join("\n").matchAll(/^([\w-]+) =(.*(?:\n .*)*)/gm)].map(([, id = "", text = ""]) => [id, text]),
    );
  };
  const originals = patternsIn("en");
  const faulty = [...patternsIn(language)].filter(
    ([id, text]) => judge(text, originals.get(id) ?? "", language).kind !== "fine",
  );
  expect(originals.size).toBeGreaterThan(0);
  expect(faulty).toEqual([]);
});
