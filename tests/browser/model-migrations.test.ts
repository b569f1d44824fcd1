/** Changes to the model that move data, or lose it. */
import { expect } from "vitest";
import type { CatalogueObject, Data } from "../../ui/src/api/generated";
import { button, confirm, expectAccessible, expectText, field, save } from "../support/browser";
import { editorPath, reread, update } from "../support/catalogue";
import { act, changeFields, review, typeNamed, typePath, withoutBrand } from "../support/modelling";
import { activeRule, pick, region } from "../support/rules";
import { addColleague, test } from "../support/team";
import type { Server } from "../support/workspace";

const path = typePath("product");

function product(server: Server, data: Data): Promise<CatalogueObject> {
  return server.call("object.create", { type: "product", data });
}

test("a field with a default, child records and a link to one are added, and used", async ({ open, server }) => {
  const router = await product(server, { name: "Router", brand: "AVM" });
  await server.call("object.create", { type: "place", data: { name: "Berlin" } });
  const bonn = await server.call("object.create", { type: "place", data: { name: "Bonn" } });
  const page = await open({ path });
  const dialog = page.getByRole("dialog");
  await button(page, "Add field").click();
  await field(dialog, "Label").fill("Rank");
  await field(dialog, "Kind").selectOption("Whole number");
  await field(dialog, "Maximum").fill("10");
  await field(dialog, "Default").fill("5");
  await confirm(page, "Add field");
  await expectText(region(page, "Fields"), "Rank Whole number · Max. 10");
  await button(page, "Add field").click();
  await field(dialog, "Label").fill("Ports");
  await field(dialog, "Kind").selectOption("Child records");
  await confirm(page, "Add field");
  // They come last in the form, and the preview goes there.
  const ports = region(region(page, "Preview of the form"), "Ports");
  await expect.poll(async () => (await ports.boundingBox())?.y).toBeLessThan(640);
  await button(page, "Add link").click();
  await field(dialog, "Links to").selectOption("Place");
  await field(dialog, "How many can each object have?").selectOption("At most one");
  await confirm(page, "Add link");
  await expectText(region(await review(page), "Affected objects"), "Router");
  await confirm(page, "Apply");
  expect((await reread(server, router)).data).toEqual({ ...router.data, rank: 5 });

  await page.goto(`${server.url}/#${editorPath(router)}`);
  await field(region(page, "Ports"), "Name, row 1").fill("WAN");
  await pick(page, page, "Add place", "Berlin");
  await pick(page, page.getByRole("group", { name: "Place", exact: true }), "Change", "Bonn");
  await save(page);
  expect(await reread(server, router)).toMatchObject({
    data: { rank: 5, ports: [{ name: "WAN" }] },
    links: { place: [{ id: bonn.id }] },
  });
});

test("a field is renamed and becomes a choice, and a removed choice is replaced", async ({ open, server }) => {
  const router = await product(server, { name: "Router", brand: "AVM" });
  const modem = await product(server, { name: "Modem", brand: "Fritz" });
  const phone = await product(server, { name: "Phone", brand: "Nokia" });
  const page = await open({ path });
  const dialog = await act(page, "Brand", "Rename");
  await field(dialog, "Label").fill("Maker");
  await field(dialog, "Key").fill("cost");
  await expectText(dialog, "in use or reserved");
  await field(dialog, "Key").fill("maker");
  await confirm(page, "Done");
  await field(await act(page, "Maker", "Change kind"), "Kind").selectOption("One choice");
  await button(dialog, "Add choice").click();
  await field(dialog, "Choice 1").fill("AVM");
  await field(dialog, "Replace “Fritz” by").selectOption("AVM");
  await expectAccessible(page);
  await button(dialog, "Make them choices").click();
  await confirm(page, "Done");
  await expectText(region(await review(page), "Affected objects"), "Modem");
  await confirm(page, "Apply");
  const makers = (): Promise<unknown[]> =>
    Promise.all([router, modem, phone].map(async (one) => (await reread(server, one)).data.maker));
  expect(await makers()).toEqual(["avm", "avm", "nokia"]);

  await button(page, "Edit Maker").click();
  await button(dialog, "Remove Nokia").click();
  await field(dialog, "Replace “Nokia” by").selectOption("AVM");
  await confirm(page, "Done");
  await expectText(await review(page), "Phone");
  await confirm(page, "Apply");
  expect(await makers()).toEqual(["avm", "avm", "avm"]);
});

