import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { addUser, inForce } from "../support/access";
import { button, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, draftOffering, reread } from "../support/catalogue";

function card(page: Page, name: string): Locator {
  return page.getByRole("group", { name, exact: true });
}

test("what is missing is translated side by side, and an active offering gets a new version", async ({
  open,
  server,
}) => {
  const draft = await draftOffering(server, "Fibre", { description: "Fast at home" });
  const active = await activeOffering(server, "Mobile");
  const page = await open();
  await page.getByRole("link", { name: "Translations" }).click();
  await page.getByRole("button", { name: "Offerings 3 texts missing" }).click();
  await card(page, "Fibre line").waitFor({ state: "detached" });
  await expectText(card(page, "Mobile"), "Saving opens a new version");
  await field(card(page, "Fibre"), "Name").fill("Glasfaser");
  await field(card(page, "Mobile"), "Name").fill("Mobilfunk");
  await page.reload();
  await expectText(page.getByRole("main"), "2 translations are not saved yet");
  await expectAccessible(page);

  await page.keyboard.press("Control+s");
  await page.getByText("1 new draft version needs approval").waitFor();
  expect((await reread(server, draft)).translations).toEqual({ de: { name: "Glasfaser" } });
  expect((await reread(server, active)).translations).toEqual({});
  expect(await server.call("object.get", { id: active.id })).toMatchObject({
    state: "in_progress",
    translations: { de: { name: "Mobilfunk" } },
  });
  await page.getByRole("switch", { name: "Only what is missing" }).click();
  await card(page, "Mobile").waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Offerings 1 text missing" }).waitFor();

  const german = await open({ locale: "de-DE", path: "/list/offering" });
  await expectText(german.getByRole("main"), "Glasfaser");
});

test("a colleague's translation is replaced only after a warning", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre");
  const page = await open({ path: "/translations?type=offering" });
  await field(page, "Name").fill("Glasfaser");
  const { id, version, revision } = offering;
  await server.call("object.update", { id, version, revision, translations: { de: { name: "Lichtleiter" } } });
  await button(page, "Save").click();
  await expectText(page.getByRole("alert"), "changed this translation meanwhile, to “Lichtleiter”");
  expect((await reread(server, offering)).translations.de).toEqual({ name: "Lichtleiter" });

  await button(page, "Save").click();
  await page.getByText("Saved", { exact: true }).waitFor();
  expect((await reread(server, offering)).translations.de).toEqual({ name: "Glasfaser" });
});

test("a text that a role may only read says so", async ({ open, server }) => {
  await draftOffering(server, "Fibre", { description: "Fast at home" });
  const roles = (await inForce(server)).roles.map((role) =>
    role.name === "product_manager" ? { ...role, read_only_fields: ["offering.description"] } : role,
  );
  await server.call("configuration.apply", { definition: { roles } });
  const page = await open({
    path: "/translations?type=offering",
    ...(await addUser(server, "Paul", "product_manager")),
  });
  await expectText(card(page, "Fibre"), "Fast at home Missing · Read-only for your role");
  expect(await card(page, "Fibre").getByRole("textbox").count()).toBe(1);
});
