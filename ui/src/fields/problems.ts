import type { Problem } from "../api/generated";

export function problemsAt(problems: Problem[], path: string): Problem[] {
  return problems.filter((problem) => problem.path === path);
}

/** The problems at a path or anywhere inside it. */
export function problemsUnder(problems: Problem[], path: string): Problem[] {
  return problems.filter((problem) => [".", "["].some((next) => `${problem.path}${next}`.startsWith(path + next)));
}

/** For the screen of an object, where a link to that object leads nowhere new. */
export function withoutLinkTo(id: string, problem: Problem): Problem {
  return { ...problem, objects: problem.objects?.filter((object) => object.id !== id) };
}
