import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, update } from "../support/catalogue";
import { activeRule, demo, draftRule, region, saveScenario } from "../support/rules";

test("a scenario is saved, fails on a draft, is brought up to date and is deleted", async ({ open, server }) => {
  const offering = await activeOffering(server, "Fibre 500");
  const page = await open({ path: "/list/scenario" });
  const main = page.getByRole("main");
  await expectText(main, "No scenarios yet");
  await expectAccessible(page);
  await main.getByRole("link", { name: "Go to Simulator" }).click();
  await field(page, "Age").fill("22");
  await button(page, "Add Fibre 500 to the basket").click();
  await button(page, "Save as scenario").click();
  await field(page, "Name").fill("A student buys fibre");
  await confirm(page, "Save");
  await field(page, "Age").fill("50");
  await button(page, "Remove Fibre 500").click();

  await draftRule(
    server,
    { name: "Youth", kind: "pricing", when: "customer.age < 26", then: { percent_off: "10" } },
    offering,
  );
  await saveScenario(server, "Anyone buys fibre", offering, "39.99");
  await page.getByRole("link", { name: "Scenarios" }).click();
  await expectText(main, "2 of 2 passed");
  await page.getByRole("switch", { name: "Include drafts" }).check();
  const first = main.getByRole("listitem").first();
  await expectText(first, "Failed A student buys fibre Fibre 500, recurring: expected €39.99, now €35.99");
  await expectAccessible(page);

  await first.getByRole("link", { name: "Open in the simulator" }).click();
  await expectText(region(page, "Fibre 500"), "Final price €35.99");
  expect(await field(page, "Age").inputValue()).toBe("22");
  await expectText(region(page, "Scenario"), "A student buys fibre Failed");
  await expectAccessible(page);
  await button(page, "Update expectations").click();
  await expectText(region(page, "Scenario"), "A student buys fibre Passed");
  await page.goBack();
  await expectText(main, "2 of 2 passed");

  await button(page, "Edit A student buys fibre").click();
  await page.locator(".editor-head").waitFor();
  await page.goBack();
  await button(page, "Delete A student buys fibre").click();
  await confirm(page, "Delete");
  await expectText(main, "1 of 1 passed");
});

test("a scenario whose offering is gone says so, and can be mended", async ({ open, server }) => {
  await server.call("object.create", { type: "scenario", data: { name: "Old", basket: [{ offering: "GONE" }] } });
  await activeOffering(server, "Fibre 500");
  const page = await open({ path: "/list/scenario" });
  await expectText(page.getByRole("main"), "Could not run Old");
  await page.getByRole("link", { name: "Open in the simulator" }).click();
  await region(page, "GONE").getByRole("alert").waitFor();
  await expectAccessible(page);
  await button(page, "Remove GONE").click();
  await button(page, "Add Fibre 500 to the basket").click();
  await expectText(region(page, "Basket"), "This basket can be sold.");
  await button(page, "Update expectations").click();
  await expectText(region(page, "Scenario"), "Old Passed");
});

test("the rule check gives the all-clear, or links to the rules that it warns of", async ({ open, server }) => {
  const page = await open({ path: "/rule-check" });
  const main = page.getByRole("main");
  await expectText(main, "There are no rules to check");
  const rule = await activeRule(server, { name: "Adults", kind: "eligibility", when: "customer.age >= 18" });
  await expectText(main, "Nothing wrong in the one rule");
  await expectAccessible(page);
  await update(server, rule, { when: "customer.age >= 18 and customer.age < 12" });
  await page.getByRole("switch", { name: "Include drafts" }).check();
  await expectText(main, "One warning.");
  await expectAccessible(page);
  await main.getByRole("link", { name: "Adults" }).click();
  await expectText(page.locator(".editor-head"), "In progress");
});

test("usage is given in a scenario's editor, and reaches the simulator", async ({ open, server }) => {
  const page = await open({ path: "/list/scenario", ...(await demo(server, "maya")) });
  await button(page, "Edit A student buys Mobile M").click();
  await field(page, "Usage to add").fill("GB");
  await button(page, "Add").click();
  await field(page, "Usage: GB").fill("7");
  await expectAccessible(page);
  await page.getByText("Open in the simulator").click();
  await expectText(region(page, "Mobile M"), "Usage price €8.00");
  expect(await field(page, "Usage: Extra data").inputValue()).toBe("7");
});
