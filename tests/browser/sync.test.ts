import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, save, userMenu } from "../support/browser";
import { activeOffering, advance, draftOffering, editorPath, monthly, reread, update } from "../support/catalogue";
import { addColleague, PASSWORD, test } from "../support/team";

function status(page: Page): Locator {
  return page.getByRole("button", { name: "Sync status" });
}

function openConflicts(page: Page): Promise<void> {
  return page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Conflicts" }).click();
}

async function fillConnection(page: Page, url: string, user: string, password = PASSWORD): Promise<void> {
  await field(page, "Server address").fill(url);
  await field(page, "User name").fill(user);
  await field(page, "Password").fill(password);
}

test("a marketer on a train and a colleague in the office lose nothing", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  await addColleague(server, "lena", "Lena Lead", "lob_owner");
  const fibre = await draftOffering(server, "Fibre 500");
  const mobile = await draftOffering(server, "Mobile 20");
  const [train, office] = [await laptop(), await laptop("lena")];

  const page = await train.open();
  await button(page, "Connect to a server").click();
  await fillConnection(page, train.remote, "paul", "not the password");
  await page.keyboard.press("Enter");
  await page.getByRole("alert").waitFor();
  await expectAccessible(page);
  await field(page, "Password").fill(PASSWORD);
  await confirm(page, "Connect");
  await expectText(status(page), "Online");

  await page.goto(`${train.url}/#${editorPath(mobile)}`);
  await field(page, "Description").fill("Still typ");
  await update(office, mobile, { name: "Mobile 25" });
  await expectText(page.getByRole("heading", { level: 1 }), "Mobile 25");
  await page.keyboard.type("ing");
  await train.goOffline();
  await save(page);
  await page.goto(`${train.url}/#${editorPath(fibre)}`);
  await field(page, "Amount").fill("44.99");
  await field(page, "Description").fill("Fast and fair");
  await save(page);
  await expectText(status(page), "Offline · 2 waiting");
  await page.getByRole("tab", { name: "History" }).click();
  await expectText(page.getByRole("main"), "Not synced yet");
  await status(page).click();
  await expectText(page.getByRole("list", { name: "2 changes are waiting" }), "Fibre 500");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const [price] = fibre.data.prices as object[];
  await update(office, mobile, { sla: "premium" });
  await update(office, fibre, { prices: [{ ...price, amount: "34.99" }], sla: "premium" });
  await office.sync();
  await train.goOnline();
  expect((await reread(server, mobile)).data).toMatchObject({ description: "Still typing", sla: "premium" });

  await page.getByRole("link", { name: "Home" }).click();
  await expectText(page.getByRole("navigation", { name: "Main" }), "Conflicts 1");
  await page.getByRole("region", { name: "Conflicts" }).getByRole("link", { name: "Fibre 500" }).click();
  await expectText(page.getByRole("table"), "Saved by Lena Lead Monthly price €39.99");
  await expectText(page.getByRole("region", { name: "The rest of your change" }), "Fast and fair");
  expect(await page.getByRole("region", { name: "The rest of your change" }).innerText()).not.toContain("44.99");
  expect(await button(page, "Save").isDisabled()).toBe(true);
  await page.getByRole("radio", { name: "Yours: €44.99" }).check();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expectText(page.getByRole("main"), "No conflicts");
  await expectAccessible(page);
  await expect
    .poll(async () => (await reread(office, fibre)).data)
    .toMatchObject({ prices: [{ amount: "44.99" }], description: "Fast and fair", sla: "premium" });
});