test("going back to before a rename keeps the values", async ({ open, server }) => {
  const router = await product(server, { name: "Router", brand: "AVM" });
  await changeFields(server, "product", (fields) =>
    fields.map((one) => (one.name === "brand" ? { ...one, name: "maker", was: "brand" } : one)),
  );
  const page = await open({ path: "/settings?tab=versions" });
  await button(page, "Go back to version 1").click();
  await expectText(page.getByRole("dialog"), "gets the key brand in place of maker");
  await confirm(page, "Apply");
  expect((await reread(server, router)).data).toEqual(router.data);
});

test("a field becomes a linked type, and the link is folded back", async ({ open, server }) => {
  const router = await product(server, { name: "Router", brand: "AVM; Intel" });
  await product(server, { name: "Modem", brand: "AVM" });
  const page = await open({ path });
  const dialog = await act(page, "Brand", "Turn into a linked type");
  await field(dialog, "Name of several").fill("Brands");
  await field(dialog, "An object can have several").check();
  await field(dialog, "Separator").fill(";");
  await expectAccessible(page);
  await confirm(page, "Done");
  await expectText(region(page, "Fields"), "Becomes the link “Brand”");
  await expectText(region(await review(page), "New objects"), "Intel");
  await expectAccessible(page);
  await confirm(page, "Apply");
  const { items } = await server.call("object.query", { type: "brand", sort: "name" });
  expect(items.map(({ data }) => data.name)).toEqual(["AVM", "Intel"]);
  expect((await reread(server, router)).links.brand?.map(({ id }) => id)).toEqual(items.map(({ id }) => id));

  await act(page, "Brand", "Fold into fields");
  await confirm(page, "Done");
  await expectText(await review(page), "is folded into");
  await confirm(page, "Apply");
  expect((await reread(server, router)).data.brand_name).toBe("AVM, Intel");
  expect((await typeNamed(server, "product"))?.links.map(({ name }) => name)).not.toContain("brand");
});

test("a loss has to be confirmed, and the old revision stays readable", async ({ open, server }) => {
  const router = await product(server, { name: "Router", brand: "AVM" });
  const ban = { name: "No Acme", kind: "governance", when: 'object.brand == "Acme"', then: { refuse: true } };
  const rule = await activeRule(server, { ...ban, message: "Not this brand." });
  const page = await open({ path });
  await act(page, "Brand", "Remove");
  const dialog = await review(page);
  await expectText(region(dialog, "Losses"), "loses “AVM” in “Brand”");
  await expectText(region(dialog, "Losses"), "would no longer work, and is suspended");
  expect(await button(dialog, "Apply").isDisabled()).toBe(true);
  await expectAccessible(page);
  await field(dialog, "I accept these losses").check();
  await field(dialog, "Reason, for the history").fill("Nobody reads it");
  await confirm(page, "Apply");
  expect((await reread(server, router)).data.brand).toBeUndefined();
  expect((await reread(server, rule)).state).toBe("suspended");

  await page.goto(`${server.url}/#${editorPath(router)}?tab=history`);
  await expectText(page.locator(".timeline li").first(), "Adapted to a new model version");
  await expectText(page.locator(".timeline li").first(), "Model version 2");
  await button(page, "Read").last().click();
  await expectText(region(dialog, "No longer in the model"), "Brand AVM");
  await expectAccessible(page);
});

test("an offline edit to a field that is gone is saved without it", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const router = await product(server, { name: "Router", brand: "AVM" });
  const train = await laptop("paul");
  await train.goOffline();
  await update(train, router, { brand: "Fritz", description: "Wi-Fi 7" });
  await withoutBrand(server);
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await expectText(region(page, "No longer in the model"), "Fritz");
  expect(await button(page, "Save").isDisabled()).toBe(true);
  await expectAccessible(page);
  await region(page, "No longer in the model").getByRole("checkbox").check();
  await button(page, "Save").click();
  await expectText(page.getByRole("main"), "No conflicts");
  await train.sync();
  expect((await reread(server, router)).data.description).toBe("Wi-Fi 7");
});
