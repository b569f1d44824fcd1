import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startServer, Workspace } from "../support/workspace";

const SIZE = 300;

test("a process that is killed during a launch or a rollback leaves all of the release live, or none", async () => {
  const workspace = new Workspace();
  let server = await startServer(workspace);
  onTestFinished(async () => {
    await server.stop();
    workspace.remove();
  });
  const rows = Array.from({ length: SIZE }, (_, row) => `Plan ${row},10,EUR`);
  workspace.run("import", workspace.file("plans.csv", ["Name,Price,Currency", ...rows].join("\n")));
  await server.call("settings.update", { allow_self_approval: true });
  const line = await server.call("object.create", { type: "product", data: { name: "Line" } });
  const act = (id: string, action: string) => server.call("release.transition", { id, action });
  const approved = async (change): Promise<string> => {
    const id = (await server.call("bulk.apply", { type: "offering", change, release: { name: "R" } })).release ?? "";
    for (const action of ["submit", "approve"]) await act(id, action);
    return id;
  };
  const first = await approved({ kind: "link", link: "products", target: { id: line.id } });
  const started = performance.now();
  await act(first, "launch");
  const duration = performance.now() - started;
  const rise = await approved({ kind: "raise_prices", percent: "100" });

  const standing = async (): Promise<string> => {
    const count = async (price: number) =>
      (await server.call("object.query", { type: "offering", where: `state:active AND price = ${price}` })).total;
    return `${(await server.call("release.get", { id: rise })).state} ${await count(10)} ${await count(20)}`;
  };
  const [before, live, back] = [`approved ${SIZE} 0`, `active 0 ${SIZE}`, `rolled_back ${SIZE} 0`];
  for (const [action, from, to] of [
    ["launch", before, live],
    ["roll_back", live, back],
  ]) {
    // Later each time, until the kill comes too late. So the kills are spread over all of its work on any machine.
    let kills = 0;
    for (let wait = 0; (await standing()) === from; wait = 1.3 * wait + duration / 8) {
      const answer = act(rise, action).then(
        () => "acknowledged",
        () => "cut off",
      );
      await setTimeout(wait);
      await server.stop("SIGKILL");
      server = await startServer(workspace);
      expect((await answer) === "acknowledged" ? [to] : [from, to]).toContain(await standing());
      kills++;
    }
    expect(kills).toBeGreaterThan(1);
  }
  expect((await server.call("audit.verify", {})).intact).toBe(true);
});