test("refused work is put right, or discarded", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const fibre = await draftOffering(server, "Fibre 500");
  const spare = await server.call("object.create", { type: "product", data: { name: "Spare router" } });
  const train = await laptop("paul");
  await train.goOffline();
  const mine = await train.call("object.create", { type: "product", data: { name: "Sports pack", code: "SPORT" } });
  const links = { products: [...fibre.links.products, { id: spare.id, version: spare.version }] };
  const { id, version, revision } = fibre;
  await train.call("object.update", { id, version, revision, data: { description: "With a router" }, links });
  await train.call("object.create", { type: "product", data: { name: "Cinema pack", code: "FILM" } });
  for (const code of ["SPORT", "FILM"])
    await server.call("object.create", { type: "product", data: { name: code, code } });
  await server.call("object.delete", { id: spare.id });
  await train.goOnline();

  const page = await train.open({ path: "/conflicts" });
  const show = (name: string) =>
    page.getByRole("navigation", { name: "Conflicts" }).getByRole("link", { name }).click();
  await show("Sports pack");
  await expectText(page.getByRole("alert"), "already used");
  await field(page, "Code").fill("FILM");
  await button(page, "Save").click();
  await expectText(page.getByRole("alert"), "“FILM” is already used");
  await expectAccessible(page);
  await field(page, "Code").fill("SPORT-2");
  await button(page, "Save").click();
  await expectText(page.getByRole("main"), "2 to settle");

  await show("Fibre 500");
  await field(page, "Leave out the one that no longer exists").check();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expectText(page.getByRole("main"), "1 to settle");
  await button(page, "Discard").click();
  await expectText(page.getByRole("dialog"), "this is the only copy");
  await confirm(page, "Discard");
  await expectText(page.getByRole("main"), "No conflicts");

  await train.sync();
  expect((await reread(server, mine)).data.code).toBe("SPORT-2");
  expect(await reread(server, fibre)).toMatchObject({ data: { description: "With a router" }, links: fibre.links });
  expect((await server.call("object.search", { text: "cinema" })).items).toEqual([]);
});

test("an approval made offline does not count for what has changed since", async ({ server, laptop }) => {
  await addColleague(server, "ada", "Ada Approver", "approver");
  const fibre = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const train = await laptop("ada");
  await train.goOffline();
  const page = await train.open({ path: "/approvals" });
  await button(page, "Approve").click();
  await expectText(page.getByRole("main"), "the approval counts once the server has it");
  expect(await button(page, "Launch").count()).toBe(0);

  await advance(server, fibre, "withdraw");
  await advance(server, await update(server, fibre, { prices: [monthly("3.99")] }), "submit");
  await train.goOnline();
  expect((await reread(server, fibre)).state).toBe("pending_approval");
  await openConflicts(page);
  await expectText(page.getByRole("region", { name: "Conflict" }), "Outdated decision");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Review again" }).click();
  const review = page.getByRole("region", { name: "Review" });
  await expectText(review, "Your earlier decision, “Approve”, did not count");
  await expectText(review, "€3.99");
  await expectAccessible(page);
  await button(page, "Approve").click();
  await button(page, "Launch").click();
  await confirm(page, "Launch");
  expect((await reread(server, fibre)).state).toBe("active");
  expect((await train.call("conflict.list", {})).total).toBe(0);
});

test("an open editor follows its own version when that gets another number", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const live = await activeOffering(server, "Fibre 500");
  const train = await laptop("paul");
  await train.goOffline();
  const mine = await update(train, live, { name: "Fibre by Paul" });
  const page = await train.open({ path: editorPath(mine) });
  await field(page, "Description").fill("Typed bef");
  const theirs = await update(server, live, { name: "Fibre by the office" });
  expect(theirs.version).toBe(mine.version);
  await train.goOnline();

  await expectText(page.locator(".toast"), `Your version ${mine.version} is now version`);
  await page.keyboard.type("ore and after");
  await save(page);
  await train.sync();
  const moved = (await server.call("object.open", { id: live.id, origin: mine.origin })).object;
  expect(moved.data).toMatchObject({ name: "Fibre by Paul", description: "Typed before and after" });
  expect(page.url()).toContain(editorPath(moved));
  expect((await reread(server, theirs)).data).toEqual(theirs.data);
});

