import { expect, test } from "vitest";
import { findMentions } from "./mentions";

test("a name is found only where it is quoted whole", () => {
  const [tv, plus, other] = [{ name: "TV" }, { name: "TV (2+)" }, { name: "Other" }];
  expect(findMentions("TV: “TV (2+)” excludes „TV“.", [tv, plus, other])).toEqual({
    pieces: ["TV: “", plus, "” excludes „", tv, "“."],
    unnamed: [other],
  });
});
