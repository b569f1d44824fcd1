import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, chooseAction, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { activeOffering, draftOffering, editorPath, reread, update } from "../support/catalogue";

async function pick(page: Page, opener: string, name: string) {
  await button(page, opener).click();
  await page.getByRole("dialog").getByRole("combobox").fill(name);
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

test("an offering is built from nothing, with parts created in place, and submitted", async ({ open, server }) => {
  const page = await open();
  await page.getByRole("button", { name: "Start your first offering" }).click();
  await field(page, "Name").fill("Fibre 500");
  await confirm(page, "Create draft");
  const checklist = page.getByRole("region", { name: "Completeness" });
  await expectText(checklist, "A price Needed");
  await expectAccessible(page);

  await checklist.getByRole("button", { name: "A price" }).click();
  await page.keyboard.press("Enter");
  await page.keyboard.type("39.99");
  await pick(page, "Add bundle", "Home pack");
  await pick(page, "Add product to Home pack", "Broadband");
  await pick(page, "Add resource to Broadband", "Fibre port");
  await expectText(checklist, "Ready to submit");
  await expectText(page.getByRole("region", { name: "Customer preview" }), "€39.99 / month Home pack Broadband");
  await expectAccessible(page);

  await button(page, "Submit for approval").click();
  await expectText(page.getByRole("dialog"), "This affects 4 objects");
  await expectAccessible(page);
  await confirm(page, "Submit for approval");
  await expectText(page.locator(".editor-head"), "Pending approval");
  const [stored] = (await server.call("object.query", { type: "offering" })).items;
  const product = (await reread(server, stored)).linked?.bundles[0].linked?.products[0];
  expect(product?.linked?.resources).toMatchObject([{ state: "pending_approval", data: { name: "Fibre port" } }]);
});

test("every kind of field of an offering is saved as typed", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const category = await server.call("object.create", { type: "category", data: { name: "Broadband" } });
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").fill("Fast\nand steady");
  await page.getByRole("button", { name: "Translate Name" }).click();
  await field(page, "Name (German)").fill("Glasfaser 500");
  await field(page, "Commitment term").fill("2");
  await field(page, "Unit of Commitment term").selectOption("year");
  await field(page, "SLA").selectOption("Premium");
  await field(page, "Availability target (%)").fill("99.95");
  await page.getByRole("spinbutton", { name: "day, Valid from" }).click();
  await page.keyboard.type("01022031");
  await field(page, "Card").check();
  await page.getByRole("switch", { name: "Renews automatically" }).check();
  await field(page, "Name, row 1").fill("Speed");
  await field(page, "Value, row 1").fill("500 Mbit/s");
  await pick(page, "Add category", "broad");
  await save(page);
  await expectAccessible(page);

  expect(await reread(server, offering)).toMatchObject({
    revision: offering.revision + 1,
    translations: { de: { name: "Glasfaser 500" } },
    links: { categories: [{ id: category.id }] },
    data: {
      description: "Fast\nand steady",
      commitment_term: { amount: "2", unit: "year" },
      sla: "premium",
      availability_target: "99.95",
      valid_from: "2031-02-01",
      payment_methods: ["card"],
      auto_renew: true,
      characteristics: [{ name: "Speed", value: "500 Mbit/s" }],
    },
  });
  await page.getByRole("button", { name: "Calendar Valid from" }).click();
  await expectText(page.getByRole("dialog"), "February 2031");
  await expectAccessible(page);
});

test("whole numbers, money and unlimited quantities are saved on leaving", async ({ open, server }) => {
  const product = await server.call("object.create", { type: "product", data: { name: "Data" } });
  const page = await open({ path: editorPath(product) });
  await field(page, "Limit per customer").fill("1,000");
  await field(page, "Cost").fill("1.250");
  await field(page, "Currency of Cost").selectOption("KWD");
  await pick(page, "Add resource", "Allowance");
  await page.getByRole("link", { name: "Allowance" }).click();
  await field(page, "Unlimited").check();
  await page.getByRole("link", { name: "Home" }).click();
  await expect
    .poll(() => reread(server, product))
    .toMatchObject({
      data: { max_per_customer: 1000, cost: { amount: "1.250", currency: "KWD" } },
      linked: { resources: [{ data: { allowance: "unlimited" } }] },
    });
});

test("editing a live offering opens a draft version, and its history compares the two", async ({ open, server }) => {
  const live = await activeOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(live) });
  await expectText(page.getByRole("main"), "This version is live");
  await field(page, "Amount").fill("44.99");
  await button(page, "Save as new draft").click();
  await expectText(page.locator(".editor-head"), "In progress");
  expect(await reread(server, live)).toMatchObject({ state: "active", data: { prices: [{ amount: "39.99" }] } });

  await page.getByRole("tab", { name: "History" }).click();
  await expectText(page.getByRole("region", { name: "Comparison" }), "Monthly price €39.99 €44.99 +12.5%");
  await expectText(page.getByRole("list", { name: "History" }), "Ada Approver");
  await expectAccessible(page);
  await field(page, "With").selectOption(await field(page, "Compare").inputValue());
  await expectText(page.getByRole("region", { name: "Comparison" }), "No differences");

  await page.getByRole("button", { name: /^Version/ }).click();
  await page.getByRole("menuitemradio", { name: "Version 1.0" }).click();
  await page.getByRole("link", { name: "Open the draft" }).click();
  await expectText(page.locator(".editor-head"), "In progress");
});

test("changing a live part inside a draft gives the part a new version", async ({ open, server }) => {
  const draft = await update(server, await activeOffering(server, "Fibre"), { description: "Next" });
  const page = await open({ path: editorPath(draft) });
  await button(page, "Add resource to Fibre line").click();
  await page.getByRole("dialog").getByRole("combobox").fill("Router");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("dialog"), "“Fibre line” is live");
  await confirm(page, "Open a new version");
  await page.getByRole("link", { name: "Router" }).waitFor();
  await save(page);
  expect((await reread(server, draft)).linked?.products).toMatchObject([{ state: "in_progress" }]);
  await button(page, "Remove Router").click();
  await expect.poll(async () => (await reread(server, draft)).linked?.products[0].links.resources ?? []).toEqual([]);
});

test("a draft is saved as a new version, and that version is deleted again", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  await field(page, "Name").fill("Fibre 1000");
  await chooseAction(page, "Save as new version");
  await confirm(page, "Save");
  await expectText(page.locator(".editor-head"), "Fibre 1000 Version 1.1");
  await chooseAction(page, "Delete draft");
  await confirm(page, "Delete draft");
  await expectText(page.locator(".editor-head"), "Fibre 500 Version 1.0");
});

test("where-used leads from a part to what contains it", async ({ open, server }) => {
  const { id } = (await draftOffering(server, "Fibre 500")).links.products[0];
  const page = await open({ path: `/object/${id}` });
  await page.getByRole("tab", { name: "Where used" }).click();
  await expectText(page.getByRole("tabpanel"), "Fibre 500 Offering 1.0 Contains version 1.0");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Fibre 500" }).click();
  await page.getByRole("region", { name: "Customer preview" }).waitFor();
  await page.getByRole("tab", { name: "Where used" }).click();
  await expectText(page.getByRole("tabpanel"), "Not used anywhere");
});
