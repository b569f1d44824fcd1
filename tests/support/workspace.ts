/** A workspace in a temporary folder, driven through the built `offerloom` binary. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Methods } from "../../ui/src/api/generated";

export function binary(): string {
  const path = process.env.OFFERLOOM_BIN;
  if (!path) throw new Error("Set OFFERLOOM_BIN to the offerloom binary, or run scripts/test.");
  return path;
}

/** A file of the shared corpus, or undefined where there is none. */
export function corpusFile(path: string): string | undefined {
  return process.env.OFFERLOOM_CORPUS ? join(process.env.OFFERLOOM_CORPUS, path) : undefined;
}

export class Workspace {
  readonly folder = mkdtempSync(join(tmpdir(), "offerloom-"));
  readonly data = join(this.folder, "data");

  /** Runs a command of the CLI and returns what it printed. Throws if it fails. */
  run(...args: string[]): string {
    return execFileSync(binary(), [...args, "--data", this.data], { encoding: "utf8", stdio: "pipe" }).trim();
  }

  token(user: string, role: string): string {
    return this.run("token", "create", user, "--role", role);
  }

  /** Writes a file beside the workspace and returns its path. */
  file(name: string, content: string | Uint8Array): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export interface Caller {
  token?: string;
  tenant?: string;
  user?: string;
}

export interface Server {
  workspace: Workspace;
  url: string;
  /** The token of the local session, which may act as any user. */
  token: string;
  /** Calls a method over HTTP. Throws if it is refused. */
  call<M extends keyof Methods>(method: M, input: Methods[M]["input"], as?: Caller): Promise<Methods[M]["output"]>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Serves a workspace on a free loopback port. */
export async function startServer(workspace: Workspace): Promise<Server> {
  const ui = process.env.OFFERLOOM_UI_DIR ? ["--ui", process.env.OFFERLOOM_UI_DIR] : [];
  const args = ["serve", "--data", workspace.data, "--listen", "127.0.0.1:0", "--sign-in", ...ui];
  const child = spawn(binary(), args, { stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const link = await new Promise<URL>((resolve, reject) => {
    createInterface(child.stdout).on("line", (line) => {
      if (line.startsWith("sign in at ")) resolve(new URL(line.slice("sign in at ".length)));
    });
    exited.then(() => reject(new Error(`The server stopped before it listened:\n${log}`)), reject);
  });
  const token = link.hash.replace("#token=", "");

  return {
    workspace,
    url: link.origin,
    token,
    async call(method, input, as = {}) {
      const response = await fetch(`${link.origin}/api/v1/${method}`, {
        method: "POST",
        body: JSON.stringify(input),
        headers: {
          "Content-Type": "application/json",
          Authorization: `Bearer ${as.token ?? token}`,
          ...(as.tenant && { "Offerloom-Tenant": as.tenant }),
          ...(as.user && { "Offerloom-User": as.user }),
        },
      });
      if (!response.ok) throw new Error(`${method} answered ${response.status}: ${await response.text()}`);
      return response.json();
    },
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}