test("after a revoked sign-in, signing in again sends what waited", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const fibre = await draftOffering(server, "Fibre 500");
  const train = await laptop("paul");
  const page = await train.open({ path: editorPath(fibre) });
  const [device] = (await server.call("token.list", {})).items;
  await server.call("token.revoke", { id: device.id });
  await expectText(status(page), "Signed out");
  await field(page, "Description").fill("Kept in the outbox");
  await save(page);
  await status(page).click();
  await button(page, "Sign in again").click();
  await expectText(page.getByRole("dialog", { name: "Sign in again" }), "your waiting change is sent");
  await expectAccessible(page);
  await field(page, "With a token").check();
  await field(page, "Access token").fill(server.workspace.token("paul", "product_manager"));
  await confirm(page, "Sign in");
  await expectText(status(page), "Online");
  await expectText(page.getByRole("heading", { level: 1 }), "Fibre 500");
  await expect.poll(async () => (await reread(server, fibre)).data.description).toBe("Kept in the outbox");
});

test("a workspace is uploaded, needs the server for its settings, and warns before disconnecting", async ({
  server,
  laptop,
}) => {
  await addColleague(server, "root", "Rita Root", "admin");
  const own = await laptop();
  const fibre = await activeOffering(own, "Fibre 500");
  const page = await own.open({ path: "/settings?tab=server", user: "ada" });
  await button(page, "Connect to a server").click();
  await fillConnection(page, own.remote, "root");
  await field(page, "Upload this workspace with its history").check();
  await confirm(page, "Upload and connect");
  await expectText(userMenu(page), "Rita Root");
  const history = await server.call("audit.list", { id: fibre.id });
  expect(history.items.map(({ action }) => action)).toEqual(["launch", "approve", "submit", "create"]);

  await own.goOffline();
  await own.call("object.create", { type: "product", data: { name: "Unsent" } });
  await page.getByRole("link", { name: "Settings" }).click();
  await expectText(page.getByRole("main"), "needs the server");
  expect(await button(page, "Add user").isDisabled()).toBe(true);
  await page.getByRole("tab", { name: "Server" }).click();
  await button(page, "Sync now").waitFor();
  await expectAccessible(page);
  await button(page, "Disconnect").click();
  await expectText(page.getByRole("dialog"), "One change of yours has not reached the server");
  await expectAccessible(page);
  await confirm(page, "Disconnect");
  await expectText(status(page), "Local workspace");
});

test("a slow connect shows progress, and cancelling it leaves the workspace as it was", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  await draftOffering(server, "Fibre 500");
  const own = await laptop();
  const release = own.stall();
  const page = await own.open();
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox").fill("connect");
  await page.keyboard.press("Enter");
  await fillConnection(page, own.remote, "paul");
  await page.keyboard.press("Enter");
  await page.getByRole("progressbar", { name: "Downloading" }).waitFor();
  await expectAccessible(page);
  const cancelled = page.waitForResponse("**/job.cancel");
  await button(page, "Cancel").click();
  await cancelled;
  release();
  await expectText(page.getByRole("alert"), "Cancelled");
  expect((await own.call("session.get", {})).replica).toBe(false);
});

test("in a browser on the server, a colleague's change appears without a reload", async ({ open, server }) => {
  const page = await open({ path: "/list/offering", token: server.workspace.token("paul", "product_manager") });
  await expectText(page.getByRole("main"), "No offerings yet");
  await draftOffering(server, "Fibre 500");
  await expectText(page.getByRole("grid"), "Fibre 500");
  await page.route("**/api/v1/*", (route) => route.abort());
  await expectText(page.getByRole("banner"), "No connection");
  await draftOffering(server, "Mobile 20");
  await page.unrouteAll();
  await expectText(page.getByRole("grid"), "Mobile 20");
  await expectText(page.getByRole("banner"), "Online");
});

test("a laptop whose user loses every role empties, and says why", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  await draftOffering(server, "Fibre 500");
  const page = await (await laptop("paul")).open();
  await expectText(page.getByRole("main"), "Offerings 1");
  await server.call("user.update", { name: "paul", roles: [] });
  await expectText(page.getByRole("main"), "You have no role here");
  expect(await page.getByRole("link", { name: "Offerings" }).count()).toBe(0);
});
