import { expect } from "vitest";
import type { Price } from "../../ui/src/api/generated";
import { button, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { advance, draftOffering, editorPath, monthly, reread, update } from "../support/catalogue";

test("a problem shows at its field, and what cannot be saved on leaving is kept", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  const target = field(page, "Availability target (%)");
  await target.fill("250");
  await expectText(page.locator('[data-items="availability_target"]').getByRole("alert"), "100");
  await page.keyboard.press("Control+s");
  await expectText(page.getByRole("main"), "Not saved. Your changes are still here. Check: Availability target (%)");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Home" }).click();
  await expectText(page.locator(".toast"), "Your changes are kept");
  await page.locator(".toast").getByRole("link").click();
  expect(await target.inputValue()).toBe("250");
  expect((await reread(server, offering)).revision).toBe(offering.revision);
});

test("typing survives a crash without writing a revision, and can be undone", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const crashing = await open({ path: editorPath(offering) });
  const kept = crashing.waitForResponse("**/user_state.set");
  await field(crashing, "Description").fill("Half a thought");
  await kept;
  await crashing.context().close();
  expect((await reread(server, offering)).revision).toBe(offering.revision);

  const page = await open({ path: editorPath(offering) });
  await expectText(page.getByRole("main"), "have been restored");
  const values = () => Promise.all(["Name", "Description"].map((label) => field(page, label).inputValue()));
  await field(page, "Name").fill("Fibre 600");
  await page.keyboard.press("Control+z");
  expect(await values()).toEqual(["Fibre 500", "Half a thought"]);
  await page.keyboard.press("Control+Shift+z");
  expect(await values()).toEqual(["Fibre 600", "Half a thought"]);
  await button(page, "Discard changes").click();
  expect(await values()).toEqual(["Fibre 500", ""]);
});

test("a colleague's save is merged, and a field that both changed is chosen", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").fill("Mine");
  await update(server, offering, { sla: "premium" });
  await save(page);
  expect((await reread(server, offering)).data).toMatchObject({ description: "Mine", sla: "premium" });

  await field(page, "Name").fill("My name");
  await field(page, "Description").fill("Mine again");
  await field(page, "Internal notes").fill("Only mine");
  await update(server, offering, { name: "Their name", description: "Theirs" });
  await page.keyboard.press("Control+s");
  await page.getByRole("radio", { name: "Their name" }).check();
  await expectAccessible(page);
  await confirm(page, "Save with these choices");
  await expect
    .poll(() => reread(server, offering))
    .toMatchObject({
      data: { name: "Their name", description: "Mine again", internal_notes: "Only mine" },
    });
});

test("prices are merged one by one, and only one that both changed is chosen", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const [first] = offering.data.prices as Price[];
  const page = await open({ path: editorPath(offering) });
  await field(page, "Amount").fill("44.99");
  await update(server, offering, { prices: [first, monthly("30.00", "GBP")] });
  await save(page);
  const amounts = async () => ((await reread(server, offering)).data.prices as Price[]).map(({ amount }) => amount);
  expect(await amounts()).toEqual(["44.99", "30.00"]);

  await field(page, "Amount").fill("49.99");
  await update(server, offering, { prices: [{ ...first, amount: "9.99" }, monthly("25.00", "CHF")] });
  await page.keyboard.press("Control+s");
  await expectText(page.getByRole("dialog"), "Monthly price Yours €49.99 Saved by Administrator €9.99");
  await confirm(page, "Save with these choices");
  await expect.poll(amounts).toEqual(["49.99", "25.00"]);
});

test("what is typed while the connection is lost is stored once it is back", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  await field(page, "Name").waitFor();
  await page.route("**/api/v1/*", (route) => route.abort());
  await field(page, "Description").fill("Written on the train");
  await page.getByRole("link", { name: "Home" }).click();
  await expectText(page.locator(".toast"), "Keep this window open");
  const stored = page.waitForResponse("**/user_state.set");
  await page.unrouteAll();
  await stored;
  await page.locator(".toast").getByRole("link").click();
  expect(await field(page, "Description").inputValue()).toBe("Written on the train");
});

test("changes to a draft that a colleague submits meanwhile wait until it is withdrawn", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").fill("Too late");
  await advance(server, offering, "submit");
  await page.keyboard.press("Control+s");
  await expectText(page.getByRole("main"), "This version cannot be edited now");
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name: "Withdraw" }).click();
  await confirm(page, "Withdraw");
  await field(page, "Description").waitFor();
  await save(page);
  expect((await reread(server, offering)).data.description).toBe("Too late");
});

test("switching user saves the open draft as the user who typed it", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500");
  await server.call("user.create", { name: "paul", roles: ["product_manager"] });
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").fill("Typed by the administrator");
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill("switch paul");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("button", { name: "User menu" }), "paul");
  await expect.poll(() => field(page, "Description").inputValue()).toBe("Typed by the administrator");
  expect((await reread(server, offering)).updated_by).toBe("admin");
});
