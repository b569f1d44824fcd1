import { expect, test } from "vitest";
import { suggest } from "./completion";
import { fact, vocabulary } from "./testVocabulary";

const known = vocabulary({
  facts: [
    fact("channel", { refers_to: ["channel"] }),
    fact("offering.sla", { choices: [{ value: "premium", label: "Premium" }] }),
    fact("offering.characteristics."),
  ],
  characteristics: { Speed: ["Fast"] },
  functions: ["min(number, number)", "date.year()"],
});
const applied = (before: string): string[] => suggest(before, known).options.map(({ apply, label }) => apply ?? label);

test("outside quotes, the word before the cursor is replaced by a fact or a function", () => {
  expect(suggest('channel == "a b" and offering.s', known)).toMatchObject({ from: 21, quoted: false });
  expect(applied("")).toEqual(expect.arrayContaining(["channel", 'offering.characteristics["', "min(", "date.year()"]));
});

test("inside quotes, the last fact gives the values", () => {
  expect(applied('offering.sla in ["channel", "pr')).toEqual(['premium"']);
  expect(suggest('offering.sla == "x\\"" or channel == "', known)).toMatchObject({ quoted: true, types: ["channel"] });
});

test("a characteristic has its names, and then its values", () => {
  expect(applied('offering.characteristics["')).toEqual(['Speed"]']);
  expect(applied('offering.characteristics["Speed"] == "')).toEqual(['Fast"']);
});
