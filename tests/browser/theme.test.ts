import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, expectAccessible, expectText, field, userMenu } from "../support/browser";
import { activeOffering, draftOffering, editorPath } from "../support/catalogue";
import { addColleague, test } from "../support/team";
import { LOGO_ADDRESS, setTheme, styleOf, token } from "../support/theme";

const navigation = (page: Page) => page.getByRole("navigation");

test.for(["signal", "dune", "contrast"])("%s is accessible, light and dark", async (base, { open, server }) => {
  await activeOffering(server, "Live plan");
  const draft = await draftOffering(server, "Next plan");
  await setTheme(server, { base });
  const page = await open({ path: "/list/offering" });
  await expectText(page.getByRole("grid"), "Next plan");
  expect(await token(page, "accent")).not.toBe("#5350d8");
  await expectAccessible(page);
  await page.goto(`${server.url}/#${editorPath(draft)}`);
  await field(page, "Description").waitFor();
  await expectText(navigation(page).locator("[aria-current]"), base === "signal" ? "Catalogue" : "Offerings");
  await expectAccessible(page);
  if (base === "contrast") {
    const enhanced = "axe.run({ runOnly: ['color-contrast-enhanced'] }).then(({ violations }) => violations)";
    expect(await page.evaluate(enhanced)).toEqual([]);
  }
});

test("tabs that have no room are under More, and all is reached by keyboard", async ({ open, server }) => {
  const { types } = await server.call("session.get", {});
  const navigation = types.map(({ definition }, index) => ({ label: `Group ${index}`, items: [definition.name] }));
  navigation.push({ label: "Tools", items: ["@simulator", "@rule_check"] });
  await server.call("configuration.apply", { definition: { navigation, theme: { base: "signal" } } });
  const page = await open();
  const tabs = page.getByRole("navigation");
  await tabs.getByRole("link", { name: "Offerings" }).click();
  expect(await tabs.getByRole("link", { name: "Settings" }).count()).toBe(0);
  await button(tabs, "More").press("Enter");
  await page.getByRole("group", { name: "Tools" }).getByRole("menuitem", { name: "Simulator" }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("heading", { level: 1 }), "Settings");
  expect(await button(tabs, "More").getAttribute("aria-current")).toBe("true");
  await page.setViewportSize({ width: 3400, height: 720 });
  await button(tabs, "Tools").waitFor();
  await button(tabs, "More").waitFor({ state: "hidden" });
});

test("the rows of a long list meet at the smallest and at the largest size", async ({ open, server }) => {
  for (let number = 10; number < 70; number++) {
    await server.call("object.create", { type: "product", data: { name: `Part ${number}` } });
  }
  for (const [density, text_size, height] of [["compact", 85, 27] as const, ["roomy", 150, 64] as const]) {
    await setTheme(server, { density, text_size });
    const page = await open({ path: "/list/product" });
    const grid = page.getByRole("grid");
    await expectText(grid, "Part 10");
    await grid.press("End");
    const box = (name: string) => grid.getByRole("row", { name }).boundingBox();
    await expectText(grid.getByRole("row", { selected: true }), "Part 69");
    const [above, last, all] = [await box("Part 68"), await box("Part 69"), await grid.boundingBox()];
    expect(last).toMatchObject({ height, y: (above?.y ?? 0) + height });
    expect((last?.y ?? 0) + height).toBeLessThanOrEqual((all?.y ?? 0) + (all?.height ?? 0) + 1);
    await expectAccessible(page);
  }
});

test("the sign-in page is that of the organisation in the address or in the form", async ({ open, server }) => {
  server.workspace.run("tenant", "create", "acme");
  const texts = { title: "Acme", sign_in_heading: "Hello <b>Acme</b>", sign_in_text: "Plans are made here." };
  await setTheme(server, { base: "dune", ...texts, light: { colours: {}, logo: LOGO_ADDRESS } }, { tenant: "acme" });
  await server.call(
    "configuration.apply",
    { definition: { languages: { source: "en", interface: "de" } } },
    { tenant: "acme" },
  );
  const page = await open({ token: "" });
  await expectText(page.getByRole("heading"), "Sign in to Offerloom");
  await field(page, "User name").fill("anna");
  await field(page, "Organisation").fill("acme");
  await expectText(page.getByRole("heading"), "Hello <b>Acme</b>");
  expect(await field(page, "Benutzername").inputValue()).toBe("anna");
  expect(await page.locator(":focus").inputValue()).toBe("acme");

  await page.goto(`${server.url}/?tenant=acme`);
  await expectText(page.getByRole("main"), "Plans are made here.");
  expect(await page.title()).toBe("Anmelden – Acme");
  expect(await page.locator("img.logo").getAttribute("src")).toBe(LOGO_ADDRESS);
  expect(await page.locator("link[rel=icon]").getAttribute("href")).toBe(LOGO_ADDRESS);
  await expectAccessible(page);
});

