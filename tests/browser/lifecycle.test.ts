import { expect } from "vitest";
import { button, chooseAction, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, advance, draftOffering, editorPath, reread, update } from "../support/catalogue";

test("an action that is not possible says why", async ({ open, server }) => {
  const offering = await draftOffering(server, "No price", { prices: [] });
  const { actions } = await server.call("object.open", { id: offering.id });
  const reason = actions.find(({ primary }) => primary)?.reason?.message;
  expect(reason).toBeTruthy();
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").fill("Typing supplies no price");
  await expectText(page.getByRole("main"), "Still needed to submit: A price");
  await button(page, "Submit for approval").click();
  await expectText(page.getByRole("dialog"), String(reason));
  expect(await button(page.getByRole("dialog"), "Submit for approval").isDisabled()).toBe(true);
});

test("a launch is scheduled, called off, and then made at once", async ({ open, server }) => {
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit", "approve");
  const page = await open({ path: editorPath(offering) });
  await button(page, "Launch").click();
  await field(page, "At a set time").check();
  await page.getByRole("spinbutton", { name: "day" }).click();
  await page.keyboard.type("150120400830");
  await expectAccessible(page);
  await confirm(page, "Schedule launch");
  await expectText(page.getByRole("main"), "Launch is scheduled for 15 Jan 2040, 08:30");
  expect(Date.parse((await reread(server, offering)).launch_at ?? "")).toBe(Date.parse("2040-01-15T07:30:00Z"));

  await button(page, "Call off").click();
  await button(page, "Call off").waitFor({ state: "detached" });
  await page.keyboard.press("Control+Enter");
  await confirm(page, "Launch");
  await expectText(page.locator(".editor-head"), "Active");
});

test("a second version says that the first is active, and stays so after its launch", async ({ open, server }) => {
  const draft = await update(server, await activeOffering(server, "Fibre 500"), { description: "Better" });
  const page = await open({ path: editorPath(await advance(server, draft, "submit", "approve")) });
  await expectText(page.locator(".editor-head"), "1.0 is active");
  await button(page, "Launch").click();
  await expectText(page.getByRole("dialog"), "Version 1.0 stays active as well");
  await page.keyboard.press("Control+Enter");
  await expect.poll(async () => (await reread(server, draft)).state).toBe("active");
});

test("suspending a part first shows the offerings that go with it", async ({ open, server }) => {
  const offering = await activeOffering(server, "Fibre 500");
  const page = await open({ path: `/object/${offering.links.products[0].id}` });
  await button(page, "More actions").click();
  const retire = page.getByRole("menuitem", { name: /^Retire (?!with a release)/ });
  await expectText(retire, "Fibre 500");
  expect(await retire.getAttribute("aria-disabled")).toBe("true");
  await expectAccessible(page);
  await page.getByRole("menuitem", { name: "Suspend" }).click();
  await expectText(page.getByRole("dialog"), "Fibre 500 Offering 1.0 Contains it Suspended");
  expect((await reread(server, offering)).state).toBe("active");
  await field(page, "Comment (optional)").fill("Supplier fault");
  await confirm(page, "Suspend");
  await expectText(page.getByRole("status").filter({ hasText: "Suspended by Administrator" }), "Supplier fault");
  expect((await reread(server, offering)).state).toBe("suspended");
});

test.for([
  { action: "Suspend", option: "Also suspend its parts that nothing else uses", state: "suspended" },
  { action: "Clone as new version", option: "Also open new versions of its parts", state: "in_progress" },
])("$action takes the parts along when asked", async ({ action, option, state }, { open, server }) => {
  const offering = await activeOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  await chooseAction(page, action);
  await expectText(page.getByRole("dialog"), "This affects one object");
  await field(page, option).check();
  await expectText(page.getByRole("dialog"), "This affects 2 objects");
  await confirm(page, action);
  expect(await server.call("object.get", { id: offering.id, depth: 1 })).toMatchObject({
    state,
    linked: { products: [{ state }] },
  });
});
