import { expect, test, vi } from "vitest";
import type { Appearance } from "../api/generated";
import { isRightToLeft, localeFor, ownName, usualTag } from "./languages";
import { loadMessages, plainTexts, translator } from "./messages";
import { negotiate } from "./speech";

vi.mock("../app/preferences", () => ({}));

const tenant = (default_language: string | null) => async (asked: string) => {
  const language = asked.split(",").find((tag) => ["de", "fr", "ar"].includes(tag)) ?? "en";
  return { ...plainTexts(language), default_language } as Appearance;
};

test.each([
  ["fr", "ar", "fr"],
  [undefined, "ar", "ar"],
  [undefined, null, "de"],
  ["nl", "ar", "ar"],
  ["nl", null, "de"],
])("choice %s under the default %s on a German system gives %s", async (chosen, byDefault, spoken) => {
  expect((await negotiate(chosen, ["it", "de"], tenant(byDefault))).language).toBe(spoken);
});

test("a tenant's texts replace the built-in ones, by the plural rules of their own language", async () => {
  await loadMessages("en");
  const count = "{ $count ->\n[one] wynik\n[few] wyniki\n*[other] wyników\n}";
  const texts = { language: "pl", fallback: "en", messages: { "ui-list-count": count }, labels: { Rank: "Ranga {x}" } };
  const t = translator(texts, false);
  expect([1, 3, 5].map((count) => t("ui-list-count", { count }))).toEqual(["wynik", "wyniki", "wyników"]);
  expect(["ui-save", "Rank", "constructor", "As { typed }"].map((id) => t(id))).toEqual([
    "Save",
    "Ranga {x}",
    "constructor",
    "As { typed }",
  ]);
});

test("tags get their usual spelling, name and direction", () => {
  expect(["PT_br", " nl ", "zh-hant-tw", "Dutch", "n", ""].map(usualTag)).toEqual([
    "pt-BR",
    "nl",
    "zh-Hant-TW",
    undefined,
    undefined,
    undefined,
  ]);
  expect(["fr", "ja", "nl"].map((tag) => ownName(tag, [{ tag: "nl", name: "Vlaams" }]))).toEqual([
    "Français",
    "日本語",
    "Vlaams",
  ]);
  expect(["ar", "he", "arn", "en"].map((tag) => isRightToLeft(tag, []))).toEqual([true, true, false, false]);
});

test.each(["ar-EG", "ar-SA", "fa", "th"])("%s keeps the digits and the calendar of the core's sentences", (tag) => {
  expect(new Intl.DateTimeFormat(localeFor(tag)).format(new Date("2027-06-15"))).toContain("2027");
});
