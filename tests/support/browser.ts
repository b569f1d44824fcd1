/** Chromium on the real server. Every test gets a new workspace, and fails on any error in the console. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { type Caller, type Server, startServer, Workspace } from "./workspace";

const QUIET_NETWORK = [
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchBrowser(): Promise<Browser> {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  const executablePath = candidates.find(existsSync);
  if (!executablePath) throw new Error("No chromium on PATH. Install it, or run scripts/test.");
  return chromium.launch({ executablePath, args: QUIET_NETWORK });
}

export interface Visit extends Caller, BrowserContextOptions {
  /** Such as `/list/offering`. */
  path?: string;
}

/** Opens the app, signed in. An empty `token` arrives signed out. Console errors are added to `errors`. */
export async function visit(browser: Browser, server: Server, options: Visit, errors: string[]): Promise<Page> {
  const { path, token = server.token, tenant, user, ...context } = options;
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    locale: "en-GB",
    timezoneId: "Europe/Berlin",
    reducedMotion: "reduce",
    ...context,
  });
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => {
    // Chromium logs every call that is refused or unanswered, and the app handles those.
    const refusal = message.location().url.includes("/api/v1/") && /status of (4|503)|net::/.test(message.text());
    if (["error", "warning"].includes(message.type()) && !refusal) errors.push(message.text());
  });
  await page.addInitScript((acting) => {
    if (!localStorage.getItem("offerloom.acting")) localStorage.setItem("offerloom.acting", acting);
  }, JSON.stringify({ tenant, user }));
  await page.goto(token ? `${server.url}/#token=${token}` : server.url);
  await page.locator(".frame, form").waitFor();
  if (path) await page.goto(`${server.url}/#${path}`);
  return page;
}

export const test = base.extend<{ browser: Browser; server: Server; open: (options?: Visit) => Promise<Page> }>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchBrowser();
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  server: async ({ onTestFinished }, use) => {
    const server = await startServer(new Workspace());
    // Unlike a fixture's own teardown, this still runs when that of `open` fails.
    onTestFinished(async () => {
      await server.stop();
      server.workspace.remove();
    });
    await use(server);
  },
  open: async ({ browser, server }, use) => {
    const errors: string[] = [];
    await use((options = {}) => visit(browser, server, options, errors));
    for (const context of browser.contexts()) await context.close();
    expect(errors).toEqual([]);
  },
});

export async function settled(page: Page): Promise<void> {
  await expect.poll(() => page.locator('[aria-busy="true"]').count()).toBe(0);
}

/** Runs axe on what is on screen, in the light and in the dark theme. */
export async function expectAccessible(page: Page): Promise<void> {
  await settled(page);
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme="${colorScheme}"]`).waitFor();
    const { violations } = await page.evaluate<axe.AxeResults>(
      "axe.run({ preload: false, resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })",
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found).toEqual([]);
  }
}

/** Waits until an element's text contains the given text, whatever the white space. */
export async function expectText(locator: Locator, text: string): Promise<void> {
  const read = async () => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ");
  await expect.poll(read).toContain(text);
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function field(within: Page | Locator, label: string): Locator {
  return within.getByLabel(label, { exact: true });
}

export function userMenu(page: Page): Locator {
  return page.getByRole("button", { name: "User menu" });
}

export async function chooseAction(page: Page, name: string): Promise<void> {
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name }).click();
}

/** Presses a dialog's confirming button and waits for the dialog to go. */
export async function confirm(page: Page, name: string): Promise<void> {
  await button(page.getByRole("dialog"), name).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

export async function save(page: Page): Promise<void> {
  await page.keyboard.press("Control+s");
  await page.getByText("Saved", { exact: true }).waitFor();
}
