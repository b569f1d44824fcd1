import { describe, expect, test } from "vitest";
import { decimalMark, holdsUnread, markUnread, readNumber, toTyped, unreadText } from "./numbers";

describe("reading a typed number", () => {
  test.each([
    ["1.234,50", ",", "1234.50"],
    ["1,234.50", ".", "1234.50"],
    ["1,234.50", ",", "1234.50"],
    ["39,99", ",", "39.99"],
    ["39.99", ",", "39.99"],
    ["39,99", ".", "39.99"],
    ["1,234", ",", "1.234"],
    ["1.234", ".", "1.234"],
    ["0.125", ",", "0.125"],
    ["1.234.567", ",", "1234567"],
    ["1 234,5", ",", "1234.5"],
    ["1’234.50", ".", "1234.50"],
    ["12,34,567.5", ".", "1234567.5"],
    [",5", ",", "0.5"],
    ["5,", ",", "5"],
    [" -007 ", ".", "-7"],
    ["90071992547409931.000000001", ".", "90071992547409931.000000001"],
  ])("%s with the mark %s is %s", (text, mark, value) => {
    expect(readNumber(text, mark)).toEqual({ kind: "number", value });
  });

  test.each([
    ["1.234", ","],
    ["1,234", "."],
  ])("%s with the mark %s has two readings", (text, mark) => {
    expect(readNumber(text, mark)).toEqual({ kind: "ambiguous", whole: "1234", fraction: "1.234" });
  });

  test.each(["abc", "1e3", "1,2,3", "1.23.456", "12 34", "1.234.5", "€5", "-", ".", "--1", "1,23.5"])(
    "%s is refused",
    (text) => {
      expect([readNumber(text, ".").kind, readNumber(text, ",").kind]).toEqual(["invalid", "invalid"]);
    },
  );

  test("a whole number takes groups but no fraction", () => {
    expect(readNumber("1.234", ",", true)).toEqual({ kind: "number", value: "1234" });
    expect(readNumber("1,5", ",", true).kind).toBe("invalid");
  });

  test("blank is no value", () => {
    expect(readNumber("  ", ".").kind).toBe("empty");
  });

  test.each(["en", "de", "de-CH"])("what an input shows in %s reads back the same", (locale) => {
    const mark = decimalMark(locale);
    for (const value of ["1.234", "1234", "0.0004", "-12.50", "1234567.891"]) {
      expect(readNumber(toTyped(value, mark), mark)).toEqual({ kind: "number", value });
    }
  });
});

test("unread text is found at any depth and comes back as typed", () => {
  expect(holdsUnread({ prices: [{ tiers: [{ unit: markUnread("1.234") }] }] })).toBe(true);
  expect(holdsUnread({ prices: [{ amount: "1.234" }] })).toBe(false);
  expect(unreadText(markUnread("1.234"))).toBe("1.234");
});

test.each([
  ["١٬٢٣٤٫٥٠", ".", "1234.50"],
  ["١٢٫٥", ",", "12.5"],
  ["۱۲۳", ".", "123"],
  ["\u200E-١٢", ".", "-12"],
  ["１，２３４．５０", ".", "1234.50"],
  ["－５", ".", "-5"],
  ["1\u202F234,50", ",", "1234.50"],
])("%s is read as an Arabic, Japanese or French keyboard means it", (typed, mark, value) => {
  expect(readNumber(typed, mark)).toEqual({ kind: "number", value });
});

test("a power is no digit", () => {
  expect(readNumber("10²", ".")).toEqual({ kind: "invalid" });
});
