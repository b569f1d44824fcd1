import { expect, test } from "vitest";
import type { Month, MonthPhase, WaterfallStep } from "../api/generated";
import { phasesOf, waterfallSpans } from "./charts";

function phases(...months: [MonthPhase, string][]): string[] {
  const schedule = months.map(([phase, recurring], number) => ({ phase, recurring, number }) as Month);
  return phasesOf(schedule).map(({ first, last, recurring }) => `${first.number}-${last.number} ${recurring}`);
}

test("a step hangs between the levels before and after it, downwards or upwards", () => {
  const steps = [{ amount: "20" }, { amount: "50" }] as WaterfallStep[];
  const spans = waterfallSpans({ list: "40", steps, amount: "50" }).map(({ start, size }) => [start, size]);
  expect(spans.join(" ")).toBe("0,80 40,40 40,60 0,100");
  expect(waterfallSpans({ list: "0", steps: [], amount: "0" })[0]).toEqual({ start: 0, size: 0 });
});

test("months are grouped by phase, and by the size of a discount", () => {
  expect(phases(["trial", "0"], ["discount", "5"], ["discount", "8"], ["regular", "9"], ["regular", "9"])).toEqual([
    "0-0 0",
    "1-1 5",
    "2-2 8",
    "3-4 9",
  ]);
});

test("a quarterly price is one phase, with no monthly amount", () => {
  expect(phases(["discount", "30"], ["discount", "0"], ["discount", "0"], ["discount", "30"])).toEqual(["0-3 null"]);
});
