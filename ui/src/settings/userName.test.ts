import { expect, test } from "vitest";
import { suggestUserName } from "./userName";

test.each([
  ["Ada Lovelace", "ada.lovelace"],
  ["  Jörg  Weiß-Müller ", "jorg.weiss.muller"],
  ["山田", ""],
])("%s becomes %j", (name, expected) => {
  expect(suggestUserName(name)).toBe(expected);
});
