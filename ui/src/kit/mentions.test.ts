import { expect, test } from "vitest";
import { findMentions } from "./mentions";

test("a name is found only where it is quoted whole", () => {
  const [tv, plus, other] = [{ name: "TV" }, { name: "TV (2+)" }, { name: "Other" }];
  expect(findMentions("TV: “TV (2+)” excludes „TV“.", [tv, plus, other])).toEqual({
    pieces: ["TV: “", plus, "” excludes „", tv, "“."],
    unnamed: [other],
  });
});

test.each([
  ["«\u202f", "\u202f»"],
  ["「", "」"],
  ["«\u2068", "\u2069»"],
])("a name is found between %s and %s", (before, after) => {
  const tv = { name: "TV" };
  expect(findMentions(`${before}TV${after}`, [tv])).toEqual({ pieces: [before, tv, after], unnamed: [] });
});
