import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { activeOffering, editorPath, reread } from "../support/catalogue";
import { draftRule, pick, region } from "../support/rules";

function cell(page: Page, name: string): Locator {
  return page.getByRole("button", { name: `${name}:` });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await page.keyboard.press("Control+v");
}

const permissions = ["clipboard-read", "clipboard-write"];

test("a table is built and reordered by keyboard", async ({ open, server }) => {
  const rule = await draftRule(server, { name: "Loyalty", kind: "pricing", then: { percent_off: "5", periods: 3 } });
  const page = await open({ path: editorPath(rule) });
  await page.getByRole("radio", { name: "Table" }).check();
  await pick(page, page, "Add condition column", "Quantity");
  await expectText(cell(page, "Quantity, row 1"), "Any");
  await button(page, "Add row").click();
  await page.locator('[data-cell="1:0"]:focus').waitFor();
  for (const value of ["26", "10"]) {
    await page.keyboard.press("Enter");
    await page.locator(".cell-editor input:focus").waitFor();
    await page.keyboard.type(value);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await page.locator("[data-cell]:focus").waitFor();
    await page.keyboard.press("ArrowRight");
  }
  await page.locator('tr[data-row="1"][data-tone="warn"]').waitFor();
  await page.keyboard.press("Enter");
  await page.getByRole("menuitem", { name: "Move up" }).press("Enter");
  await expectText(cell(page, "Quantity, row 1"), "is less than 26");
  await page.locator("tr[data-tone]").first().waitFor({ state: "detached" });
  await save(page);
  expect((await reread(server, rule)).data).toMatchObject({
    then: { periods: 3 },
    table: {
      inputs: ["quantity"],
      rows: [
        { when: [{ op: "less", values: ["26"] }], then: { percent_off: "10" } },
        { when: [null], then: { percent_off: "5" } },
      ],
    },
  });

  await page.getByRole("radio", { name: "One outcome" }).check();
  expect(await field(page, "Percent off").inputValue()).toBe("10");
});

test("pasted cells become rows once their questions are answered, and the checker marks one", async ({
  open,
  server,
}) => {
  const rule = await draftRule(server, { name: "Loyalty", kind: "pricing" });
  const page = await open({ path: editorPath(rule), permissions });
  await page.getByRole("radio", { name: "Table" }).check();
  await cell(page, "Percent off, row 1").focus();
  await paste(page, "Lines\tNote\tAmount off\n5+\tteam\t1,250\n10+\tcompany\t3");
  const dialog = page.getByRole("dialog");
  await expectText(dialog.getByRole("alert"), "Lines: Choose what this column holds");
  await expectAccessible(page);
  await field(dialog, "Note").selectOption("Leave out");
  await field(dialog, "Lines").selectOption("Quantity");
  await expectText(dialog.getByRole("alert"), "Row 2, Amount off: “1,250” could be");
  await field(dialog, "Decimal mark").selectOption("comma");
  await expectText(dialog, "2 rows are ready.");
  await confirm(page, "Add rows");

  await expectText(page.getByRole("table", { name: "Decision table" }), "1 is at least 5 €1.25");
  await page.locator('tr[data-row="1"][data-tone="warn"]').waitFor();
  await expectText(region(page, "In plain words").getByRole("status"), "2");
  await expectAccessible(page);

  await button(page, "Paste from a spreadsheet").click();
  await field(dialog, "Cells").fill("under 2\t1");
  await expectText(dialog, "1 row is ready.");
  await confirm(page, "Add rows");
  await save(page);
  expect((await reread(server, rule)).data).toMatchObject({
    then: { currency: "EUR" },
    table: { inputs: ["quantity"], outputs: ["amount_off"], rows: [{}, {}, { when: [{ op: "less" }] }] },
  });
});

test("the last of 500 rows is edited, and its problem is shown at its cell", async ({ open, server }) => {
  const rule = await draftRule(server, { name: "By quantity", kind: "pricing" });
  const page = await open({ path: editorPath(rule) });
  await page.getByRole("radio", { name: "Table" }).check();
  await button(page, "Paste from a spreadsheet").click();
  const rows = Array.from({ length: 500 }, (_, index) => `${index + 1}\t18-65\t${index % 50}`);
  await field(page, "Cells").fill(["Quantity\tAge\tPercent off", ...rows].join("\n"));
  await expectText(page.getByRole("dialog"), "500 rows are ready.");
  await confirm(page, "Add rows");
  await page.locator('[data-cell="0:2"]').press("End");
  await page.keyboard.press("Enter");
  const input = page.locator(".cell-editor input");
  await input.fill("150");
  await page.locator('tr[data-row="499"] td[data-invalid]').waitFor();
  await input.fill("50");
  await input.press("Enter");
  await input.waitFor({ state: "detached" });
  await save(page);
  const { table } = (await reread(server, rule)).data;
  expect(table).toHaveProperty("rows.499.then.percent_off", "50");
});

test("an eligibility table is pasted with dates that could be read in two ways", async ({ open, server }) => {
  await activeOffering(server, "Mobile M");
  const rule = await draftRule(server, { name: "Season", kind: "eligibility" });
  const page = await open({ path: editorPath(rule), permissions });
  await page.getByRole("radio", { name: "Table" }).check();
  await cell(page, "Eligible, row 1").focus();
  await paste(page, "Date\tEligible\n< 03/04/2020\tyes\nany\tno");
  const dialog = page.getByRole("dialog");
  await expectText(dialog.getByRole("alert"), "could be");
  await field(dialog, "Order in dates").selectOption("dmy");
  await confirm(page, "Add rows");
  await expectText(page.getByRole("table", { name: "Decision table" }), "is before 3 Apr 2020");
  await button(page, "Try it").click();
  await expectText(page.getByRole("dialog"), "Not eligible");
  await expectText(page.getByRole("dialog"), "Row 2 of the rule’s table says no.");
});
