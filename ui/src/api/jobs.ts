import { call } from "./transport";

// crypto.randomUUID is missing on pages served over plain HTTP.
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

export function cancelJob(job: string): void {
  call("job.cancel", { job }).catch(() => undefined);
}
