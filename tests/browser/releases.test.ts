import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Price } from "../../ui/src/api/generated";
import { button, chooseAction, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, addApprover, advance, editorPath, monthly, reread, update } from "../support/catalogue";
import { region } from "../support/rules";
import { corpusFile, type Server } from "../support/workspace";

const plans = corpusFile("uk-mobile-plans/plans.csv");

async function putOnSale(server: Server): Promise<void> {
  const line = await server.call("object.create", { type: "product", data: { name: "SIM" } });
  const change = { kind: "link", link: "products", target: { id: line.id } } as const;
  const id =
    (await server.call("bulk.apply", { type: "offering", change, release: { name: "Opening" } })).release ?? "";
  await server.call("release.transition", { id, action: "submit" });
  await server.call("release.transition", { id, action: "approve" }, await addApprover(server));
  await server.call("release.transition", { id, action: "launch" });
}

/** Types a day of 2099 over the one in the dialog. */
async function typeDay(page: Page, dayAndMonth: string): Promise<void> {
  await page.getByRole("dialog").getByRole("spinbutton").first().click();
  await page.keyboard.type(`${dayAndMonth}20990900`);
}

test.skipIf(!plans)(
  "the UK plans rise by 4% in one release, which is reviewed, scheduled and rolled back",
  async ({ open, server }) => {
    server.workspace.run("import", plans ?? "", "--key", "Provider,Name");
    await putOnSale(server);
    await server.call("object.create", { type: "sample_customer", data: { name: "Student" } });
    const token = server.workspace.token("shop", "self_care");
    const shop = async () =>
      (await server.call("object.query", { type: "offering", sort: "id", limit: 1000 }, { token })).items;
    const pence = async () =>
      (await shop()).map(({ data }) => Math.round(100 * Number((data.prices as Price[])[0].amount)));
    const [before, oldPrices] = [await shop(), await pence()];
    expect(before.length).toBe(132);

    const page = await open({ path: "/list/offering?sort=-price" });
    const dialog = page.getByRole("dialog");
    await button(page, "Bulk edit").click();
    await page.getByRole("menuitem", { name: "Change all 132 matches" }).click();
    await field(dialog, "By").fill("4");
    await button(dialog, "Preview").click();
    await expectText(dialog, "To change: 132");
    await expectText(dialog, "+4%");
    await field(dialog, "Release").selectOption("New release");
    await field(dialog, "Name of the release").fill("April rise");
    await expectAccessible(page);
    await confirm(page, "Apply to 132");
    await page.getByRole("link", { name: "Open release" }).click();
    await expectText(page.getByRole("main"), "Everything in it is ready to be submitted.");
    await button(page, "Submit for approval").click();
    await confirm(page, "Submit for approval");
    expect(await shop()).toEqual(before);

    const approver = await open({ user: "ada", path: "/approvals" });
    await approver.getByRole("link", { name: "April rise" }).click();
    await expectText(region(approver, "Impact"), "Student");
    await expectText(region(approver, "Impact"), "+4%");
    await expectText(approver.getByRole("main"), "132 launches");
    await expectAccessible(approver);
    await button(approver, "Approve").click();
    await confirm(approver, "Approve");
    await approver.context().close();

    await button(page, "Launch").click();
    await dialog.getByRole("radio", { name: "At a set time" }).check();
    await typeDay(page, "0104");
    await field(dialog, "Time zone").selectOption("Europe/London");
    await expectText(dialog, "132 Active 132 Retired");
    await confirm(page, "Schedule launch");
    await expectText(page.getByRole("main"), "1 Apr 2099, 09:00 (Europe/London)");
    const [{ id, scheduled }] = (await server.call("release.list", {})).items;
    expect(scheduled?.at).toBe("2099-04-01T08:00:00Z");
    expect(await shop()).toEqual(before);

    const highest = Math.max(...oldPrices);
    const [old, raised] = [highest, Math.round(highest * 1.04)].map((amount) => `£${(amount / 100).toFixed(2)}`);
    const onSale = `${server.url}/#/list/offering?sort=-price&query=own&where=state:active`;
    const top = page.getByRole("grid").getByRole("row").nth(1);
    await page.goto(onSale);
    for (const [day, shown, price] of [
      ["3103", "31 Mar", old],
      ["0204", "2 Apr", raised],
    ]) {
      await page.getByRole("button", { name: /Catalogue date|As of/ }).click();
      await typeDay(page, day);
      await confirm(page, "Show");
      await expectText(page.locator(".list-notice").last(), `as it will be on ${shown} 2099`);
      await expectText(top, price);
    }
    await button(page, "Back to now").click();
    await expectText(top, old);

    await server.call("release.transition", { id, action: "launch", at: new Date(Date.now() + 5000).toISOString() });
    await expectText(top, raised);
    expect(await pence()).toEqual(oldPrices.map((amount) => Math.round((amount * 104) / 100)));

    await page.getByRole("link", { name: "Releases" }).click();
    await page.getByRole("tab", { name: "Calendar" }).click();
    await expectAccessible(page);
    await page.getByRole("link", { name: "Launch of April rise" }).click();
    await button(page, "Roll back").click();
    await confirm(page, "Roll back");
    await expectText(page.getByRole("main"), "Rolled back by Administrator");
    expect(await pence()).toEqual(oldPrices);
  },
);

test("the users of a part move to its new version, past an overlap and a reviewer's comment", async ({
  open,
  server,
}) => {
  const offering = await activeOffering(server, "Fibre");
  const line = await server.call("object.get", offering.links.products[0]);
  const next = await update(server, line, { description: "Faster" });
  const page = await open({ path: editorPath(next) });
  const [dialog, main] = [page.getByRole("dialog"), page.getByRole("main")];
  await button(page, "Review and move").click();
  await field(dialog, "Name of the release").fill("Upgrade");
  await expectAccessible(page);
  await confirm(page, "Move 1");
  await expectText(main, "Fibre line 1.0 Fibre line 2.0");

  await page.goto(`${server.url}/#${editorPath(offering)}`);
  await chooseAction(page, "Retire with a release");
  await field(dialog, "Name of the release").fill("Clear-out");
  await confirm(page, "Add");
  await page.getByRole("link", { name: "Open release" }).click();
  await expectText(main, "The release “Upgrade” also changes");
  await button(page, "Take Fibre out of the release").click();
  await expectText(main, "Nothing in this release");
  await button(page, "Add").click();
  await page.keyboard.type("faster");
  await page.getByRole("option", { name: "Fibre line" }).click();
  await button(page, "Comment on Description").click();
  await field(page, "Your comment").fill("How <b>much</b> faster?");
  await page.keyboard.press("Control+Enter");
  await button(page, "Reply").waitFor();
  await expectAccessible(page);

  await page.goto(`${server.url}/#${editorPath(next)}`);
  await expectText(region(page, "Comments"), "How <b>much</b> faster?");
  await button(region(page, "Comments"), "Resolve").click();
  await expectText(region(page, "Comments"), "Resolved by Administrator");

  const single = await activeOffering(server, "Copper");
  await page.goto(
    `${server.url}/#${editorPath(await advance(server, await update(server, single, { prices: [monthly("9")] }), "submit", "approve"))}`,
  );
  await button(page, "Launch").click();
  await dialog.getByRole("checkbox", { name: "Retire the versions that it replaces" }).check();
  await expectText(dialog, "Replaced");
  await confirm(page, "Launch");
  expect((await reread(server, single)).state).toBe("retired");
});
