/** Rules for a test to start from, and the demo, which has one of each kind. */
import type { Locator, Page } from "playwright-core";
import type { CatalogueObject, Data } from "../../ui/src/api/generated";
import { advance } from "./catalogue";
import type { Caller, Server } from "./workspace";

export async function demo(server: Server, user?: string): Promise<Caller> {
  return { tenant: (await server.call("session.get", {})).demo_tenant, user };
}

/** Without offerings, it is for all of them. */
export function draftRule(server: Server, data: Data, ...offerings: CatalogueObject[]): Promise<CatalogueObject> {
  return server.call("object.create", {
    type: "rule",
    data,
    links: { offerings: offerings.map(({ id }) => ({ id })) },
  });
}

export async function activeRule(
  server: Server,
  data: Data,
  ...offerings: CatalogueObject[]
): Promise<CatalogueObject> {
  return advance(server, await draftRule(server, data, ...offerings), "submit", "approve", "launch");
}

/** A scenario that expects an offering to cost so much in each period. */
export function saveScenario(
  server: Server,
  name: string,
  offering: CatalogueObject,
  recurring: string,
): Promise<CatalogueObject> {
  return server.call("object.create", {
    type: "scenario",
    data: { name, situation: { customer: { age: "40" } }, basket: [{ offering: offering.data.code, recurring }] },
  });
}

export function region(within: Page | Locator, name: string): Locator {
  return within.getByRole("region", { name, exact: true });
}

/** Chooses a catalogue object in the picker that a button opens. */
export async function pick(page: Page, within: Page | Locator, label: string, name: string): Promise<void> {
  await within
    .getByRole("button", { name: label })
    .or(within.getByRole("combobox", { name: label }))
    .first()
    .click();
  await page.keyboard.type(name);
  await page.getByRole("option", { name }).first().waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".finder").waitFor({ state: "detached" });
}
