import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, expectAccessible, expectText, field, test } from "../support/browser";
import { corpusFile } from "../support/workspace";

const path = "/import";
const plans = corpusFile("uk-mobile-plans/plans.csv");

function upload(page: Page, ...lines: string[]) {
  const buffer = Buffer.from(lines.join("\n"));
  return page.locator("input[type=file]").setInputFiles({ name: "plans.csv", mimeType: "text/csv", buffer });
}

test.skipIf(!plans)("a real price list is imported, and a second run changes nothing", async ({ open }) => {
  const page = await open({ path });
  const main = page.getByRole("main");
  const preview = async () => {
    await page.locator("input[type=file]").setInputFiles(String(plans));
    await button(page, "Continue to preview").click();
  };
  await preview();
  await expectText(main, "Sum of prices (GBP) £2,412.97");
  await button(page, "Import 132 rows").click();
  await button(page, "Import another file").click();
  await preview();
  await expectText(main, "Unchanged 132");
  expect(await button(page, "Import").isDisabled()).toBe(true);
});

test("columns are mapped, a repeated key is replaced in plain sight, and questions are answered", async ({
  open,
  server,
}) => {
  const page = await open({ path });
  const main = page.getByRole("main");
  await expectText(main, "Drop a file here");
  await expectAccessible(page);
  await upload(
    page,
    "Provider,Name,Price,Blurb",
    "North,Basic,5.50,Small",
    "South,Basic,7,Smaller",
    "South,Plus,,Large",
  );
  await expectText(main, "Some rows share the same Name");
  expect(await field(page, "Provider identifies a row").isChecked()).toBe(true);
  await expectAccessible(page);
  await field(page, "Currency").selectOption("CHF");
  await field(page, "Import Blurb as").selectOption("Description");
  await button(page, "Continue to preview").click();
  await expectText(main, "CHF 12.50");
  await expectAccessible(page);
  expect((await server.call("home.get", {})).empty).toBe(true);

  await button(page, "Import 3 rows").click();
  await expectText(main, "Imported 3 rows");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Show offerings" }).click();
  await expectText(main, "3 results");
  const { items } = await server.call("object.query", { type: "offering", text: "Plus" });
  expect(items[0].data).toMatchObject({
    description: "Large",
    characteristics: [{ name: "Provider", value: "South" }],
  });
});

test("a problem is named by row and column, and nothing can be imported", async ({ open }) => {
  const page = await open({ path });
  await upload(page, "Name,Price,Currency", "Good,5,EUR", "Bad,five,EUR");
  await button(page, "Continue to preview").click();
  await expectText(page.getByRole("region", { name: "Problems" }), "3 Price");
  expect(await page.getByRole("button", { name: /^Import/ }).isDisabled()).toBe(true);
  await expectAccessible(page);
});

test("a dropped file is imported as the chosen type", async ({ open, server }) => {
  const page = await open({ path });
  await field(page, "The file contains").selectOption("Channels");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Name\nGeschäft\n"], "channels.csv"));
    return transfer;
  });
  await page.locator(".drop-zone").dispatchEvent("drop", { dataTransfer });
  await button(page, "Continue to preview").click();
  await button(page, "Import 1 row").click();
  await expectText(page.getByRole("main"), "Imported 1 row");
  expect((await server.call("object.query", { type: "channel" })).items).toMatchObject([
    { data: { name: "Geschäft" } },
  ]);
});

test("an import that lasts shows progress and can be cancelled", async ({ open }) => {
  const page = await open({ path });
  await upload(page, "Name", "Slow");
  await button(page, "Continue to preview").click();
  // The request is held back, so the test does not depend on how fast the machine imports.
  await page.route("**/import.run", () => undefined);
  const started = page.waitForRequest("**/import.run");
  await button(page, "Import 1 row").click();
  await page.getByRole("progressbar", { name: "Importing" }).waitFor();
  const cancelled = page.waitForRequest("**/job.cancel");
  await button(page, "Cancel").click();
  expect((await cancelled).postDataJSON()).toEqual({ job: (await started).postDataJSON().job });
});

test("the columns that identified a row last time are offered again", async ({ open }) => {
  const page = await open({ path });
  const header = "Provider,Name,Price,Currency";
  await upload(page, header, "North,Basic,5,GBP", "South,Basic,7,GBP", "North,Plus,9,GBP");
  await button(page, "Continue to preview").click();
  await button(page, "Import 3 rows").click();
  await button(page, "Import another file").click();
  await upload(page, header, "West,Plus,8,GBP");
  await button(page, "Continue to preview").click();
  await expectText(page.getByRole("main"), "New 1 Changed 0");
});

test("a workbook asks for its sheet, and a change of sheet forgets the columns of the last", async ({ open }) => {
  const page = await open({ path });
  const main = page.getByRole("main");
  await page.locator("input[type=file]").setInputFiles("crates/formats/tests/fixtures/plans.xlsx");
  await expectText(main, "The workbook has several sheets");
  await expectAccessible(page);
  await field(page, "Sheet").selectOption("Extras");
  await expectText(main, "The formula in C2 gives “#DIV/0!”");
  await field(page, "Import Note as").selectOption("ignore");
  await field(page, "Sheet").selectOption("Plans");
  await expectText(main, "007 · 008 · NA");
  await button(page, "Continue to preview").click();
  await button(page, "Import 3 rows").click();
  await expectText(main, "Imported 3 rows");
});

test("broken JSON says where, and a file with two lists asks which", async ({ open }) => {
  const page = await open({ path });
  const main = page.getByRole("main");
  await upload(page, '{"plans": [', '{"name": "A"},]}');
  await expectText(main, "The JSON is broken in line 2");
  await button(page, "Choose another file").click();
  await upload(page, '{"currency": "EUR", "extras": [{"name": "X"}],', '"plans": [{"name": "A", "price": 1.25e1}]}');
  await field(page, "List in the file").selectOption("plans");
  await expectText(main, "Left out: extras");
  await button(page, "Continue to preview").click();
  await expectText(main, "Sum of prices (EUR) €12.50");
});
