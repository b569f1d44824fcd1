/** Catalogue objects for a test to start from, made through the API. */
import type { CatalogueObject, Data, Price } from "../../ui/src/api/generated";
import type { Caller, Server } from "./workspace";

export function monthly(amount: string, currency = "EUR"): Price {
  return { kind: "recurring", period: "month", currency, model: "flat", amount };
}

export function editorPath({ id, version }: CatalogueObject): string {
  return `/object/${id}/${version}`;
}

export function reread(server: Server, { id, version }: CatalogueObject): Promise<CatalogueObject> {
  return server.call("object.get", { id, version, depth: 3 });
}

export async function addApprover(server: Server): Promise<Caller> {
  const { users } = await server.call("session.get", {});
  if (!users.some(({ name }) => name === "ada")) {
    await server.call("user.create", { name: "ada", display_name: "Ada Approver", roles: ["approver"] });
  }
  return { user: "ada" };
}

/** A draft offering that is ready to submit: €39.99 a month, with a product of its own. */
export async function draftOffering(server: Server, name: string, data: Data = {}): Promise<CatalogueObject> {
  const { id, version } = await server.call("object.create", { type: "product", data: { name: `${name} line` } });
  return server.call("object.create", {
    type: "offering",
    data: { name, prices: [monthly("39.99")], ...data },
    links: { products: [{ id, version }] },
  });
}

/** Takes an object through lifecycle actions. A second user approves. */
export async function advance(server: Server, object: CatalogueObject, ...actions: string[]): Promise<CatalogueObject> {
  let current = object;
  for (const action of actions) {
    const as = action === "approve" ? await addApprover(server) : {};
    current = await server.call("object.transition", { id: current.id, version: current.version, action }, as);
  }
  return current;
}

export async function activeOffering(server: Server, name: string, data: Data = {}): Promise<CatalogueObject> {
  return advance(server, await draftOffering(server, name, data), "submit", "approve", "launch");
}

export async function update(server: Server, object: CatalogueObject, data: Data): Promise<CatalogueObject> {
  const { id, version, revision } = await reread(server, object);
  return server.call("object.update", { id, version, revision, data });
}
