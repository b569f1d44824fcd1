/** Versions of the configuration, its files, and a base model. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { act, changeFields, review, typeNamed, typePath, withoutBrand } from "../support/modelling";
import { region } from "../support/rules";
import type { Caller, Server } from "../support/workspace";

const path = "/settings?tab=versions";

async function fieldNames(server: Server, as?: Caller): Promise<string[] | undefined> {
  return (await typeNamed(server, "product", as))?.fields.map(({ name }) => name);
}

async function choose(page: Page, name: string, file: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(file);
}

test("the history is paged, and leads back to a version", async ({ open, server }) => {
  for (let number = 1; number <= 21; number++) {
    await changeFields(server, "product", (fields) => [...fields, { name: `f${number}`, label: "", kind: "text" }]);
  }
  const page = await open({ path });
  const versions = region(page, "Versions");
  await expectText(versions.getByRole("listitem").first(), "Version 22 In force");
  await button(page, "Show older versions").click();
  await button(page, "Go back to version 2").click();
  await expectText(page.getByRole("dialog"), "“F21” is removed");
  await field(page, "Reason, for the history").fill("Too many fields");
  await confirm(page, "Apply");
  await expectText(versions.getByRole("listitem").first(), "Too many fields");
  expect((await fieldNames(server))?.at(-1)).toBe("f1");
});

test("a draft is marked on its tab, and keeps what others apply meanwhile", async ({ open, server }) => {
  const page = await open({ path: typePath("product") });
  await act(page, "Brand", "Remove");
  await page.getByRole("tab", { name: "Versions and files" }).click();
  await changeFields(server, "product", (fields) => [...fields, { name: "rank", label: "Rank", kind: "integer" }]);
  await page.getByRole("tab", { name: "Model Changes not yet applied" }).click();
  await page.getByRole("link", { name: "Product · Changed" }).click();
  await page.getByText("Other changes were applied after you began these.").waitFor();
  expect(await button(page, "Restore Rank").count()).toBe(0);
  await expectAccessible(page);
  await review(page);
  await confirm(page, "Apply");
  await button(page, "Edit Rank").waitFor();
  expect(await fieldNames(server)).not.toContain("brand");
});

test("an export applies again, and a broken file is refused with its line", async ({ open, server }) => {
  const page = await open({ path });
  const dialog = page.getByRole("dialog");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export as zip").click()]);
  const archive = join(server.workspace.folder, download.suggestedFilename());
  await download.saveAs(archive);
  await expectAccessible(page);

  const folder = join(server.workspace.folder, "configuration");
  for (const { name, content } of (await server.call("configuration.export", {})).files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Buffer.from(content, "base64"));
  }
  writeFileSync(join(folder, "types/product.json"), '{\n  "name": "product",\n  "fields": [,]\n}');
  await withoutBrand(server);
  await choose(page, "Apply a folder…", folder);
  await expectText(dialog.getByRole("alert"), "types/product.json, line 3");
  expect(await button(dialog, "Apply").isDisabled()).toBe(true);
  await expectAccessible(page);
  await button(dialog, "Cancel").click();

  await choose(page, "Apply a zip or files…", archive);
  await expectText(dialog, "new field “Brand”");
  await confirm(page, "Apply");
  expect(await fieldNames(server)).toContain("brand");
});

test("an update of the base that would lose data waits, and is accepted or declined", async ({ open, server }) => {
  for (const tenant of ["shop", "kiosk"]) {
    server.workspace.run("tenant", "create", tenant, "--base", "default");
    await server.call("object.create", { type: "product", data: { name: "Router", brand: "AVM" } }, { tenant });
  }
  await withoutBrand(server);
  const shop = await open({ tenant: "shop", path: typePath("product") });
  await button(shop, "Edit Cost").click();
  await expectText(shop.getByRole("dialog"), "This comes from the base model.");
  await button(shop, "Cancel").click();
  await shop.getByRole("link", { name: "All types" }).click();
  await shop.getByRole("status").getByRole("link", { name: "Versions and files" }).click();
  await expectText(region(shop, "Base model"), "Version 2 of the base is waiting");
  await expectAccessible(shop);
  await button(shop, "Review update").click();
  await field(shop, "I accept these losses").check();
  await confirm(shop, "Accept update");
  expect(await fieldNames(server, { tenant: "shop" })).not.toContain("brand");

  const kiosk = await open({ tenant: "kiosk", path });
  await button(kiosk, "Decline update").click();
  await confirm(kiosk, "Decline update");
  await button(kiosk, "Review update").waitFor({ state: "detached" });
  expect(await fieldNames(server, { tenant: "kiosk" })).toContain("brand");
});
