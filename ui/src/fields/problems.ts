import type { Problem } from "../api/generated";

export function problemsAt(problems: Problem[], path: string): Problem[] {
  return problems.filter((problem) => problem.path === path);
}

/** The problems at a path or anywhere inside it. */
export function problemsUnder(problems: Problem[], path: string): Problem[] {
  return problems.filter((problem) => [".", "["].some((next) => `${problem.path}${next}`.startsWith(path + next)));
}
