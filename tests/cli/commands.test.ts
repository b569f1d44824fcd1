import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "vitest";
import { binary, corpusFile, Workspace } from "../support/workspace";

const plans = corpusFile("uk-mobile-plans/plans.csv");

const test = base.extend<{ workspace: Workspace }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  workspace: async ({}, use) => {
    const workspace = new Workspace();
    await use(workspace);
    workspace.remove();
  },
});

function attempt(workspace: Workspace, args: string[], { language = "C", input = "" } = {}) {
  const options = { encoding: "utf8", env: { ...process.env, LC_ALL: language }, input } as const;
  const { status, stdout, stderr } = spawnSync(binary(), ["--data", workspace.data, ...args], options);
  return { status, stdout, stderr };
}

test.skipIf(!plans)("the real price list asks for a key, then imports once", ({ workspace }) => {
  expect(attempt(workspace, ["import", String(plans)]).stderr).toContain("Try: --key 'Provider,Name'");
  const run = () => JSON.parse(workspace.run("import", String(plans), "--key", "Provider,Name", "--json"));
  expect(run()).toMatchObject({ created: 132, updated: 0, unchanged: 0, problems: [] });
  expect(run()).toMatchObject({ created: 0, updated: 0, unchanged: 132 });
  const offerings = JSON.parse(workspace.run("list", "offering", "--json"));
  const pence = offerings.map(({ data }) => Math.round(data.prices[0].amount * 100));
  expect(pence.reduce((sum, price) => sum + price)).toBe(241297);
});

test("an import is tried, run and listed", ({ workspace }) => {
  const file = workspace.file("plans.csv", "Code,Plan,Fee\nB,Big \u001b[31m,120.50\nA,Small,5\nC,Free,\n");
  const args = ["import", file, "--map", "Plan=name", "--map", "Fee=price", "--currency", "EUR"];
  expect(workspace.run(...args, "--dry-run")).toBe("Would create 3, update 0 and leave 0 unchanged.");
  expect(workspace.run("list", "offering", "--json")).toBe("[]");
  expect(workspace.run(...args)).toBe("Created 3, updated 0, unchanged 0.");
  expect(workspace.run("list", "offering", "--where", "price > 0", "--sort", "-price")).toMatchInlineSnapshot(`
    "Code  Version  State             Price  Name
    B     1.0      In progress  120.50 EUR  Big  [31m
    A     1.0      In progress       5 EUR  Small"
  `);
});

test("a failed import names row and column, and exits non-zero", ({ workspace }) => {
  const file = workspace.file("bad.csv", "Name,Price\nGood,€1\nBad,lots\n");
  expect(attempt(workspace, ["import", file])).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "Error: Row 3, column “Price”: “lots” is not a number, or has too many digits.
    Nothing was changed. Problems: 1.
    ",
      "stdout": "",
    }
  `);
  const { status, stdout } = attempt(workspace, ["import", file, "--json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { created: 0, problems: [{ row: 3, column: "Price" }] }]);
  expect(attempt(workspace, ["import", "missing.csv"]).stderr).toContain("missing.csv cannot be read");
});

test("a list has all its objects, however many pages that takes", ({ workspace }) => {
  const names = Array.from({ length: 2000 }, (_, index) => `Plan ${index}`);
  workspace.run("import", workspace.file("many.csv", ["Name", ...names].join("\n")), "--type", "channel");
  const { stdout } = spawnSync(binary(), ["list", "channel", "--json", "--data", workspace.data], { maxBuffer: 1e8 });
  expect(JSON.parse(String(stdout)).map(({ data }) => data.name)).toEqual(names.sort());
});

test("call reads standard input, acts as any user, and fails in the user's language", ({ workspace }) => {
  expect(workspace.token("Ada", "approver")).toMatch(/^olm_default_[0-9a-f]{64}$/);
  const input = JSON.stringify({ type: "product", data: { name: "Router" } });
  const created = attempt(workspace, ["call", "object.create", "-"], { input });
  expect(JSON.parse(created.stdout)).toMatchObject({ version: "1.0", created_by: "admin" });
  expect(attempt(workspace, ["call", "object.create", input, "--as", "ada"], { language: "de_DE.UTF-8" })).toEqual({
    status: 1,
    stdout: "",
    stderr: "Fehler: Ihre Rolle erlaubt das nicht.\n",
  });
  expect(JSON.parse(attempt(workspace, ["call", "object.get", "{", "--json"]).stderr).error.code).toBe("bad_request");
  expect(attempt(workspace, ["list", "offering", "--tenant", "other"]).stderr).toContain("There is no tenant “other”");
});

test("the configuration lives in a folder: export, dry run, a broken file, a loss", ({ workspace }) => {
  const folder = join(workspace.folder, "config");
  const file = join(folder, "types/product.json");
  workspace.run("call", "object.create", '{"type": "product", "data": {"name": "TV", "code": "TV", "brand": "Acme"}}');
  workspace.run("config", "export", folder);
  const exported = readFileSync(file, "utf8");
  const data = () => JSON.parse(workspace.run("list", "product", "--json"))[0].data;

  writeFileSync(file, exported.replace('"name": "brand"', '"name": "make" "was": "brand"'));
  const line = exported.split("\n").findIndex((text) => text.includes('"name": "brand"')) + 1;
  const broken = attempt(workspace, ["config", "apply", folder]);
  expect([broken.status, broken.stderr]).toEqual([1, expect.stringContaining(`types/product.json, line ${line}: `)]);

  writeFileSync(file, exported.replace('"name": "brand"', '"name": "make"'));
  expect(attempt(workspace, ["config", "apply", folder]).stderr).toContain("TV (TV, v1.0) loses “Acme” in “Brand”.");

  writeFileSync(file, exported.replace('"name": "brand"', '"name": "make", "was": "brand"'));
  expect(attempt(workspace, ["config", "apply", folder, "--dry-run"]).stdout).toContain("Objects affected: 1");
  expect(data().brand).toBe("Acme");
  workspace.run("config", "apply", folder);
  expect(data().make).toBe("Acme");
  expect(attempt(workspace, ["config", "apply", folder]).stdout).toBe("Nothing differs from model version 2.\n");
});

test("an export replaces an earlier one, and no other folder's files", ({ workspace }) => {
  const folder = join(workspace.folder, "config");
  workspace.run("--tenant", "offerloom-demo-cloud", "config", "export", folder);
  writeFileSync(join(folder, "README.md"), "Ours");
  workspace.run("config", "export", folder);
  const left = ["types/data_centre.json", "messages/en.json", "README.md"].filter((name) =>
    existsSync(join(folder, name)),
  );
  expect(left).toEqual(["README.md"]);
  workspace.file("settings.json", "{}");
  expect(attempt(workspace, ["config", "export", workspace.folder]).stderr).toContain("holds other files");
});

test("a tenant follows its base", ({ workspace }) => {
  expect(attempt(workspace, ["tenant", "create", "shop", "--base", "typo"]).status).toBe(1);
  workspace.run("tenant", "create", "shop", "--base", "default");
  workspace.run(
    "call",
    "model.add_field",
    '{"type": "product", "field": {"name": "rank", "kind": "integer", "default": 2}}',
  );
  const created = workspace.run(
    "--tenant",
    "shop",
    "call",
    "object.create",
    '{"type": "product", "data": {"name": "TV"}}',
  );
  expect(JSON.parse(created).data.rank).toBe(2);
});
