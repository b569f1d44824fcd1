import { expect } from "vitest";
import { button, chooseAction, confirm, expectAccessible, expectText, field, save } from "../support/browser";
import { activeOffering, advance, draftOffering, editorPath, reread, update } from "../support/catalogue";
import { addColleague, test } from "../support/team";

test("an offering is duplicated, changed, and compared with the original", async ({ open, server }) => {
  const original = await activeOffering(server, "Fibre", {
    description: "Fast",
    characteristics: [{ name: "Speed", value: "500" }],
  });
  const page = await open({ path: editorPath(original) });
  await chooseAction(page, "Duplicate");
  expect(await field(page.getByRole("dialog"), "Name").inputValue()).toBe("Fibre (copy)");
  await field(page.getByRole("dialog"), "Name").fill("Fibre Plus");
  await confirm(page, "Create draft");
  await expectText(page.getByRole("heading", { level: 1 }), "Fibre Plus");
  await field(page, "Description").fill("Faster");
  await save(page);

  await chooseAction(page, "Compare with others");
  await page.getByRole("option", { name: "Fibre Active" }).click();
  await expectText(page.getByRole("table"), "Description differs Faster Fast");
  await expectText(page.getByRole("table"), "Speed 500 500");
  await expectAccessible(page);
  await page.getByRole("switch", { name: "Only differences" }).click();
  await expect.poll(() => page.locator("tbody th bdi").allInnerTexts()).toEqual(["Code", "Description"]);
  await button(page, "Remove Fibre Plus").click();
  await expectText(page.getByRole("main"), "Add others");
});

test("an old revision is restored as a draft on a laptop that is offline", async ({ laptop, server }) => {
  const first = await draftOffering(server, "Fibre", { description: "First words" });
  const live = await advance(
    server,
    await update(server, first, { description: "Second" }),
    "submit",
    "approve",
    "launch",
  );
  await addColleague(server, "mia", "Mia", "product_manager");
  const own = await laptop("mia");
  await own.goOffline();
  const page = await own.open({ path: `${editorPath(live)}?tab=history` });
  await page.locator(".timeline li").last().getByRole("button").click();
  await expectText(page.getByRole("dialog"), "First words");
  await expectAccessible(page);
  await confirm(page, "Restore as a new draft");
  await expect.poll(() => field(page, "Description").inputValue()).toBe("First words");

  await own.goOnline();
  expect(await server.call("object.get", { id: live.id })).toMatchObject({
    version: "2.0",
    state: "in_progress",
    data: { description: "First words" },
  });
  expect(await reread(server, live)).toMatchObject({ state: "active", data: { description: "Second" } });
});
