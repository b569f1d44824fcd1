import { expect, test } from "vitest";
import { conventions, readClipboard } from "./cells";

test.each([
  ["8,99", [["8,99"]]],
  [
    "a\tb\r\n\td\r\n",
    [
      ["a", "b"],
      ["", "d"],
    ],
  ],
  ["1\n\n3\n", [["1"], [""], ["3"]]],
  ['"two\nlines"\t"a ""b"""', [["two\nlines", 'a "b"']]],
  ['55" TV\t"Max" plan\n"open', [['55" TV', '"Max" plan'], ['"open']]],
])("the clipboard %j is read as cells", (text, cells) => {
  expect(readClipboard(text)).toEqual(cells);
});

test("a language settles numbers and dates, unless it writes the year first", () => {
  expect(["de-DE", "en-US", "ja-JP"].map(conventions)).toEqual([
    { decimal_mark: "comma", date_order: "dmy" },
    { decimal_mark: "point", date_order: "mdy" },
    { decimal_mark: "point", date_order: null },
  ]);
});
