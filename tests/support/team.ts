/** Laptops that sync with a test's server, each through a line that the test can cut. */
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { test as base, type Visit, visit } from "./browser";
import { type Server, startServer, Workspace } from "./workspace";

export const PASSWORD = "correct horse battery";

export async function addColleague(server: Server, name: string, fullName: string, ...roles: string[]): Promise<void> {
  await server.call("user.create", { name, display_name: fullName, roles });
  await server.call("user.set_password", { name, password: PASSWORD });
}

interface Line {
  url: string;
  setUp(up: boolean): void;
  /** New connections get no answer until the returned function is called. */
  stall(): () => void;
  close(): void;
}

/** A TCP proxy on loopback. */
async function openLine(target: string): Promise<Line> {
  const { hostname, port } = new URL(target);
  const sockets = new Set<Socket>();
  let up = true;
  let free = Promise.resolve();
  const proxy = createServer(async (near) => {
    near.on("error", () => near.destroy());
    await free;
    if (!up) return void near.destroy();
    const far = connect(Number(port), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.pipe(to);
      from.on("error", () => to.destroy()).on("close", () => sockets.delete(from));
    }
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const setUp = (next: boolean): void => {
    up = next;
    if (!up) for (const socket of sockets) socket.destroy();
  };
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    setUp,
    stall(): () => void {
      let release = (): void => undefined;
      free = new Promise((resolve) => {
        release = resolve;
      });
      return release;
    },
    close(): void {
      setUp(false);
      proxy.close();
    },
  };
}

export interface Laptop extends Server, Pick<Line, "stall"> {
  /** The server's address, as this laptop reaches it. */
  remote: string;
  open(options?: Visit): Promise<Page>;
  goOffline(): Promise<void>;
  /** Mends the line and syncs, without waiting for the next retry. */
  goOnline(): Promise<void>;
  sync(): Promise<void>;
}

/** `laptop()` is a standalone workspace, and `laptop(user)` a replica that is signed in with `PASSWORD`. */
export const test = base.extend<{ laptop: (user?: string) => Promise<Laptop> }>({
  laptop: async ({ browser, server, onTestFinished }, use) => {
    const errors: string[] = [];
    await use(async (user) => {
      const line = await openLine(server.url);
      const local = await startServer(new Workspace());
      onTestFinished(async () => {
        await local.stop();
        line.close();
        local.workspace.remove();
      });
      const sync = async (): Promise<void> => void (await local.call("sync.now", {}));
      if (user) await local.call("sync.connect", { url: line.url, user, password: PASSWORD });
      return {
        ...local,
        remote: line.url,
        open: (options = {}) => visit(browser, local, options, errors),
        sync,
        stall: line.stall,
        async goOffline(): Promise<void> {
          await sync();
          line.setUp(false);
          await expect(sync()).rejects.toThrow("offline");
        },
        goOnline(): Promise<void> {
          line.setUp(true);
          return sync();
        },
      };
    });
    for (const context of browser.contexts()) await context.close();
    expect(errors).toEqual([]);
  },
});
