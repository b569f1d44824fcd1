import { expect } from "vitest";
import type { Price } from "../../ui/src/api/generated";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { advance, draftOffering } from "../support/catalogue";

test("cells are typed and pasted the local way, previewed, saved and undone", async ({ open, server }) => {
  for (const name of ["A", "B", "C"]) await draftOffering(server, name, { code: name });
  const stored = async () => {
    const { items } = await server.call("object.query", { type: "offering", sort: "code" });
    return items.map(({ data }) => `${data.name} ${(data.prices as Price[])[0].amount}`).join(", ");
  };
  const page = await open({
    path: "/list/offering",
    locale: "de-DE",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const dialog = page.getByRole("dialog");
  await button(page, "Massenänderung").click();
  await page.getByRole("menuitem", { name: "Zellen bearbeiten" }).click();
  await page.locator(".cell-box:focus").waitFor();
  await page.keyboard.type("Al");
  // A row that would come first must not move the cursor.
  const refreshed = page.waitForResponse(/approval\.list/);
  const early = await draftOffering(server, "0 Early");
  await refreshed;
  await page.keyboard.type("pha");
  await server.call("object.delete", { id: early.id });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.evaluate(() => navigator.clipboard.writeText("1.234,50 €\r\nviel\r\n7\r\n"));
  await page.keyboard.press("Control+v");
  await expectText(page.locator(".sheet-bar"), "3 Zellen");
  await expectText(page.locator(".toasts"), "ausgelassen wurden: 1");
  await expectAccessible(page);

  await page.keyboard.press("Control+s");
  await expectText(dialog, "„viel“ ist keine Zahl");
  expect(await button(dialog, "Auf 2 anwenden").isDisabled()).toBe(true);
  await dialog.getByRole("checkbox").check();
  await confirm(page, "Auf 2 anwenden");
  expect(await stored()).toBe("Alpha 39.99, B 1234.50, C 39.99");
  await expectText(page.locator(".sheet-bar"), "1 Zelle ist");
  await page.reload();
  await button(page, "Rückgängig").click();
  await expect.poll(stored).toBe("A 39.99, B 39.99, C 39.99");
});

test("a field is set, a link added and a submission made for all that the filter matches", async ({ open, server }) => {
  for (const name of ["Fibre 1", "Fibre 2", "Mobile"]) await draftOffering(server, name);
  const home = await server.call("object.create", { type: "category", data: { name: "Home" } });
  await advance(server, home, "submit", "approve", "launch");
  const page = await open({ path: "/list/offering?text=fibre" });
  const dialog = page.getByRole("dialog");
  const change = async (kind: string, fill = async () => {}) => {
    await button(page, "Bulk edit").click();
    await page.getByRole("menuitem", { name: "Change all 2 matches" }).click();
    await field(dialog, "Change").selectOption(kind);
    await fill();
    await button(dialog, "Preview").click();
    await confirm(page, "Apply to 2");
  };
  await change("Set a field", async () => {
    await field(dialog, "Field").selectOption("Description");
    await field(dialog, "New value").fill("Fast");
    await expectAccessible(page);
  });
  await change("Add a link", async () => {
    await field(dialog, "Link").selectOption("Categories");
    await button(dialog, "Choose").click();
    await page.getByRole("option", { name: "Home" }).click();
    await page.locator(".popover").waitFor({ state: "detached" });
  });
  await change("Submit for approval");
  const where = "description:fast AND categories.name:home AND state:pending_approval";
  expect((await server.call("object.query", { type: "offering", where })).total).toBe(2);
});