test("high contrast follows the system until a user chooses for themselves", async ({ open, server }) => {
  await setTheme(server, { base: "signal", title: "Funk" });
  const page = await open();
  const expectFrame = (colour: string) => expect.poll(() => styleOf(navigation(page), "background-color")).toBe(colour);
  const [own, plain] = ["rgb(179, 15, 107)", "rgb(255, 255, 255)"];
  const toggle = async () => {
    await userMenu(page).click();
    await page.getByRole("menuitemcheckbox", { name: "High contrast" }).click();
    await page.getByRole("menu").waitFor({ state: "detached" });
  };
  await expectFrame(own);
  await page.emulateMedia({ contrast: "more" });
  await expectFrame(plain);
  await expectText(page.getByRole("banner"), "Funk");
  await expectAccessible(page);
  await toggle();
  await expectFrame(own);
  await page.emulateMedia({ contrast: "no-preference" });
  await toggle();
  await page.reload();
  await expectFrame(plain);
  expect(await token(page, "focus-width")).toBe("3px");
});

test("a theme reaches a laptop's open page, whose sidebar keeps its place in view", async ({ server, laptop }) => {
  await addColleague(server, "anna", "Anna Arndt", "product_manager");
  const anna = await laptop("anna");
  const page = await anna.open();
  await setTheme(server, { base: "dune", title: "Acme", text_size: 150 });
  await anna.sync();
  await expectText(navigation(page), "Acme");
  expect(await token(page, "accent")).toBe("#9c4a1a");
  await page.goto(`${anna.url}/#/settings`);
  const bottomOf = (selector: string) => page.locator(selector).evaluate((node) => node.getBoundingClientRect().bottom);
  await expect
    .poll(async () => (await bottomOf('.sidebar [href="#/settings"]')) - (await bottomOf(".nav-groups")))
    .toBeLessThan(1);
});

test("a font is fetched from the server when its script is shown, and not before", async ({ open, server }) => {
  const page = await open({ path: "/list/product" });
  await expectText(page.getByRole("main"), "No products yet");
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect((await fetched()).join()).not.toMatch(/noto|vazirmatn|markazi|nunito|serif|atkinson/);
  for (const name of ["光回線", "ألياف"]) await server.call("object.create", { type: "product", data: { name } });
  await page.reload();
  await expect.poll(async () => (await fetched()).join()).toMatch(/^(?=.*noto-sans-jp)(?=.*vazirmatn)/);
  expect((await fetched()).filter((address) => !address.startsWith(server.url))).toEqual([]);
});

test("the other demos are opened from the welcome screen and from each other", async ({ open }) => {
  const page = await open();
  await button(page, "German mobile operator").click();
  await page.locator('.frame[data-layout="tabs"]').waitFor();
  await expect.poll(() => page.title()).toContain("Funkwerk");
  await button(navigation(page), "Sortiment").waitFor();
  await page.setViewportSize({ width: 800, height: 600 });
  const [leave, user] = [
    await button(page, "Demo verlassen").boundingBox(),
    await page.locator(".user-button").boundingBox(),
  ];
  expect((leave?.x ?? 0) + (leave?.width ?? 0)).toBeLessThan(user?.x ?? 0);
  expect((user?.x ?? 0) + (user?.width ?? 0)).toBeLessThan(800);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator(".demo-banner [aria-haspopup]").click();
  await page.getByRole("menuitemradio").last().click();
  await page.locator('html[data-font="serif"][dir="rtl"] .sidebar').getByText("مراكز البيانات").waitFor();
  await expectAccessible(page);
  await page.locator(".demo-banner button").last().click();
  await expectText(page.getByRole("main"), "Welcome to Offerloom");
  expect(await token(page, "accent")).toBe("#5350d8");
});
