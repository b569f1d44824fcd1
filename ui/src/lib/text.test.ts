import { expect, test } from "vitest";
import { testFormat } from "../i18n/testFormat";
import { hasWords, listed } from "./text";

test.each([
  ["Aller à Paramètres", "PARAMETRES aller"],
  ["Journal d’audit", "d'audit"],
  ["Größe", "grosse"],
  ["الانتقال إلى \u2068الإعدادات\u2069", "الاعدادات الي"],
  ["المحفّزات", "محفزات"],
  ["シミュレーターへ移動", "しみゅ　移動"],
  ["データ GB", "ﾃﾞｰﾀ ｇｂ"],
])("“%s” is found by “%s”", (text, typed) => {
  expect(hasWords(text, typed)).toBe(true);
});

test("a voiced kana is another letter, and every word must be there", () => {
  expect(hasWords("ガス", "か")).toBe(false);
  expect(hasWords("Aller à Paramètres", "aller accueil")).toBe(false);
});

test("a list has the language's own comma", () => {
  const lists = ["en", "ja", "ar"].map((language) => listed(testFormat(language).t, ["A", "B"]));
  expect(lists).toEqual(["A, B", "A、B", "A، B"]);
});
