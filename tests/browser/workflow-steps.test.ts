import { expect } from "vitest";
import { addUser, applyDraft } from "../support/access";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { advance, draftOffering, reread } from "../support/catalogue";
import { region } from "../support/rules";

const path = "/approvals";

test("marketing approves first, and then two of three in finance", async ({ open, server }) => {
  const finance = ["Fay Fox", "Finn Falk", "Flo Frey"];
  const mia = await addUser(server, "Mia Marsh", "lob_owner");
  for (const name of finance) await addUser(server, name, "approver");
  const page = await open({ path: "/settings?tab=workflow&workflow=policies" });
  const dialog = page.getByRole("dialog");
  await button(page, "Add policy").click();
  await field(page, "Chosen types").check();
  await field(page.getByRole("group", { name: "Applies to" }), "Offerings").check();
  await button(page, "Add step").click();
  await field(dialog, "Name").fill("Finance");
  for (const name of finance) await field(dialog, name).check();
  await field(dialog, "Approvals needed").selectOption({ label: "2 of 3" });
  await expectAccessible(page);
  await confirm(page, "Add step");
  await button(page, "Add step").click();
  await field(dialog, "Name").fill("Marketing");
  await field(dialog, "Line-of-business owner").check();
  await confirm(page, "Add step");
  await button(page, "Move “Marketing” up").press("Enter");
  await expect.poll(() => page.evaluate("document.activeElement.ariaLabel")).toBe("Move “Marketing” down");
  // axe counts the focused button's tooltip as content outside the landmarks.
  await page.keyboard.press("Escape");
  await page.getByRole("tooltip").waitFor({ state: "detached" });
  await expectText(region(page, "Offerings"), "Submitted Marketing: 1 of 1 Finance: 2 of 3 Approved Launch by hand");
  expect(await field(page, "Approve automatically").isDisabled()).toBe(true);
  await expectAccessible(page);
  await applyDraft(page);

  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const fay = await open({ path, user: "fay" });
  const steps = region(fay, "Steps of approval");
  await expectText(fay.getByRole("main"), "Waiting for: Marketing");
  await expectText(steps, "Marketing Waiting Needs 1 approval from: Line-of-business owner Finance Later 0 of 2");
  expect(await button(fay, "Approve").isDisabled()).toBe(true);
  await server.call("object.transition", { id: offering.id, version: offering.version, action: "approve" }, mia);
  await expectText(steps, "Marketing Done Approved by Mia Marsh");
  await button(fay, "Approve").click();
  await expectText(fay.locator(".toast"), "Your approval is noted");
  await expectText(steps, "Finance Waiting 1 of 2 Approved by Fay Fox");
  await expectText(steps, "Needs 1 approval from: Finn Falk · Flo Frey");
  await expectText(fay.getByRole("main"), "You have already approved this");
  expect((await reread(server, offering)).state).toBe("pending_approval");
  await expectAccessible(fay);

  const flo = await open({ path, user: "flo" });
  await button(flo, "Approve").click();
  await expectText(flo.getByRole("main"), "“Fibre 500” is approved.");
});

test("a delegate signs in an approver's place, until the delegation is ended", async ({ open, server }) => {
  const ada = await addUser(server, "Ada Approver", "approver");
  const paul = await addUser(server, "Paul Price", "product_manager");
  await addUser(server, "Cleo Care", "customer_care");
  const step = { name: "check", label: "Check", roles: ["approver"], users: [], needed: 2 };
  const policies = [{ types: null, steps: [step], approve_automatically: false, launch_automatically: false }];
  await server.call("configuration.apply", { definition: { workflow: { policies, line_roles: [] } } });
  await advance(server, await draftOffering(server, "Fibre 500"), "submit");

  const page = await open({ path, ...ada });
  await button(page, "Delegate…").click();
  await field(page, "Stand-in").selectOption("Cleo Care");
  await button(page, "Delegate").click();
  await expectText(page.getByRole("dialog"), "cannot stand in");
  await expectAccessible(page);
  await field(page, "Stand-in").selectOption("Paul Price");
  await page.getByRole("group", { name: "Last day" }).getByRole("spinbutton").first().click();
  await page.keyboard.type("31122099");
  await confirm(page, "Delegate");
  await expectText(page.getByRole("main"), "Your approvals are delegated to Paul Price. The last day is 31 Dec 2099.");

  const delegate = await open({ path, ...paul });
  await expectText(delegate.getByRole("main"), "You are standing in for Ada Approver.");
  await expectText(region(delegate, "Review"), "You decide on this in place of Ada Approver.");
  await expectAccessible(delegate);
  await button(delegate, "Approve").click();
  await expectText(region(delegate, "Steps of approval"), "Approved by Paul Price in place of Ada Approver");
  await button(page, "End delegation").click();
  await expectText(page.locator(".toast"), "The delegation has ended");
  const standsInFor = async () => (await server.call("session.get", {}, paul)).standing_in_for;
  expect(await standsInFor()).toEqual([]);

  const admin = await open({ path: "/settings?tab=users" });
  await button(admin, "Delegate the approvals of Ada Approver").click();
  await field(admin, "Stand-in").selectOption("Paul Price");
  await confirm(admin, "Delegate");
  await expectText(admin.getByRole("row", { name: /^Ada Approver/ }), "Approvals are delegated to Paul Price.");
  expect(await standsInFor()).toEqual(["ada"]);
  await button(admin, "Delegate the approvals of Ada Approver").click();
  await field(admin, "Stand-in").selectOption("Nobody");
  await confirm(admin, "End delegation");
  expect(await standsInFor()).toEqual([]);
});
