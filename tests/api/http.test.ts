import { expect } from "vitest";
import { test } from "../support/browser";
import { post as postTo } from "../support/nodes";
import { type Server, startServer } from "../support/workspace";

function post(server: Server, method: string, body: unknown, headers = {}) {
  return postTo(server.url, server.token, method, body, headers);
}

const router = { type: "product", data: { name: "Router" } };

test("each kind of failure has its status, code and a message in the caller's language", async ({ server }) => {
  const { id, version } = await server.call("object.create", router);
  const portal = { Authorization: `Bearer ${server.workspace.token("portal", "self_care")}` };
  const cases: [string, unknown, Record<string, string>, number, string][] = [
    ["session.get", {}, { Authorization: "" }, 401, "unauthenticated"],
    ["object.create", router, portal, 403, "forbidden"],
    ["object.get", { id }, portal, 404, "not_found"],
    ["object.teleport", {}, {}, 404, "not_found"],
    ["object.update", { id, version, revision: 7 }, {}, 409, "conflict"],
    ["object.transition", { id, version, action: "launch" }, {}, 409, "invalid_state"],
    ["object.create", { type: "product", data: {} }, {}, 422, "validation_failed"],
    ["object.create", "[".repeat(10_000), {}, 400, "bad_request"],
  ];
  for (const [method, input, headers, status, code] of cases) {
    expect(await post(server, method, input, headers)).toMatchObject({ status, body: { error: { code } } });
  }
  const german = await post(server, "object.create", { type: "product", data: {} }, { "Accept-Language": "de-CH" });
  expect(german.body.error.message).toBe("Name: Hier fehlt ein Wert.");
});

test("only the folder's owner can act as someone else", async ({ server }) => {
  const token = server.workspace.token("portal", "self_care");
  const { user, tenant } = await server.call("session.get", {}, { token, user: "admin", tenant: "offerloom-demo" });
  expect([user.name, tenant]).toEqual(["portal", "default"]);
});

test("the OpenAPI document and the page are served, and nothing else", async ({ server }) => {
  const document = await (await fetch(`${server.url}/api/v1/openapi.json`)).json();
  expect(document.paths["/api/v1/object.query"].post.operationId).toBe("object.query");
  expect((await fetch(`${server.url}/api/v1/object.query`)).status).toBe(405);
  expect((await fetch(server.url)).headers.get("content-security-policy")).toContain("default-src 'self'");
  expect((await fetch(`${server.url}/..%2f..%2fCargo.toml`)).status).toBe(404);
});

test("every acknowledged save survives a kill, and a retried one takes effect once", async ({ server }) => {
  const create = (to: Server, name: string) =>
    post(to, "object.create", { type: "product", data: { name } }, { "Idempotency-Key": name });
  const [sent, acknowledged] = [[] as string[], [] as string[]];
  const write = async () => {
    for (;;) {
      const name = `Plan ${sent.length}`;
      sent.push(name);
      const answer = await create(server, name).catch(() => undefined);
      if (!answer) return;
      expect(answer.status).toBe(200);
      if (acknowledged.push(name) === 60) await server.stop("SIGKILL");
    }
  };
  await Promise.all([write(), write(), write()]);

  const again = await startServer(server.workspace);
  try {
    const stored = async () =>
      (await again.call("object.query", { type: "product", limit: 1000 })).items.map(({ data }) => data.name).sort();
    expect(await stored()).toEqual(expect.arrayContaining(acknowledged));
    for (const name of sent) await create(again, name);
    expect(await stored()).toEqual(sent.sort());
  } finally {
    await again.stop();
  }
});
