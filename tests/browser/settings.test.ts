import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, addApprover } from "../support/catalogue";

const path = "/settings";

test("a user's roles are changed", async ({ open, server }) => {
  await addApprover(server);
  const page = await open({ path });
  await page.getByRole("table").waitFor();
  await expectAccessible(page);
  await button(page, "Edit Ada Approver").click();
  await field(page, "Billing").check();
  await confirm(page, "Save");
  await expectText(page.getByRole("row", { name: "Ada Approver" }), "Approver, Billing");
});

test("workspace settings are saved as they are changed", async ({ open, server }) => {
  const page = await open({ path });
  await page.getByRole("tab", { name: "Workspace" }).click();
  await page.getByRole("switch", { name: "Link only to active parts" }).check();
  await field(page, "Default currency").selectOption("GBP");
  await expect
    .poll(() => server.call("session.get", {}))
    .toMatchObject({ settings: { strict_links: true, default_currency: "GBP" } });
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Audit trail" }).click();
  await expectText(page.getByRole("table"), "Link only to active parts: Yes");
});

test("an approver reads the audit trail but cannot change settings", async ({ open, server }) => {
  await activeOffering(server, "Fibre 500");
  const page = await open({ path, ...(await addApprover(server)) });
  expect(await page.getByRole("switch", { name: "Allow self-approval" }).isDisabled()).toBe(true);
  await page.getByRole("tab", { name: "Audit trail" }).click();
  await expectText(page.getByRole("table"), "Ada Approver Approved Fibre 500 Offering 1.0");
  await expectAccessible(page);
});

test("the list of settings fits in German, in a roomy theme", async ({ open }) => {
  const page = await open({ path, tenant: "offerloom-demo-mobile", locale: "de-DE" });
  const heading = page.getByRole("heading", { name: "Einstellungen", level: 1 });
  const lines = await heading.evaluate((element) => {
    const words = element.ownerDocument.createRange();
    words.selectNodeContents(element);
    return words.getClientRects().length;
  });
  expect(lines).toBe(1);
  expect(await page.locator(".settings-side").evaluate((side) => side.scrollHeight - side.clientHeight)).toBe(0);
});
