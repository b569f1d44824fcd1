/** Themes for a test to start from, and what the page makes of them. */
import type { Locator, Page } from "playwright-core";
import type { Theme } from "../../ui/src/api/generated";
import type { Caller, Server } from "./workspace";

export const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><path d="M0 0h30v10H0z"/></svg>';
export const LOGO_ADDRESS = `data:image/svg+xml;base64,${btoa(LOGO)}`;

export async function setTheme(server: Server, theme: Partial<Theme>, as?: Caller): Promise<void> {
  await server.call("configuration.apply", { definition: { theme } }, as);
}

export function styleOf(element: Locator, property: string): Promise<string> {
  return element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
}

export function token(page: Page, name: string): Promise<string> {
  return styleOf(page.locator("html"), `--${name}`);
}
