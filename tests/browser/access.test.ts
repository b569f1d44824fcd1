import type { Page } from "playwright-core";
import { expect } from "vitest";
import { addUser, applyDraft, inForce } from "../support/access";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, advance, draftOffering, editorPath, reread } from "../support/catalogue";
import { region } from "../support/rules";

const roles = "/settings?tab=roles";
const users = "/settings?tab=users";

function cell(page: Page, name: string) {
  return page.getByRole("button", { name });
}

function tab(page: Page, name: string) {
  return page.getByRole("tab", { name, exact: true });
}

test("a role that is made in the matrix limits what its user sees and does", async ({ open, server }) => {
  const live = await activeOffering(server, "Fibre 500", { internal_notes: "Margin is thin", description: "Fast" });
  await draftOffering(server, "Secret plan");
  const page = await open({ path: roles });
  await button(page, "Add role").click();
  await field(page, "Name").fill("billing");
  await expectText(page.getByRole("dialog"), "already in use");
  await expectAccessible(page);
  await field(page, "Name").fill("Shop floor");
  await confirm(page, "Add role");
  const summary = region(page, "What it may do");
  await expectText(summary, "Nothing yet");

  await cell(page, "Offerings: Change state").click();
  await field(page.getByRole("dialog"), "Active").check();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expectText(summary, "Read · Change state Offerings Only in the state Active");
  await expect.poll(() => page.evaluate("document.activeElement.textContent")).toContain("Offerings: Change state");
  for (let column = 0; column < 5; column++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await field(page.getByRole("dialog", { name: "Offerings: Read" }), "Suspended").check();
  await page.keyboard.press("Escape");

  await tab(page, "Fields and links").click();
  expect(await field(page.getByRole("radiogroup", { name: "Name" }), "Hidden").isDisabled()).toBe(true);
  expect(await field(page, "Read-only").count()).toBe(0);
  await field(page.getByRole("radiogroup", { name: "Internal notes" }), "Hidden").check();
  await expectAccessible(page);
  await tab(page, "Actions").click();
  await field(page, "Suspend").check();
  await field(page, "Launch").check();
  await expectText(page.getByRole("listitem").filter({ hasText: "No effect yet" }), "Launch");
  await expectText(summary, "Actions Suspend Hidden Internal notes");
  await expectAccessible(page);
  await applyDraft(page);
  expect((await inForce(server)).roles.at(-1)).toMatchObject({
    name: "shop_floor",
    hidden_fields: ["offering.internal_notes"],
    grants: [
      { operations: ["read"], types: ["offering"], states: ["active", "suspended"] },
      { operations: ["transition"], types: ["offering"], states: ["active"] },
    ],
  });

  await tab(page, "Users").click();
  await button(page, "Add user").click();
  await field(page, "Full name").fill("Sam");
  await field(page, "Shop floor").check();
  await confirm(page, "Add user");
  const sam = await open({ path: "/list/offering", user: "sam" });
  await expectText(sam.getByRole("grid"), "Fibre 500");
  expect(await sam.getByRole("main").innerText()).not.toContain("Secret plan");
  await sam.goto(`${server.url}/#${editorPath(live)}`);
  await expectText(sam.getByRole("main"), "Fast");
  expect(await sam.getByRole("main").innerText()).not.toMatch(/Internal notes|Margin is thin/);
  await button(sam, "More actions").click();
  expect(await sam.getByRole("menuitem", { name: /^Retire/ }).getAttribute("aria-disabled")).toBe("true");
  await sam.getByRole("menuitem", { name: /^Suspend/ }).click();
  await confirm(sam, "Suspend");
  expect((await reread(server, live)).state).toBe("suspended");
});

test("roles are copied, renamed and removed, and the administrator's is fixed", async ({ open, server }) => {
  await addUser(server, "Bea Berg", "billing");
  const before = await inForce(server);
  const page = await open({ path: `${roles}&role=admin` });
  await expectText(page.getByRole("main"), "cannot be limited");
  expect([await cell(page, "Offerings: Read").isDisabled(), await button(page, "Remove").count()]).toEqual([true, 0]);

  await page.getByRole("link", { name: "All roles" }).click();
  await page.getByRole("link", { name: "Line-of-business owner" }).click();
  for (const [choice, drafts] of [["Not allowed", 1] as const, ["All states", 0] as const]) {
    await cell(page, "All types: Delete").click();
    await confirm(page, choice);
    expect(await button(page, "Review changes").count()).toBe(drafts);
  }
  await button(page, "Copy").click();
  await field(page, "Name").fill("地域");
  await confirm(page, "Add role");
  await button(page, "Rename").click();
  await field(page, "Name").fill("Regional lead");
  await confirm(page, "Rename");
  await tab(page, "Powers and limits").click();
  await field(page, "Read the audit trail").uncheck();
  await expectAccessible(page);

  await page.getByRole("link", { name: "All roles" }).click();
  await expectText(page.getByRole("row", { name: /^Regional lead/ }), "only within the user’s own lines");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Billing" }).click();
  await button(page, "Remove").click();
  await expectText(page.getByRole("dialog"), "locked out: Bea Berg");
  await confirm(page, "Remove");
  await button(page, "Review changes").click();
  await page.getByRole("dialog").getByRole("checkbox").check();
  await confirm(page, "Apply");

  const after = await inForce(server);
  const owner = before.roles.find(({ name }) => name === "lob_owner");
  const kept = before.roles.filter(({ name }) => name !== "billing");
  expect(after.roles).toEqual([...kept, { ...owner, name: "role", label: "Regional lead", powers: [] }]);
  expect(after.workflow.line_roles).toEqual(["lob_owner", "role"]);
});

test("an owner who is given a line of business approves only within it", async ({ open, server }) => {
  const lena = await addUser(server, "Lena Okafor", "lob_owner");
  const submitIn = async (line: string, name: string) => {
    const made = await server.call("object.create", { type: "line_of_business", data: { name: line } });
    await advance(server, made, "submit", "approve", "launch");
    const { id, version, revision } = await draftOffering(server, name);
    const links = { line_of_business: [{ id: made.id }] };
    return advance(server, await server.call("object.update", { id, version, revision, links }), "submit");
  };
  const [theirs, own] = [await submitIn("Fixed", "Fibre 500"), await submitIn("Mobile", "Mobile M")];

  const page = await open({ path: users });
  const row = page.getByRole("row", { name: "Lena Okafor" });
  await expectText(row, "Not limited to a line of business");
  await button(page, "Edit Lena Okafor").click();
  await expectText(page.getByRole("dialog"), "With no line chosen, this user is not limited");
  await field(page, "Mobile").check();
  await expectAccessible(page);
  await confirm(page, "Save");
  await expectText(row, "Limited to: Mobile");

  const owner = await open({ path: "/approvals", ...lena });
  await expectText(region(owner, "Review"), "Mobile M");
  expect(await owner.getByRole("main").innerText()).not.toContain("Fibre 500");
  await button(owner, "Approve").click();
  await expectText(owner.getByRole("main"), "“Mobile M” is approved.");
  expect((await reread(server, own)).state).toBe("approved");
  await owner.goto(`${server.url}/#/approvals/${theirs.id}/${theirs.version}`);
  await expectText(region(owner, "Review"), "is not wholly within your lines of business: Mobile");
  expect(await button(owner, "Approve").isDisabled()).toBe(true);
});
