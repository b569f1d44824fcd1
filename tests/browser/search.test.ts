import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, draftOffering, monthly } from "../support/catalogue";

test("chips count their matches, become a query, and are kept as a view", async ({ open, server }) => {
  await activeOffering(server, "Fibre", { sla: "premium" });
  await draftOffering(server, "Mobile", { sla: "premium", prices: [monthly("9")] });
  await draftOffering(server, "Basic", { sla: "standard" });
  const page = await open({ path: "/list/offering" });
  const main = page.getByRole("main");
  await page.locator(".chip").getByRole("button", { name: "SLA" }).click();
  await expectText(page.getByRole("dialog"), "Standard 1 Enhanced 0 Premium 2");
  await page.getByRole("checkbox", { name: "Premium" }).check();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await page.locator(".chip").getByRole("button", { name: "State" }).click();
  await expectText(page.getByRole("dialog"), "In progress 1");
  await page.keyboard.press("Escape");

  await button(page, "Write a query").click();
  expect(await field(page, "Query").inputValue()).toBe('sla:"premium"');
  await field(page, "Query").fill('name:"😀" OR prise:5..10');
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("alert"), "There is no field “prise”");
  expect(await page.locator("mark").innerText()).toBe("prise:5..10");
  await expectAccessible(page);
  await field(page, "Query").fill("price:5..10");
  await page.keyboard.press("Enter");
  await expectText(main, "1 result");

  await button(page, "Views").click();
  await page.getByRole("menuitem", { name: "Save this view" }).click();
  await field(page, "Name").fill("Cheap <b>");
  await confirm(page, "Save");
  const later = await open({ path: "/list/offering" });
  await button(later, "Views").click();
  await later.getByRole("menuitemradio", { name: "Cheap <b>" }).click();
  await expectText(later.getByRole("main"), "1 result");
  await button(later, "Cheap <b>").click();
  await later.getByRole("menuitem", { name: "Remove Cheap <b>" }).click();
  await button(later, "Views").waitFor();
  await button(later, "Back to the filters").click();
  await expectText(later.getByRole("main"), "2 results");
});

test("the audit trail is searched, exported as it is filtered, and verified", async ({ open, server }) => {
  await activeOffering(server, "=Fibre");
  await draftOffering(server, "Mobile");
  const page = await open({ path: "/settings?tab=audit" });
  await page.getByRole("searchbox").fill("fibre");
  await field(page, "Who").selectOption("Ada Approver");
  await field(page, "Concerns").selectOption("Offerings");
  await expect.poll(() => page.locator(".audit tbody tr").count()).toBe(1);
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export as CSV").click()]);
  const lines = readFileSync(await download.path(), "utf8")
    .trimEnd()
    .split("\r\n");
  expect(lines).toEqual([
    expect.stringMatching(/^\uFEFF"sequence","at"/),
    expect.stringMatching(/"ada","","approve".*"'=Fibre"/),
  ]);

  await button(page, "Verify").click();
  await page.keyboard.press("Enter");
  const seal = await page.locator(".audit-seal").innerText();
  expect(server.workspace.run("audit", "verify", "--seal", seal)).toBe(seal);
  await expectAccessible(page);
  const forged = `${seal.split("-")[0]}-${"0".repeat(64)}`;
  await field(page, "Earlier seal").fill(forged);
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("alert"), "is not the one that this seal was made of");
  expect(() => server.workspace.run("audit", "verify", "--seal", forged)).toThrow("is not the one");
  expect(
    server.workspace.run("audit", "export", "--action", "launch", "--type", "offering", "--from", "2020-01-01"),
  ).toMatch(/^"sequence".*\r\n.*"launch","offering".*$/);
});
