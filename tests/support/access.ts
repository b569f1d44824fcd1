/** Steps that the journeys on roles and workflow share. */
import type { Page } from "playwright-core";
import type { Definition } from "../../ui/src/api/generated";
import { button, confirm } from "./browser";
import type { Caller, Server } from "./workspace";

export async function inForce(server: Server): Promise<Definition> {
  return (await server.call("configuration.get", {})).definition;
}

export async function applyDraft(page: Page): Promise<void> {
  await button(page, "Review changes").click();
  await confirm(page, "Apply");
}

export async function addUser(server: Server, display_name: string, ...roles: string[]): Promise<Caller> {
  const { name } = await server.call("user.create", { name: display_name.split(" ")[0], display_name, roles });
  return { user: name };
}
