import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, draftOffering, monthly, update } from "../support/catalogue";

const path = "/list/offering";

async function expectNames(page: Page, names: string[]) {
  await expect.poll(() => page.getByRole("grid").getByRole("link").allInnerTexts()).toEqual(names);
}

test("an empty list says so and starts a draft", async ({ open }) => {
  const page = await open({ path: "/list/bundle" });
  await expectText(page.getByRole("main"), "No bundles yet");
  await expectAccessible(page);
  await page.keyboard.press("c");
  await field(page, "Name").fill("Sports pack");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("heading", { level: 1 }), "Sports pack");
});

test("a list is searched, sorted and filtered", async ({ open, server }) => {
  await activeOffering(server, "Fibre 500");
  await draftOffering(server, "Fibre 100", { prices: [monthly("9.50")] });
  const { id, version, revision } = await draftOffering(server, "Mobile S", { prices: [monthly("100")] });
  const category = await server.call("object.create", { type: "category", data: { name: 'Say "hello"' } });
  await server.call("object.update", { id, version, revision, links: { categories: [{ id: category.id }] } });
  const page = await open({ path });
  await expectNames(page, ["Fibre 100", "Fibre 500", "Mobile S"]);
  await expectAccessible(page);

  const byPrice = button(page.getByRole("grid"), "Price");
  await byPrice.click();
  await byPrice.click();
  await expectNames(page, ["Mobile S", "Fibre 500", "Fibre 100"]);
  await page.keyboard.press("/");
  await page.keyboard.type("fib");
  await expectNames(page, ["Fibre 500", "Fibre 100"]);

  const chips = page.locator(".list-tools");
  await button(chips, "Price").click();
  await field(page, "To").fill("10");
  await expectNames(page, ["Fibre 100"]);
  await page.keyboard.press("Escape");
  await button(chips, "State").click();
  await field(page, "Active").check();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await button(page, "Clear search and filters").click();
  await expectNames(page, ["Mobile S", "Fibre 500", "Fibre 100"]);

  await button(chips, "Categories").click();
  await page.getByRole("option", { name: "hello" }).click();
  await page.keyboard.press("Escape");
  await page.reload();
  await expectNames(page, ["Mobile S"]);
  await expectText(chips, 'Categories Say "hello"');
});

test("query syntax in a text filter is only text", async ({ open, server }) => {
  const brand = 'A" OR name:"B \\';
  await server.call("object.create", { type: "product", data: { name: "Odd", brand } });
  await server.call("object.create", { type: "product", data: { name: "B", brand: "Plain" } });
  const page = await open({ path: "/list/product" });
  await button(page.locator(".list-tools"), "Brand").click();
  await page.getByRole("textbox", { name: "Brand" }).fill(brand);
  await page.keyboard.press("Escape");
  await expectNames(page, ["Odd"]);
});

test("a switch shows every version", async ({ open, server }) => {
  await update(server, await activeOffering(server, "Old name"), { name: "New name" });
  const page = await open({ path });
  await expectNames(page, ["New name"]);
  await page.getByRole("switch", { name: "All versions" }).check();
  await expectNames(page, ["New name", "Old name"]);
});

test("a long list reads only the pages in view, and Back returns to the same row", async ({ open, server }) => {
  const rows = Array.from({ length: 3000 }, (_, index) => `Plan ${String(index).padStart(4, "0")},5,EUR`);
  server.workspace.run("import", server.workspace.file("plans.csv", ["Name,Price,Currency", ...rows].join("\n")));
  const page = await open({ path });
  const grid = page.getByRole("grid");
  await expectText(page.getByRole("main"), "3,000 results");
  const asked: unknown[] = [];
  page.on("request", (request) => request.url().endsWith("object.query") && asked.push(request.postDataJSON()));

  await grid.press("End");
  await expectText(grid, "Plan 2999");
  expect(await grid.getByRole("row").count()).toBeLessThan(60);
  expect(asked).toMatchObject([{ offset: 2900, total: false }]);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("heading", { level: 1 }), "Plan 2998");
  await page.goBack();
  await expectText(grid.getByRole("row", { selected: true }), "Plan 2998");
});
