/** Servers as an operator runs them: with flags, and with no owner's link. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { test as base } from "vitest";
import { binary, Workspace } from "./workspace";

export interface Node {
  url: string;
  /** Gives the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface Site {
  workspace(): Workspace;
  serve(workspace: Workspace, ...flags: string[]): Promise<Node>;
}

export const test = base.extend<{ site: Site }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const [workspaces, nodes] = [[] as Workspace[], [] as Node[]];
    await use({
      workspace: () => workspaces[workspaces.push(new Workspace()) - 1],
      async serve(workspace, ...flags) {
        const args = ["serve", "--data", workspace.data, "--listen", "127.0.0.1:0", ...flags];
        const child = spawn(binary(), args, { stdio: ["ignore", "pipe", "ignore"] });
        const exited = once(child, "exit");
        const { value } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
        const stop = async (signal?: NodeJS.Signals) => {
          child.kill(signal);
          return (await exited)[0];
        };
        return nodes[nodes.push({ url: value.replace("listening on ", ""), stop }) - 1];
      },
    });
    for (const node of nodes) await node.stop("SIGKILL");
    for (const workspace of workspaces) workspace.remove();
  },
});

export async function post(url: string, token: string, method: string, body: unknown, headers = {}) {
  const response = await fetch(`${url}/api/v1/${method}`, {
    method: "POST",
    body: typeof body === "string" ? body : JSON.stringify(body),
    headers: { Authorization: `Bearer ${token}`, ...headers },
  });
  return { status: response.status, body: await response.json() };
}
