import type { Page } from "playwright-core";
import { expect } from "vitest";
import { addUser, applyDraft, inForce } from "../support/access";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { advance, draftOffering, editorPath, reread } from "../support/catalogue";
import { activeRule, region } from "../support/rules";

const lifecycle = "/settings?tab=workflow";
const policies = `${lifecycle}&workflow=policies`;

function arrow(page: Page, action: string) {
  const diagram = page.getByRole("group", { name: "Diagram of the lifecycle" });
  return diagram.getByRole("button", { name: `${action}: from` });
}

test("transitions are edited from the diagram, within what keeps the lifecycle safe", async ({ open, server }) => {
  const ada = await addUser(server, "Ada Approver", "approver");
  const page = await open({ path: lifecycle });
  const editor = region(page, "Selected action");
  await arrow(page, "Approve").click();
  await expectText(editor, "Every lifecycle needs this action, starting from: Pending approval");
  expect(await field(editor, "Use this action").isDisabled()).toBe(true);
  await field(editor, "Needs a reason").check();
  await arrow(page, "Cancel for good").press("Enter");
  await field(editor, "In progress").check();
  await expect.poll(() => arrow(page, "Cancel for good").count()).toBe(2);
  await field(editor, "Customer care").check();
  await expectText(editor, "No effect for roles that lack “Change state” in these states: Customer care");
  await arrow(page, "Set inactive").click();
  await field(editor, "Use this action").uncheck();
  expect(await arrow(page, "Set inactive").count()).toBe(0);
  await expectText(page.locator('[data-state="inactive"]'), "Not used");
  await expectAccessible(page);
  await applyDraft(page);

  const draft = await draftOffering(server, "Idea");
  expect((await advance(server, draft, "cancel")).state).toBe("cancelled");
  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  const approver = await open({ path: "/approvals", ...ada });
  await button(approver, "Approve").click();
  await field(approver, "Reason").fill("Fits the plan");
  await confirm(approver, "Approve");
  await button(approver, "Launch").waitFor();
  expect((await reread(server, offering)).approved?.comment).toBe("Fits the plan");
  await expect(advance(server, offering, "deactivate")).rejects.toThrow("impossible-action");
});

test("the diagram has an arrow for all that the core permits", async ({ open, server }) => {
  const { definition, permitted } = await server.call("configuration.get", {});
  const widest = definition.lifecycle.map((row) => ({
    ...row,
    from: permitted.flatMap((one) => (one.action === row.action ? [...one.always_from, ...one.also_from] : [])),
  }));
  await server.call("configuration.apply", { definition: { lifecycle: widest } });
  const page = await open({ path: lifecycle });
  const count = permitted.flatMap((one) => [...one.always_from, ...one.also_from]).length;
  await expect.poll(() => page.locator("[data-arrow]").count()).toBe(count);
});

test("a policy launches what is approved, and says so when it cannot", async ({ open, server }) => {
  const when = 'operation == "launch" and object.name == "Held back"';
  await activeRule(server, { name: "Freeze", kind: "governance", when, then: { refuse: true }, message: "Not yet." });
  const page = await open({ path: policies });
  await button(page, "Add policy").click();
  await field(page, "Launch automatically").check();
  await expectText(page.getByRole("list", { name: "The way to the sale" }), "One approval Approved Automatic launch");
  await applyDraft(page);

  const offering = await advance(server, await draftOffering(server, "Fibre 500"), "submit");
  await advance(server, await draftOffering(server, "Held back"), "submit");
  const approver = await open({ path: "/approvals", user: "ada" });
  const main = approver.getByRole("main");
  await expectText(main, "Once approved, it goes on sale at once.");
  await approver.keyboard.press("a");
  await expectText(main, "“Fibre 500” is approved, and was launched automatically.");
  await expectText(region(approver, "Review").getByRole("heading", { level: 2 }), "Held back");
  expect([await button(approver, "Launch").count(), (await reread(server, offering)).state]).toEqual([0, "active"]);
  await approver.keyboard.press("a");
  await expectText(main, "“Held back” is approved, but its automatic launch failed.");
  await expectText(approver.locator(".launch-offer"), "Not yet.");
  await expectAccessible(approver);

  await field(page, "Approve automatically").check();
  await expectText(page.getByRole("main"), "without anyone looking at it");
  await applyDraft(page);
  expect((await inForce(server)).workflow.policies).toMatchObject([{ types: null, approve_automatically: true }]);
  await page.goto(`${server.url}/#${editorPath(await draftOffering(server, "Fibre 1000"))}`);
  await button(page, "Submit for approval").click();
  await expectText(page.getByRole("dialog"), "will be approved automatically");
  await confirm(page, "Submit for approval");
  await expectText(page.locator(".toast"), "“Fibre 1000” was approved and launched automatically.");
});
