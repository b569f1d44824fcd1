/** Where the bars of the charts go. Floats only place them: every figure that is shown is the core's own decimal. */
import type { Month, Waterfall } from "../api/generated";

/** In percent of the track. */
export interface Span {
  start: number;
  size: number;
}

/** The list price, each step, and the final price. */
export function waterfallSpans({ list, steps, amount }: Pick<Waterfall, "list" | "steps" | "amount">): Span[] {
  const levels = [list, ...steps.map((step) => step.amount)].map(Number);
  const highest = Math.max(...levels) || 1;
  const span = (from: number, to: number): Span => ({
    start: (100 * Math.min(from, to)) / highest,
    size: (100 * Math.abs(to - from)) / highest,
  });
  return [...levels.map((level, at) => span(levels[at - 1] ?? 0, level)), span(0, Number(amount))];
}

export interface Phase {
  first: Month;
  last: Month;
  /** What recurs in each of its months, where they are all alike. */
  recurring: string | null;
}

/** Runs of months in one phase. A discount that gives way to a smaller one starts a new run. */
export function phasesOf(schedule: Month[]): Phase[] {
  // Under a quarterly or yearly price the months differ without anything having changed.
  const isUneven = schedule.some(({ phase, recurring }) => phase !== "trial" && Number(recurring) === 0);
  const phases: Phase[] = [];
  for (const month of schedule) {
    const open = phases.at(-1);
    const isAlike = open?.recurring === month.recurring;
    if (open?.first.phase === month.phase && (isAlike || isUneven || month.phase !== "discount")) {
      open.last = month;
      if (!isAlike) open.recurring = null;
    } else {
      phases.push({ first: month, last: month, recurring: month.recurring });
    }
  }
  return phases;
}

export function isZero(amount: string): boolean {
  return !/[1-9]/.test(amount);
}
