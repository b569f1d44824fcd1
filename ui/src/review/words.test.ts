import { expect, test } from "vitest";
import { changedLines, changedWords } from "./words";

test("only the words that changed stand out", () => {
  expect(changedWords("With a router included.", "With a router and sport included.")).toEqual({
    start: "With a router ",
    removed: "",
    added: "and sport ",
    end: "included.",
  });
});

test.each([
  ["a a", "a a a"],
  ["Up to 100 GB", "Up to 10 GB"],
  ["one\ntwo", "one two"],
  ["old", "new"],
])("both texts can be put together again: %j and %j", (before, after) => {
  const { start, removed, added, end } = changedWords(before, after);
  expect([start + removed + end, start + added + end]).toEqual([before, after]);
});

test("a table's changed rows stand where they are, the old one first", () => {
  const marks = { removed: "-", added: "+", kept: "" };
  const lines = (before: string, after: string): string[] =>
    changedLines(before, after).map(({ text, change }) => marks[change ?? "kept"] + text);
  expect(lines("a\nb\nc", "a\nB\nc\nd")).toEqual(["a", "-b", "+B", "c", "+d"]);
  expect(lines("a\nb", "b\na")).toEqual(["-a", "b", "+a"]);
});
