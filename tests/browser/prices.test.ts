import { expect } from "vitest";
import { button, expectAccessible, expectText, field, test } from "../support/browser";
import { draftOffering, editorPath, reread } from "../support/catalogue";

test("tiers are typed into a table, charted and tried", async ({ open, server }) => {
  const offering = await draftOffering(server, "Seats");
  const page = await open({ path: editorPath(offering) });
  await field(page, "Pricing model").selectOption("Graduated tiers");
  await button(page, "Add tier").click();
  const cells = {
    "Up to, tier 1": "5",
    "Per unit, tier 1": "7",
    "Up to, tier 2": "4",
    "Per unit, tier 2": "6.50",
    "Per unit, tier 3": "6",
  };
  for (const [label, text] of Object.entries(cells)) await field(page, label).fill(text);
  const bound = field(page, "Up to, tier 2");
  await expect.poll(() => bound.getAttribute("aria-invalid")).toBe("true");

  await bound.fill("10");
  await field(page, "Try a quantity").fill("6");
  await expectText(field(page, "Customer pays"), "€41.50");
  await page.getByRole("img", { name: "Chart of cost against quantity" }).waitFor();
  await expectAccessible(page);
  await field(page, "Pricing model").selectOption("Volume tiers");
  await expectText(field(page, "Customer pays"), "€39.00");
  await page.keyboard.press("Control+s");
  await expect
    .poll(() => reread(server, offering))
    .toMatchObject({
      data: { prices: [{ model: "volume", tiers: [{ up_to: "5" }, { up_to: "10", unit: "6.50" }, { unit: "6" }] }] },
    });
});

test("a tier's empty cells are flagged only on saving, and stay out of the preview", async ({ open, server }) => {
  const page = await open({ path: editorPath(await draftOffering(server, "Seats")) });
  await field(page, "Pricing model").selectOption("Graduated tiers");
  await field(page, "Flat fee, tier 1").fill("-1");
  await expect.poll(() => page.getByRole("alert").allInnerTexts()).toEqual(["This cannot be negative."]);
  await field(page, "Flat fee, tier 1").fill("");
  const preview = page.getByRole("region", { name: "Customer preview" });
  await expectText(preview, "€39.99");
  expect(await preview.innerText()).not.toMatch(/—|Any quantity/);
  await page.keyboard.press("Control+s");
  await expect.poll(() => field(page, "Per unit, tier 2").getAttribute("aria-invalid")).toBe("true");
});

test("package and percentage prices are worked out by the core", async ({ open, server }) => {
  const page = await open({ path: editorPath(await draftOffering(server, "Messages")) });
  await button(page, "Add price").click();
  await field(page, "Charged").selectOption("By usage");
  await field(page, "Pricing model").selectOption("Package");
  await field(page, "Currency").selectOption("JPY");
  const inputs = { Amount: "500", "Units in a package": "100", "Free units": "100", "Try a quantity": "201" };
  for (const [label, text] of Object.entries(inputs)) await field(page, label).fill(text);
  await expectText(field(page, "Customer pays"), "¥1,000");
  await field(page, "Pricing model").selectOption("Percentage");
  await field(page, "Percentage").fill("2.5");
  await field(page, "Try an amount").fill("1000");
  await expectText(field(page, "Customer pays"), "¥25");
});

test("German amounts are typed the German way, and an ambiguous one is never saved", async ({ open, server }) => {
  const offering = await draftOffering(server, "Glasfaser");
  const page = await open({ path: editorPath(offering), locale: "de-DE" });
  const amount = field(page, "Betrag");
  expect(await amount.inputValue()).toBe("39,99");
  await amount.fill("1.234");
  await page.keyboard.press("Control+s");
  await expectText(page.getByRole("main"), "Schreiben Sie 1234 oder 1,234.");
  await expectText(page.getByRole("main"), "Nicht gespeichert");
  expect((await reread(server, offering)).revision).toBe(offering.revision);

  await amount.fill("1.234,50");
  await expectText(page.getByRole("region", { name: "Kundenansicht" }), "1.234,50 € / Monat");
  await page.keyboard.press("Control+s");
  await expect.poll(() => reread(server, offering)).toMatchObject({ data: { prices: [{ amount: "1234.50" }] } });
  await expectAccessible(page);
});
