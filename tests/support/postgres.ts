/** A throwaway PostgreSQL, from the script beside this file. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { freePort } from "./window";

export interface Postgres {
  url: string;
  control(command: "stop" | "start"): Promise<void>;
  remove(): Promise<void>;
}

export async function startPostgres(): Promise<Postgres> {
  const child = spawn(join(import.meta.dirname, "run-postgres"), [String(await freePort())], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const { value } = await lines.next();
  if (!value) throw new Error("PostgreSQL did not start. Install it, or run scripts/test.");
  return {
    url: `${value}/postgres`,
    async control(command) {
      child.stdin.write(`${command}\n`);
      await lines.next();
    },
    async remove() {
      child.stdin.end();
      await exited;
    },
  };
}
