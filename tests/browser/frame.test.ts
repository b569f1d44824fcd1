import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test, userMenu } from "../support/browser";
import { activeOffering, draftOffering } from "../support/catalogue";

test("a sign-in link leaves no token in the address, and lasts over a reload", async ({ open }) => {
  const page = await open();
  expect(page.url()).not.toContain("token");
  const response = await page.reload();
  await expectText(page.getByRole("main"), "Welcome to Offerloom");
  // A quiet console only proves something while the policy is in force.
  expect(response?.headers()["content-security-policy"]).toContain("default-src 'self'");
});

test("without a token the app asks for one, and refuses a wrong one", async ({ open, server }) => {
  const page = await open({ token: "" });
  await button(page, "Use a token").click();
  await field(page, "Access token").fill("not-a-token");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("alert"), "not valid");
  await expectAccessible(page);
  await field(page, "Access token").fill(server.token);
  await page.keyboard.press("Enter");
  await button(page, "Search or run a command").waitFor();
  await userMenu(page).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expectText(page.getByRole("heading"), "Sign in to Offerloom");
});

test("an empty workspace offers three ways in, and the demo is a workspace apart", async ({ open }) => {
  const page = await open();
  await expect
    .poll(() => page.locator(".way strong").allInnerTexts())
    .toEqual(["Import a price list", "Start your first offering", "Open the demo"]);
  await expectText(page.getByRole("banner"), "Local workspace");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Open the demo" }).click();
  await page.getByRole("heading", { name: "Waiting for approval" }).waitFor();
  await expectAccessible(page);
  await page.reload();
  await button(page, "Leave the demo").click();
  await expectText(page.getByRole("main"), "Your catalogue is empty");
});

test("an administrator with a token loads the demo into the workspace itself", async ({ open, server }) => {
  const page = await open({ token: server.workspace.token("root", "admin") });
  await page.getByRole("button", { name: "Open the demo" }).click();
  await page.getByRole("heading", { name: "Waiting for approval" }).waitFor();
  expect((await server.call("home.get", {})).empty).toBe(false);
});

test("the palette finds objects and runs commands, and back and forward work", async ({ open, server }) => {
  await draftOffering(server, "Quokka <b>500</b>");
  const page = await open();
  const heading = page.getByRole("heading", { level: 1 });
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox").fill("quok");
  const option = page.getByRole("option", { name: "Quokka <b>500</b> Offering" });
  await option.waitFor();
  await expectAccessible(page);
  await option.click();
  await expectText(heading, "Quokka <b>500</b>");
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill("go bundles");
  await page.keyboard.press("Enter");
  await expectText(heading, "Bundles");
  await button(page, "Back").click();
  await expectText(heading, "Quokka");
  await button(page, "Forward").click();
  await expectText(heading, "Bundles");
});

test("a user is added and switched to, and then sees only what the role may", async ({ open, server }) => {
  await activeOffering(server, "Live plan", { internal_notes: "Margin is thin" });
  await draftOffering(server, "Secret plan");
  const page = await open({ path: "/list/offering" });
  await expectText(page.getByRole("grid"), "Secret plan");
  const openSwitcher = async () => {
    await userMenu(page).click();
    await page.getByRole("menuitem", { name: "Switch user" }).click();
  };
  await openSwitcher();
  await expectAccessible(page);
  await page.getByRole("menuitem", { name: "Add user" }).click();
  await field(page, "Full name").fill("Cara Müller");
  await field(page, "Customer care").check();
  await expectAccessible(page);
  await confirm(page, "Add user");
  await openSwitcher();
  await page.getByRole("menuitemradio", { name: "Cara Müller" }).click();

  await expectText(userMenu(page), "Cara Müller");
  await expectText(page.getByRole("main"), "1 result");
  expect(await page.getByRole("navigation").innerText()).not.toMatch(/Resources|Approvals|Settings|Import/);
  await page.getByRole("link", { name: "Live plan" }).click();
  await expectText(page.getByRole("region", { name: "Customer preview" }), "€39.99");
  expect(await page.getByRole("textbox").count()).toBe(0);
  expect(await page.getByRole("main").innerText()).not.toMatch(/Margin|Internal|History/);
});

test("a remembered user who does not exist is forgotten", async ({ open }) => {
  const page = await open({ user: "nobody" });
  await expectText(userMenu(page), "Administrator");
});

test("language and theme are chosen in the user menu and remembered", async ({ open }) => {
  const page = await open();
  await userMenu(page).click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await userMenu(page).click();
  await page.getByRole("menuitem", { name: "Language: English" }).click();
  await page.getByRole("menuitemradio", { name: "Deutsch" }).click();
  await page.reload();
  await expectText(page.getByRole("main"), "Willkommen bei Offerloom");
  expect(await page.evaluate(() => [document.documentElement.lang, document.documentElement.dataset.theme])).toEqual([
    "de",
    "dark",
  ]);
});

test("single-key shortcuts are listed and can be switched off", async ({ open }) => {
  const page = await open();
  await page.keyboard.press("?");
  await page.getByRole("switch").uncheck();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("c");
  await page.keyboard.press("Control+k");
  await expect.poll(() => page.getByRole("dialog").getAttribute("aria-label")).toBe("Search or run a command");
});

test("an unknown address and a lost connection each have their screen", async ({ open }) => {
  const page = await open({ path: "/object/00000000-0000-7000-8000-000000000000" });
  await expectText(page.getByRole("main"), "Nothing here");
  await page.route("**/api/v1/object.query", (route) => route.abort());
  await page.getByRole("link", { name: "Products" }).click();
  await expectText(page.getByRole("main"), "Offerloom is not answering");
  await expectAccessible(page);
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expectText(page.getByRole("main"), "No products yet");
});
