import { expect, test } from "vitest";
import { initials } from "./initials";

test("initials never join into an Arabic word, and leave out the article", () => {
  expect(["jana von Köhler", "سلمى منصور", "ليلى الحربي"].map(initials)).toEqual(["JV", "س\u200cم", "ل\u200cح"]);
});
