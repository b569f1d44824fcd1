import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { post, test } from "../support/nodes";
import { binary } from "../support/workspace";

/** A request that has been admitted, and whose body is still to come. */
async function begin(url: string, token: string, length: number) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").setEncoding("utf8");
  const headers = `Host: x\r\nAuthorization: Bearer ${token}\r\nContent-Length: ${length}\r\nExpect: 100-continue`;
  socket.write(`POST /api/v1/session.get HTTP/1.1\r\n${headers}\r\n\r\n`);
  const [first] = await once(socket, "data");
  return { socket, first };
}

test("what is too large, too deep or too many is refused at once, and one tenant crowds out no other", async ({
  site,
}) => {
  const workspace = site.workspace();
  workspace.run("tenant", "create", "other");
  const token = workspace.token("mia", "product_manager");
  const others = workspace.run("token", "create", "tom", "--role", "billing", "--tenant", "other");
  const { url } = await site.serve(workspace, "--max-requests", "2", "--max-body", "1");

  const huge = await begin(url, token, 2_000_000);
  expect(huge.first).toContain("413");
  huge.socket.destroy();
  const deep = await post(url, token, "object.query", `{"type": ${"[".repeat(40)}`);
  expect(deep.body.error.message).toBe("The input is nested more than 32 levels deep.");
  expect((await post(url, token, "object.query", { type: "offering", text: "[".repeat(40) })).status).toBe(200);

  const slow = [await begin(url, token, 2), await begin(url, token, 2)];
  expect(await post(url, token, "session.get", {})).toMatchObject({
    status: 429,
    body: { error: { code: "too_many_requests" } },
  });
  expect((await post(url, others, "session.get", {})).body.tenant).toBe("other");
  for (const { socket } of slow) socket.destroy();
  await expect.poll(async () => (await post(url, token, "session.get", {})).status).toBe(200);
});

test("a server that is told to stop takes nothing new and finishes what is under way", async ({ site }) => {
  const workspace = site.workspace();
  const node = await site.serve(workspace);
  const { socket } = await begin(node.url, workspace.token("mia", "billing"), 2);
  const stopped = node.stop("SIGTERM");
  await expect.poll(() => fetch(`${node.url}/health`).catch(() => "refused")).toBe("refused");
  socket.write("{}");
  expect((await once(socket, "data"))[0]).toContain("200 OK");
  socket.destroy();
  expect(await stopped).toBe(0);
});

test("a laptop signs in with a password over TLS, and only to a certificate that it trusts", async ({ site }) => {
  const [central, laptop] = [site.workspace(), site.workspace()];
  const [certificate, key] = ["certificate.pem", "key.pem"].map((name) => join(central.folder, name));
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test".split(" ");
  const extensions = ["-addext", "subjectAltName=IP:127.0.0.1", "-addext", "basicConstraints=critical,CA:FALSE"];
  execFileSync("openssl", [...request, ...extensions, "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const run = (data: string, args: string[], env = {}) =>
    spawnSync(binary(), [...args, "--data", data, "--tenant", "north"], {
      input: "a long password\n",
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C", ...env },
    });
  central.run("tenant", "create", "north");
  run(central.data, ["user", "create", "mia", "--role", "product_manager"]);
  run(central.data, ["user", "password", "mia"]);
  const { url } = await site.serve(central, "--tls-cert", certificate, "--tls-key", key);
  expect(url).toMatch(/^https:/);

  const signIn = ["connect", url, "--user", "mia"];
  expect(run(laptop.data, signIn).stderr).toContain("certificate");
  expect(run(laptop.data, signIn, { SSL_CERT_FILE: certificate })).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(laptop.run("call", "session.get"))).toMatchObject({ tenant: "north", user: { name: "mia" } });
  expect(run(central.data, ["serve", "--tls-cert", key, "--tls-key", key]).stderr).toContain("cannot be used");
});

test("a running server is backed up and restored, and a replica offers what that lost", async ({ site }) => {
  const [central, laptop] = [site.workspace(), site.workspace()];
  const [token, backup] = [central.token("mia", "product_manager"), join(central.folder, "backup")];
  const { url } = await site.serve(central);
  const names = async () =>
    (await post(url, token, "object.query", { type: "product", sort: "name" })).body.items.map(({ data }) => data.name);
  const sync = () => JSON.parse(laptop.run("sync", "--json"));
  await post(url, token, "object.create", { type: "product", data: { name: "Kept" } });
  central.run("backup", backup);
  laptop.run("connect", url, "--token", token);
  laptop.run("call", "object.create", JSON.stringify({ type: "product", data: { name: "Lost" } }));
  expect([sync(), await names()]).toEqual([{ pushed: 1, pulled: 1, conflicts: 0 }, ["Kept", "Lost"]]);

  expect(() => laptop.run("backup", join(laptop.folder, "backup"))).toThrow("connected to a server");
  expect(() => site.workspace().run("backup", join(laptop.folder, "backup"))).toThrow("There is no workspace");
  central.run("restore", backup);
  const safetyCopy = join(
    central.data,
    String(readdirSync(central.data).find((name) => name.startsWith("before-restore"))),
  );
  expect(execFileSync(binary(), ["list", "product", "--data", safetyCopy], { encoding: "utf8" })).toContain("Lost");
  expect([sync().conflicts, await names()]).toEqual([1, ["Kept"]]);
  const [{ id }] = JSON.parse(laptop.run("call", "conflict.list")).items;
  laptop.run("call", "conflict.resolve", JSON.stringify({ id }));
  expect([sync().conflicts, await names()]).toEqual([0, ["Kept", "Lost"]]);
});
