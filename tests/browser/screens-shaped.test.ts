/** The generic list and form, on models that a tenant has shaped. */
import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Field, ObjectType } from "../../ui/src/api/generated";
import { button, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { draftOffering, editorPath, reread } from "../support/catalogue";
import type { Server } from "../support/workspace";

const choices = [{ value: "gold" }, { value: "tin" }];
const units = [
  { name: "W", factor: "1" },
  { name: "kW", factor: "1000" },
];
const PLAIN = [
  { name: "tier", kind: "choice", choices },
  { name: "slots", kind: "integer", min: "1", max: "48", default: 42 },
  { name: "load", kind: "decimal" },
  { name: "rent", kind: "money" },
  { name: "power", kind: "quantity", units, allow_unlimited: true },
  { name: "staffed", kind: "boolean" },
  { name: "opened", kind: "date" },
  { name: "finishes", kind: "multi_choice", choices },
  { name: "motto", kind: "translatable_text" },
];
const cable = { name: "cable", plural: "Cables", fields: [{ name: "length", kind: "integer", required: true }] };
const rack = {
  name: "rack",
  plural: "Racks",
  fields: [
    { name: "serial", kind: "text", required: true, pattern: "R-\\d+" },
    { name: "phone", kind: "text" },
    { name: "closed", kind: "date", not_before: "opened" },
    { name: "notes", kind: "text" },
    ...PLAIN,
    { name: "shelves", kind: "records", fields: [{ name: "title", kind: "text" }, ...PLAIN] },
  ],
  links: [
    { name: "uplink", kind: "part", target: "cable", single: true },
    { name: "site", kind: "reference", target: "place", single: true },
  ],
  checklist: [{ label: "Remarks", any_of: ["notes"] }],
  screen: {
    columns: ["name", "tier", "power", "finishes", "motto"],
    filters: ["tier", "power", "shelves"],
    preview: ["name", "power", "shelves", "uplink", "site"],
    hidden: ["closed", "notes"],
    styles: {
      tier: { widget: "radio" },
      slots: { widget: "slider" },
      staffed: { widget: "checkbox" },
      serial: { widget: "monospace" },
      phone: { widget: "area", shown_if: { field: "staffed", values: ["true"] } },
      site: { help: "Where it stands." },
    },
  },
};

async function reshape(server: Server, change: (types: ObjectType[]) => unknown[]): Promise<void> {
  const { definition, version } = await server.call("configuration.get", {});
  const types = change(definition.types) as ObjectType[];
  await server.call("configuration.apply", { definition: { types }, based_on: version, confirm_loss: true });
}

function addRacks(server: Server): Promise<void> {
  return reshape(server, (types) => [...types, rack, cable]);
}

function changeFields(server: Server, change: (field: Field) => object[]): Promise<void> {
  return reshape(server, (types) =>
    types.map((type) => (type.name === "rack" ? { ...type, fields: type.fields.flatMap(change) } : type)),
  );
}

async function expectNames(page: Page, names: string[]): Promise<void> {
  await expect.poll(() => page.getByRole("grid").getByRole("link").allInnerTexts()).toEqual(names);
}

test("a tenant's own type is created and filled in, with every kind of field", async ({ open, server }) => {
  await addRacks(server);
  const page = await open({ path: "/list/rack" });
  await page.getByRole("button", { name: "New rack" }).click();
  await field(page, "Name").fill("North");
  await button(page, "Create draft").click();
  await expectText(page.getByRole("dialog").getByRole("alert"), "This needs a value");
  await expectAccessible(page);
  await field(page, "Serial").fill("R-1");
  await confirm(page, "Create draft");

  expect(await field(page, "Slots").inputValue()).toBe("42");
  await page.getByRole("slider").press("ArrowRight");
  await page.getByRole("radio", { name: "Gold" }).check();
  expect(await field(page, "Phone").count()).toBe(0);
  await page.getByRole("checkbox", { name: "Staffed" }).check();
  await field(page, "Phone").fill("112");
  await field(page, "Title, row 1").fill("Top");
  await field(page, "Rent, row 1").fill("9.50");
  await page.getByRole("button", { name: "Finishes, row 1" }).click();
  await page.getByRole("dialog").getByRole("checkbox", { name: "Tin" }).check();
  await page.keyboard.press("Escape");

  await button(page, "Add cable").click();
  await page.keyboard.type("Blue");
  await page.getByRole("option", { name: "Create cable" }).click();
  await field(page, "Length").fill("3");
  await confirm(page, "Create draft");
  await button(page, "Replace cable").waitFor();
  await expectText(
    page.getByRole("region", { name: "Customer preview" }),
    "Top Slots: 42 · Rent: €9.50 · Finishes: Tin Blue",
  );
  await expectText(page.getByRole("group", { name: "Site" }), "Where it stands.");
  await save(page);
  await expectAccessible(page);
  const [saved] = (await server.call("object.query", { type: "rack" })).items;
  expect(saved).toMatchObject({
    data: {
      slots: 43,
      tier: "gold",
      staffed: true,
      phone: "112",
      shelves: [{ title: "Top", slots: 42, finishes: ["tin"] }],
    },
    links: { uplink: [{ version: "1.0" }] },
  });
});

test("a hidden field appears with its problem, and typing outlasts a change of the model", async ({ open, server }) => {
  await addRacks(server);
  const data = { name: "North", serial: "R-1", staffed: true, closed: "2020-01-01" };
  const object = await server.call("object.create", { type: "rack", data });
  const page = await open({ path: editorPath(object) });
  const date = (name: string) => page.locator(`[data-items="${name}"]`).getByRole("spinbutton");
  await date("opened").first().click();
  expect(await date("closed").count()).toBe(0);
  await page.keyboard.type("01012025");
  await page.locator('[data-items="closed"]').getByRole("alert").waitFor();
  await date("closed").last().click();
  await page.keyboard.type("2030");
  await save(page);
  expect(await date("closed").count()).toBe(3);

  await page.getByRole("button", { name: "Remarks" }).click();
  await field(page, "Notes").and(page.locator(":focus")).waitFor();

  await field(page, "Name").fill("South");
  await field(page, "Phone").fill("Ask Kim");
  await page.getByRole("radio", { name: "Tin" }).check();
  await changeFields(server, (one) => {
    if (one.name === "tier") return [{ ...one, kind: "multi_choice" }];
    return one.name === "phone" ? [] : [one];
  });
  await page.keyboard.press("Control+s");
  await expectText(page.locator(".notices"), "Phone Ask Kim Tier Tin");
  await expectAccessible(page);
  await button(page, "Drop these entries").click();
  await save(page);
  expect((await reread(server, object)).data).toMatchObject({ name: "South", closed: "2030-01-01" });
});

test("a list filters by any kind of field, outlasts their removal, and speaks the user's language", async ({
  open,
  server,
}) => {
  await addRacks(server);
  const north = { name: "North", serial: "R-1", tier: "tin", motto: "Cool", power: { amount: "2", unit: "kW" } };
  const south = { name: "South", serial: "R-2", power: { amount: "900", unit: "W" }, shelves: [{ title: "Top" }] };
  await server.call("object.create", {
    type: "rack",
    data: north,
    translations: { de: { name: "Zugspitze", motto: "Kühl" } },
  });
  await server.call("object.create", { type: "rack", data: south });
  const page = await open({ path: "/list/rack" });
  const chips = page.locator(".list-tools");
  await button(page.getByRole("grid"), "Power").click();
  await expectNames(page, ["South", "North"]);
  expect(await button(page.getByRole("grid"), "Finishes").count()).toBe(0);
  await button(chips, "Shelves").click();
  await field(page, "None").check();
  await expectNames(page, ["North"]);
  await field(page, "None").uncheck();
  await page.keyboard.press("Escape");
  await button(chips, "Power").click();
  await page.getByRole("combobox").selectOption("kW");
  await field(page, "To").fill("1");
  await expectNames(page, ["South"]);
  await page.keyboard.press("Escape");
  await expectText(chips, "Power up to 1 kW");

  await changeFields(server, (one) => (one.name === "power" ? [] : [one]));
  await expectNames(page, ["North", "South"]);
  expect(await button(page.getByRole("grid"), "Power").count()).toBe(0);

  const german = await open({ path: "/list/rack", locale: "de-DE" });
  await expectNames(german, ["South", "Zugspitze"]);
  await expectText(german.getByRole("grid"), "Kühl");
  await german.getByRole("link", { name: "Zugspitze" }).click();
  await expectText(german.getByRole("heading", { level: 1 }), "Zugspitze");
  expect(await field(german, "Name").inputValue()).toBe("North");
});

test("the standard types work without what a tenant has removed from them", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre", { description: "Fast" });
  const page = await open({ path: editorPath(offering) });
  await field(page, "Description").waitFor();
  await reshape(server, (types) =>
    types
      .filter(({ name }) => name !== "resource")
      .map((type) => {
        if (type.workbench || type.name === "rule") return type;
        const fields = type.fields.filter(({ name }) => !["description", "cost"].includes(name));
        return { ...type, fields, links: type.links.filter(({ name }) => name !== "categories") };
      }),
  );
  await field(page, "Name").fill("Fibre Max");
  await save(page);
  await field(page, "Description").waitFor({ state: "detached" });
  await page.getByRole("link", { name: "Fibre line" }).click();
  await expectText(page.getByRole("heading", { level: 1 }), "Fibre line");
  await page.getByRole("link", { name: "Offerings" }).click();
  await expectNames(page, ["Fibre Max"]);
  await page.getByRole("link", { name: "Home" }).click();
  await expectText(page.locator(".tiles"), "Products");
  expect(await page.getByRole("link", { name: "Resources" }).count()).toBe(0);
});
