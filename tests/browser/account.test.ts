import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, save, userMenu } from "../support/browser";
import { draftOffering, editorPath, reread } from "../support/catalogue";
import { addColleague, PASSWORD, test } from "../support/team";
import type { Server } from "../support/workspace";

async function signIn(page: Page, user: string, password = PASSWORD): Promise<void> {
  await field(page, "User name").fill(user);
  await field(page, "Password").fill(password);
  await page.keyboard.press("Enter");
}

async function chooseFromUserMenu(page: Page, name: string): Promise<void> {
  await userMenu(page).click();
  await page.getByRole("menuitem", { name }).click();
}

async function signIns(server: Server): Promise<string[]> {
  return (await server.call("token.list", {})).items.filter(({ kind }) => kind === "browser").map(({ id }) => id);
}

test("a password signs in and is changed, and signing out ends the sign-in", async ({ open, server }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const page = await open({ token: "" });
  await signIn(page, "paul", "not the password");
  await page.getByRole("alert").waitFor();
  await expectAccessible(page);
  expect(await button(page, "Sign in with single sign-on").count()).toBe(0);
  const touched = page.waitForResponse("**/session.touch");
  await signIn(page, "paul");
  await chooseFromUserMenu(page, "Change my password");
  expect((await touched).ok()).toBe(true);

  await field(page, "Current password").fill(PASSWORD);
  await field(page, "New password").fill("a brand new phrase");
  await field(page, "New password again").fill("a bland");
  await expectText(page.getByRole("alert"), "The two passwords differ");
  await expectAccessible(page);
  await field(page, "New password again").fill("a brand new phrase");
  await confirm(page, "Set password");
  await chooseFromUserMenu(page, "Sign out");
  await expect.poll(() => signIns(server)).toEqual([]);
  await signIn(page, "paul", "a brand new phrase");
  await expectText(userMenu(page), "Paul Planner");
});

test("the organisation comes from the address, and is remembered", async ({ open, server }) => {
  server.workspace.run("tenant", "create", "acme");
  await server.call("user.create", { name: "anna", roles: ["approver"] }, { tenant: "acme" });
  await server.call("user.set_password", { name: "anna", password: PASSWORD }, { tenant: "acme" });
  const page = await open({ token: "" });
  await page.goto(`${server.url}/?tenant=acme`);
  await signIn(page, "anna");
  await chooseFromUserMenu(page, "Sign out");
  await page.goto(server.url);
  expect(await field(page, "Organisation").inputValue()).toBe("acme");
});

test("when a sign-in ends, signing in again returns to the screen and its typing", async ({ open, server }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ token: "", path: editorPath(offering) });
  await signIn(page, "paul");
  await field(page, "Description").fill("Before lunch");
  await button(page, "Submit for approval").click();
  await field(page, "Comment (optional)").fill("Half a comment");
  await server.call("token.revoke", { id: (await signIns(server))[0] });
  await expectText(page.getByRole("dialog", { name: "Sign in again" }), "without activity");
  await expectAccessible(page);
  await page.keyboard.type(`${PASSWORD}\n`);
  await page.getByRole("dialog", { name: "Sign in again" }).waitFor({ state: "detached" });
  expect(await field(page, "Comment (optional)").inputValue()).toBe("Half a comment");
  await confirm(page, "Cancel");
  await field(page, "Description").fill("After lunch");
  await save(page);
  expect(await reread(server, offering)).toMatchObject({ updated_by: "paul", data: { description: "After lunch" } });
});

test("someone else who signs in at that screen gets none of the typing", async ({ open, server }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  await addColleague(server, "lena", "Lena Lead", "lob_owner");
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ token: "", path: editorPath(offering) });
  await signIn(page, "paul");
  await field(page, "Description").fill("Paul's thought");
  await server.call("token.revoke", { id: (await signIns(server))[0] });
  await signIn(page, "lena");
  await expectText(userMenu(page), "Lena Lead");
  expect(await field(page, "Description").inputValue()).toBe("");
  expect((await reread(server, offering)).revision).toBe(offering.revision);
});

test("a user makes a token of their own, sees it once, and revokes it", async ({ open, server }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager", "billing");
  const page = await open({ token: "", permissions: ["clipboard-read", "clipboard-write"] });
  await signIn(page, "paul");
  await chooseFromUserMenu(page, "My tokens and sign-ins");
  await expectText(page.getByRole("table"), "In use here");
  await button(page, "Create token").click();
  await field(page, "Label").fill("Invoicing");
  await field(page, "Product manager").uncheck();
  await field(page, "Expires").selectOption("30");
  await expectAccessible(page);
  await button(page.getByRole("dialog"), "Create token").click();
  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  await expectAccessible(page);
  const token = await page.evaluate(() => navigator.clipboard.readText());
  expect((await server.call("session.get", {}, { token })).user).toMatchObject({ name: "paul", roles: ["billing"] });

  await confirm(page, "Done");
  await button(page.getByRole("row", { name: "Invoicing" }), "Revoke").waitFor();
  expect(await page.content()).not.toContain(token);
  await expectAccessible(page);
  await button(page.getByRole("row", { name: "Invoicing" }), "Revoke").click();
  await confirm(page, "Revoke");
  await expect(server.call("session.get", {}, { token })).rejects.toThrow("401");
});

test("an administrator sets a password, sees who holds what, and locks a user out", async ({ open, server }) => {
  await server.call("user.create", { name: "ada", display_name: "Ada Approver", roles: ["approver"] });
  const page = await open({ path: "/settings" });
  await button(page, "Set password for Ada Approver").click();
  for (const label of ["New password", "New password again"]) await field(page, label).fill(PASSWORD);
  await confirm(page, "Set password");
  const { token } = await server.call("sign_in.password", { user: "ada", password: PASSWORD });

  await page.getByRole("tab", { name: "Roles" }).click();
  await expectText(page.getByRole("row", { name: /^Approver/ }), "Cannot edit. Ada Approver");
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Tokens" }).click();
  await expectText(page.getByRole("row", { name: "Ada Approver" }), "When idle");
  await page.getByRole("tab", { name: "Workspace" }).click();
  await field(page, "Sign out idle browsers after").selectOption("2 hours");
  await expect.poll(async () => (await server.call("session.get", {})).settings.idle_minutes).toBe(120);

  await page.getByRole("tab", { name: "Users" }).click();
  await button(page, "Edit Ada Approver").click();
  await field(page, "Approver").uncheck();
  await expectText(page.getByRole("dialog"), "Ada Approver is locked out");
  await confirm(page, "Save");
  await expectText(page.getByRole("row", { name: "Ada Approver" }), "Locked out");
  await expect(server.call("approval.list", {}, { token })).rejects.toThrow(/40[13]/);
});
