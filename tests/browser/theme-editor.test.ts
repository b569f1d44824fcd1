import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { LOGO, LOGO_ADDRESS, setTheme, styleOf, token } from "../support/theme";

const path = "/settings?tab=theme";

function preview(page: Page, mode: string): Locator {
  return page.getByRole("region", { name: "Preview" }).locator(`.themed[data-theme="${mode}"]`);
}

function choose(page: Page, group: string, name: string): Promise<void> {
  return page.getByRole("radiogroup", { name: group }).getByRole("radio", { name }).check();
}

async function apply(page: Page): Promise<void> {
  await button(page, "Review changes").click();
  await confirm(page, "Apply");
}

test("a theme is previewed, and takes effect when it is applied", async ({ open, server }) => {
  const page = await open({ path });
  await expectText(page.getByRole("region", { name: "Contrast" }), "easy to read");
  await expectAccessible(page);
  await choose(page, "Start from", "Dune");
  await field(page, "Accent").fill("006644");
  await choose(page, "Layout", "Top tabs");
  await choose(page, "Font", "Rounded");
  await choose(page, "Corners", "Round");
  await field(page, "Text size").selectOption("110");
  await field(page, "Application name").fill("Acme plans");
  expect(await styleOf(preview(page, "light").locator(".primary"), "background-color")).toBe("rgb(0, 102, 68)");
  expect(await preview(page, "dark").locator(".top-bar .brand").textContent()).toBe("Acme plans");
  expect(await token(page, "accent")).toBe("#5350d8");
  await field(page, "Heading").fill("Good morning");
  expect(await preview(page, "light").locator("h1").textContent()).toBe("Good morning");

  await apply(page);
  await expectText(page.getByRole("banner"), "Acme plans");
  expect(await token(page, "accent")).toBe("#006644");
  expect(await page.title()).toBe("Settings – Acme plans");
  expect(await styleOf(page.locator("html"), "font-size")).toBe("17.6px");
  expect(await styleOf(page.getByRole("main"), "font-family")).toContain("Nunito");
  await expectAccessible(page);
  const { theme } = (await server.call("configuration.get", {})).definition;
  expect(theme).toMatchObject({ base: "dune", layout: "tabs", light: { colours: { "on-accent": "#ffffff" } } });

  await button(page, "Reset colours and style").click();
  await apply(page);
  await expectText(page.getByRole("navigation", { name: "Main" }), "Acme plans");
  expect(await token(page, "accent")).toBe("#9c4a1a");
});

test("poor contrast is named with its ratio, and a reset undoes it", async ({ open }) => {
  const page = await open({ path });
  const report = page.getByRole("region", { name: "Contrast" });
  await choose(page, "Mode to colour", "Dark");
  await button(page, "More colours").click();
  await field(page, "Navigation text").fill("greyish");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("alert"), "Write a colour like");
  await field(page, "Navigation text").fill("#555");
  await page.keyboard.press("Enter");
  await expectText(report, "“Navigation text” on “Navigation” has 2.5:1 and needs 4.5:1. Dark");
  await expectAccessible(page);
  await button(page, "Reset “Navigation text”").press("Enter");
  await expectText(report, "easy to read");
  expect(await page.locator(":focus").inputValue()).toBe("#ededf1");
  expect(await button(page, "Review changes").count()).toBe(0);
});

test("an image is checked as it is chosen, and a refusal says why", async ({ open, server }) => {
  const page = await open({ path });
  const logo = page.getByRole("group", { name: "Logo", exact: true });
  const upload = (name: string, content: string | Buffer) =>
    logo.locator("[type=file]").setInputFiles(server.workspace.file(name, content));
  const png = (length: number) => Buffer.concat([Buffer.from("89504e47", "hex"), Buffer.alloc(length)]);
  const refused: [string, string | Buffer, string][] = [
    ["live.svg", LOGO.replace("<path", "<script>1</script><path"), "This SVG has “script”"],
    ["notes.png", "Just words", "This is no PNG"],
    ["huge.png", png(5_000_000), "up to 300 kB"],
    ["torn.png", png(100), "damaged"],
  ];
  for (const [name, content, reason] of refused) {
    await upload(name, content);
    await expectText(logo.getByRole("alert"), reason);
  }
  expect(await button(page, "Review changes").count()).toBe(0);
  await upload("misnamed.png", LOGO);
  await expect.poll(() => preview(page, "dark").locator(".logo").getAttribute("src")).toBe(LOGO_ADDRESS);
  await apply(page);
  expect(await page.getByRole("navigation", { name: "Main" }).locator("img").getAttribute("src")).toBe(LOGO_ADDRESS);
  await button(page, "Reset “Logo”").click();
  await button(page, "Review changes").waitFor();
  await upload("same.svg", LOGO);
  await button(page, "Review changes").waitFor({ state: "detached" });
});

test("a translated text is shown translated, and stays the label that it is", async ({ open, server }) => {
  await setTheme(server, { sign_in_heading: "Willkommen" });
  await server.call("configuration.apply", { definition: { messages: { en: { Willkommen: "Welcome" } } } });
  const page = await open({ path });
  expect(await field(page, "Heading").inputValue()).toBe("Welcome");
  await choose(page, "Density", "Compact");
  await apply(page);
  const { theme } = (await server.call("configuration.get", {})).definition;
  expect(theme).toMatchObject({ density: "compact", sign_in_heading: "Willkommen" });
});
