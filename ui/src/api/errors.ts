import type { ErrorBody, Problem } from "./generated";

/** A refusal from the core, or `unreachable` when no answer came. */
export class ApiError extends Error {
  readonly code: string;
  readonly problems: Problem[];

  constructor(code: string, message = "", problems: Problem[] = []) {
    super(message);
    this.code = code;
    this.problems = problems;
  }

  static from(body: unknown): ApiError {
    const error = body as Partial<ErrorBody> | null | undefined;
    if (typeof error?.code !== "string") return new ApiError("unreachable");
    return new ApiError(error.code, error.message, error.details?.problems);
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}

export function problemsOf(error: unknown): Problem[] {
  return error instanceof ApiError ? error.problems : [];
}
