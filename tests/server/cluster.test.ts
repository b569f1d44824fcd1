import { afterAll, beforeAll, expect } from "vitest";
import { post, test } from "../support/nodes";
import { type Postgres, startPostgres } from "../support/postgres";

const WRITERS = 6;
const WRITES_EACH = 50;

let postgres: Postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres.remove());

test("a workspace moves to PostgreSQL, and its tokens and replicas carry on there", async ({ site }) => {
  const [central, laptop] = [site.workspace(), site.workspace()];
  const token = central.token("mia", "product_manager");
  const before = await site.serve(central);
  laptop.run("connect", before.url, "--token", token);
  const create = (name: string) =>
    laptop.run("call", "object.create", JSON.stringify({ type: "channel", data: { name } }));
  create("Before");
  laptop.run("sync");
  await before.stop();
  create("Meanwhile");

  expect(central.run("migrate", "--to", postgres.url)).toBe("Tenants copied: default");
  const after = await site.serve(site.workspace(), "--database", postgres.url);
  const outcome = JSON.parse(laptop.run("connect", after.url, "--token", token, "--json"));
  expect(outcome).toEqual({ pushed: 1, pulled: 1, conflicts: 0 });
  expect(central.run("list", "channel", "--database", postgres.url)).toMatch(/Before\n.*Meanwhile$/);
});

test("killing one of two nodes under load loses no acknowledged write and repeats no retried one", async ({ site }) => {
  const [workspace, database] = [site.workspace(), ["--database", postgres.url]];
  workspace.run("tenant", "create", "load", ...database);
  const token = workspace.run("token", "create", "mia", "--role", "product_manager", "--tenant", "load", ...database);
  const [doomed, survivor] = await Promise.all([1, 2].map(() => site.serve(site.workspace(), ...database)));
  const create = (url: string, name: string) =>
    post(url, token, "object.create", { type: "product", data: { name } }, { "Idempotency-Key": name });
  const acknowledged = new Map<string, string>();
  let retried = 0;
  const write = async (writer: number) => {
    for (let count = 0; count < WRITES_EACH; count++) {
      const name = `Plan ${writer}-${count}`;
      const first = await create((writer + count) % 2 ? doomed.url : survivor.url, name).catch(() => undefined);
      if (!first) retried++;
      const answer = first ?? (await create(survivor.url, name));
      expect(answer.status).toBe(200);
      if (acknowledged.set(name, answer.body.id).size === 100) void doomed.stop("SIGKILL");
    }
  };
  await Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)));

  expect(retried).toBeGreaterThan(0);
  for (const [name, id] of [...acknowledged].slice(80, 120))
    expect((await create(survivor.url, name)).body.id).toBe(id);
  const { items } = (await post(survivor.url, token, "object.query", { type: "product", limit: 1000 })).body;
  expect(items.map(({ id, data }) => [data.name, id]).sort()).toEqual([...acknowledged].sort());
});

test("a node is alive but not ready while its database is down, and recovers by itself", async ({ site }) => {
  const { url } = await site.serve(site.workspace(), "--database", postgres.url);
  const statuses = () => Promise.all(["health", "ready"].map(async (route) => (await fetch(`${url}/${route}`)).status));
  expect(await statuses()).toEqual([200, 200]);
  await postgres.control("stop");
  expect(await statuses()).toEqual([200, 503]);
  await postgres.control("start");
  await expect.poll(statuses).toEqual([200, 200]);
});
