import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import {
  activeOffering,
  addApprover,
  advance,
  draftOffering,
  editorPath,
  monthly,
  reread,
  update,
} from "../support/catalogue";

const path = "/approvals";

test("an approver reads the change, approves with one key, and launches", async ({ open, server }) => {
  const draft = await update(server, await activeOffering(server, "Fibre 500"), { prices: [monthly("44.99")] });
  const sports = await server.call("object.create", { type: "product", data: { name: "Sports pack" } });
  const { id, version, revision, links } = draft;
  const products = [...links.products, { id: sports.id, version: sports.version }];
  await advance(server, await server.call("object.update", { id, version, revision, links: { products } }), "submit");
  const page = await open({ path, ...(await addApprover(server)) });
  const review = page.getByRole("region", { name: "Review" });
  await expectText(review, "Monthly price €39.99 €44.99 +12.5%");
  await expectText(review, "Products Added Sports pack");
  await expectText(page.getByRole("link", { name: "Approvals" }), "1");
  await expectAccessible(page);

  await page.keyboard.press("a");
  await expectText(page.getByRole("main"), "Nothing is waiting for approval");
  await button(page, "Launch").waitFor();
  await expectAccessible(page);
  await page.keyboard.press("l");
  await confirm(page, "Launch");
  expect([(await reread(server, draft)).state, (await reread(server, sports)).state]).toEqual(["active", "active"]);
});

test("a rejection needs a reason, opens the next item, and reaches the author", async ({ open, server }) => {
  const first = await advance(server, await draftOffering(server, "First"), "submit");
  await advance(server, await draftOffering(server, "Second"), "submit");
  const page = await open({ path, ...(await addApprover(server)) });
  const title = page.getByRole("region", { name: "Review" }).getByRole("heading", { level: 2 });
  await expectText(title, "First");
  await page.keyboard.press("j");
  await expectText(title, "Second");
  await page.keyboard.press("k");
  await expectText(title, "First");
  await page.keyboard.press("r");
  expect(await button(page.getByRole("dialog"), "Reject").isDisabled()).toBe(true);
  await field(page, "Reason").pressSequentially("A tad too dear");
  await page.keyboard.press("Control+Enter");
  await expectText(title, "Second");

  const author = await open();
  await expectText(author.getByRole("region", { name: "Rejected" }), "A tad too dear");
  await author.goto(`${server.url}/#${editorPath(first)}`);
  await expectText(author.getByRole("main"), "Rejected by Ada Approver A tad too dear");
  await button(author, "Rework").click();
  await confirm(author, "Rework");
  await expectText(author.locator(".editor-head"), "In progress");
});

test("the second half of a double click approves nothing", async ({ open, server }) => {
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const page = await open({ path, ...(await addApprover(server)) });
  await button(page, "Approve").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page.keyboard.press("r");
  await field(page, "Reason").fill("Still open");
  await confirm(page, "Reject");
  expect((await reread(server, offering)).state).toBe("rejected");
});

test("what changes while it is read is neither swapped nor approved", async ({ open, server }) => {
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const page = await open({ path, ...(await addApprover(server)) });
  const main = page.getByRole("main");
  await expectText(main, "€39.99");
  await advance(server, offering, "withdraw");
  await advance(server, await update(server, offering, { prices: [monthly("3.99")] }), "submit");
  await expectText(main, "changed while you were reading");
  expect(await main.innerText()).toContain("€39.99");
  expect(await button(page, "Approve").isDisabled()).toBe(true);
  await expectAccessible(page);
  await button(page, "Show it as it is now").click();
  await expectText(main, "€3.99");
  expect(await button(page, "Approve").isDisabled()).toBe(false);
});

test("a change that the page has not heard of yet is not approved", async ({ open, server }) => {
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const page = await open({ path, ...(await addApprover(server)) });
  await expectText(page.getByRole("main"), "€39.99");
  await page.route("**/sync.status", (route) => route.abort());
  await expectText(page.getByRole("banner"), "No connection");
  await advance(server, offering, "withdraw");
  await advance(server, await update(server, offering, { prices: [monthly("3.99")] }), "submit");
  await button(page, "Approve").click();
  await expectText(page.getByRole("main"), "changed while you were reading");
  expect((await reread(server, offering)).state).toBe("pending_approval");
});

test("nobody approves their own work until the setting allows it, and the page then says so", async ({
  open,
  server,
}) => {
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const page = await open({ path });
  await button(page, "Switch user").waitFor();
  expect(await button(page, "Approve").isDisabled()).toBe(true);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Allow self-approval in Settings" }).click();
  await page.getByRole("switch", { name: "Allow self-approval" }).check();
  await expectText(page.locator(".toast"), "Settings saved");
  await page.goBack();
  await expectText(page.getByRole("main"), "Self-approval is on");
  await button(page, "Approve").click();
  await expect.poll(async () => (await reread(server, offering)).state).toBe("approved");
});
