import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { draftOffering, editorPath } from "../support/catalogue";

const path = "/settings?tab=screens";

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item }).click();
  await page.getByRole("menu").waitFor({ state: "detached" });
}

async function apply(page: Page): Promise<void> {
  await button(page, "Review changes").click();
  await confirm(page, "Apply");
}

test("a list and a form are arranged beside their preview, and take effect", async ({ open, server }) => {
  const offering = await draftOffering(server, "Fibre 500", { availability_target: "99.5" });
  const page = await open({ path });
  const preview = page.getByRole("region", { name: "Preview", exact: true });
  const controls = page.locator(".screens-controls");
  await field(page, "Screen").selectOption({ label: "Offerings" });
  await choose(page, "Add column", "Availability");
  await button(page, "Remove Code").click();
  expect(await button(page, "Remove Name").isDisabled()).toBe(true);
  await expectText(preview.getByRole("row").last(), "99.5");
  await page.mouse.move(0, 0);
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Form" }).click();
  await button(page, "Add section").click();
  await field(page, "Heading").fill("basics");
  await expectText(page.getByRole("dialog"), "already in use");
  await field(page, "Heading").fill("Service");
  await confirm(page, "Add section");
  await choose(page, "Move or hide SLA", "Move to “Service”");
  await choose(page, "Move or hide Internal notes", "Hide");
  // The keyboard stays on what it moves, also from one section to the next.
  await button(page, "Move Service up").focus();
  for (const place of [6, 5]) {
    await page.keyboard.press("Enter");
    await expect.poll(() => controls.getByRole("heading").nth(place).innerText()).toBe("Service");
    await button(page, "Move Service up").and(page.locator(":focus")).waitFor();
  }

  await button(controls, "SLA").click();
  await field(page, "Label").fill("Care");
  await field(page, "Help text").fill("Ask support first.");
  await field(page, "Control").selectOption({ label: "Radio buttons" });
  await field(page, "Show only if").selectOption({ label: "Renews automatically" });
  await preview.getByRole("group", { name: "Care" }).waitFor({ state: "detached" });
  await preview.getByRole("switch", { name: "Renews automatically" }).check();
  await preview.getByRole("group", { name: "Care" }).getByRole("radio").first().check();
  await expectAccessible(page);
  await button(controls, "Code").click();
  await field(page, "Read-only").check();

  await page.getByRole("tab", { name: "Customer preview" }).click();
  await choose(page, "Add field", "Availability");
  await expectText(preview, "99.5");
  await expectAccessible(page);
  await apply(page);
  expect((await server.call("object.get", { id: offering.id })).revision).toBe(offering.revision);

  await page.getByRole("link", { name: "Offerings" }).click();
  await expectText(page.getByRole("columnheader").last(), "Availability");
  await page.goto(`${server.url}/#${editorPath(offering)}`);
  await page.getByRole("switch", { name: "Renews automatically" }).check();
  await expectText(page.getByRole("region", { name: "Service" }), "Ask support first.");
  expect(await page.getByRole("textbox", { name: /^(Code|Internal notes)$/ }).count()).toBe(0);
});

test("a role gets a navigation of its own, and goes back to everyone's", async ({ open, server }) => {
  await server.call("user.create", { name: "ada", display_name: "Ada", roles: ["approver"] });
  const page = await open({ path });
  await choose(page, "Change the group “Catalogue”", "Rename group");
  await field(page, "Heading").fill("Range");
  await confirm(page, "Rename group");
  await field(page, "For").selectOption("approver");
  await button(page, "Customise for this role").click();
  await choose(page, "Move or hide Bundles", "Leave out");
  await button(page, "Move Products up").click();
  await expectText(page.getByRole("region", { name: "Preview" }), "Range Products Offerings");
  await page.mouse.move(0, 0);
  await expectAccessible(page);
  await apply(page);
  await expectText(page.getByRole("navigation").first(), "Range Offerings Bundles Products");

  const ada = await open({ user: "ada" });
  await expectText(ada.getByRole("navigation").first(), "Range Products Offerings");
  expect(await ada.getByRole("navigation").getByRole("link", { name: "Bundles" }).count()).toBe(0);
  await ada.keyboard.press("Control+k");
  await ada.getByRole("option", { name: "Go to Bundles" }).click();
  await expectText(ada.getByRole("heading", { level: 1 }), "Bundles");

  await button(page, "Go back to everyone’s").click();
  await apply(page);
  expect((await server.call("configuration.get", {})).definition.role_screens).toEqual({});
});

test("a role gets a list and a form of its own, and nobody else does", async ({ open, server }) => {
  await server.call("user.create", { name: "paul", display_name: "Paul", roles: ["product_manager"] });
  const router = await server.call("object.create", { type: "product", data: { name: "Router", brand: "AVM" } });
  const page = await open({ path: `${path}&screen=product&for=product_manager` });
  await button(page, "Customise for this role").click();
  await button(page, "Remove Code").click();
  await page.getByRole("tab", { name: "Form" }).click();
  await choose(page, "Move or hide Internal notes", "Hide");
  await button(page.locator(".screens-controls"), "Brand").click();
  await field(page, "Label").fill("Maker");
  await field(page, "Read-only").check();
  await apply(page);
  await page.goto(`${server.url}/#${editorPath(router)}`);
  await field(page, "Brand").waitFor();

  const paul = await open({ user: "paul", path: "/list/product" });
  await expectText(paul.getByRole("grid"), "Router");
  expect(await paul.getByRole("columnheader", { name: "Code" }).count()).toBe(0);
  await paul.goto(`${server.url}/#${editorPath(router)}`);
  await expectText(paul.getByRole("region", { name: "Basics" }), "Maker AVM");
  expect(await paul.getByRole("textbox", { name: /^(Maker|Internal notes)$/ }).count()).toBe(0);
});
