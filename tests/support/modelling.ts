/** Steps in the editors of the configuration. */
import type { Locator, Page } from "playwright-core";
import type { Field, ObjectType } from "../../ui/src/api/generated";
import { button } from "./browser";
import type { Caller, Server } from "./workspace";

export function typePath(type: string): string {
  return `/settings?tab=model&type=${type}`;
}

/** Chooses from the menu of a field, a link or an item of the checklist, and gives the dialog that may open. */
export async function act(page: Page, member: string, action: string): Promise<Locator> {
  await button(page, `Actions for ${member}`).click();
  await page.getByRole("menuitem", { name: action }).click();
  await page.getByRole("menu").waitFor({ state: "detached" });
  return page.getByRole("dialog");
}

export async function review(page: Page): Promise<Locator> {
  await button(page, "Review changes").click();
  return page.getByRole("dialog");
}

export async function typeNamed(server: Server, name: string, as?: Caller): Promise<ObjectType | undefined> {
  return (await server.call("configuration.get", {}, as)).definition.types.find((type) => type.name === name);
}

/** Applies other fields for one type, whatever is lost. */
export async function changeFields(server: Server, name: string, change: (fields: Field[]) => Field[]): Promise<void> {
  const { definition } = await server.call("configuration.get", {});
  const types = definition.types.map((type) => (type.name === name ? { ...type, fields: change(type.fields) } : type));
  await server.call("configuration.apply", { definition: { types }, confirm_loss: true });
}

export function withoutBrand(server: Server): Promise<void> {
  return changeFields(server, "product", (fields) => fields.filter(({ name }) => name !== "brand"));
}
