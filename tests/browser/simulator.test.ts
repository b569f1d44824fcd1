import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering, draftOffering, monthly, update } from "../support/catalogue";
import { activeRule, demo, draftRule, pick, region } from "../support/rules";

const path = "/simulator";

test("a customer's price is shown step by step and month by month, with its rules", async ({ open, server }) => {
  const page = await open({ path, ...(await demo(server, "maya")) });
  const basket = region(page, "Basket");
  await expectText(basket, "The basket is empty");
  await expectAccessible(page);
  await expectText(field(page, "Sample customer").locator("option:checked"), "Loyal family");
  await field(page, "Sample customer").selectOption({ label: "Small office" });
  await expectText(region(page, "Offerings"), "Office Phone Eligible");
  await field(page, "Sample customer").selectOption({ label: "Loyal family" });
  const offerings = region(page, "Offerings").getByRole("listitem");
  await expectText(offerings, "Fibre 500 Eligible List price €39.99 €23.74 / month + €49.00 once");
  await expectText(offerings, "Office Phone Not eligible");

  await button(page, "Add Fibre 500 to the basket").click();
  await expectText(basket, "This basket can be sold.");
  await expectText(region(basket, "Fibre 500"), "List price €39.99");
  await expectText(basket.getByRole("row", { name: /Online welcome offer/ }), "-€15.00");
  await expectText(basket, "Final price €23.74");
  await expectText(basket, "Discount months 1–6 €23.74 a month Regular months 7–24 €37.99 a month");
  await expectText(basket, "Total over the term €875.26");
  await expectText(basket, "Loyalty discount Pricing · row 2 Fired");
  await expectAccessible(page);

  await expectText(region(page, "Recommendations"), "Home Complete instead of Fibre 500");
  await expectText(region(page, "Recommendations"), "Adds 90 channels");
  await button(page, "Follow the recommendation of Home Complete").click();
  await expectText(region(basket, "Home Complete"), "Trial until");
  expect(await region(basket, "Fibre 500").count()).toBe(0);
  await basket.getByText("Show every month").press("Enter");
  expect(await basket.getByRole("table", { name: "Month by month" }).getByRole("row").count()).toBe(26);
  await expectAccessible(page);

  await pick(page, page, "Subscriptions", "Fibre 500");
  await expectText(basket, "“Home Complete” replaces the subscription to “Fibre 500”.");
  await field(page, "Age").fill("16");
  await expectText(basket, "This basket cannot be sold.");
  await expectText(offerings, "This contract needs a customer of 18 or over.");
  await expectAccessible(page);

  await basket.getByRole("link", { name: "Long contracts are for adults" }).last().click();
  await page.locator(".editor-head").waitFor();
  await page.goBack();
  await page.reload();
  await expectText(basket, "This basket cannot be sold.");
  expect(await field(page, "Age").inputValue()).toBe("16");
});

test("quantities and usage are priced, and a bad input keeps the last result", async ({ open, server }) => {
  const page = await open({ path, ...(await demo(server)) });
  const [phone, mobile] = [region(page, "Office Phone"), region(page, "Mobile M")];
  await button(page, "Add Office Phone to the basket").click();
  await field(phone, "Quantity").fill("12");
  await expectText(phone, "Monthly price €139.00");
  await button(page, "Add Mobile M to the basket").click();
  await field(mobile, "Usage: Extra data").fill("7");
  await expectText(mobile, "Usage price €8.00");
  await expectAccessible(page);

  await field(phone, "Quantity").fill("-1");
  await expectText(phone.getByRole("alert"), "negative");
  await expectText(region(page, "Basket"), "The results shown are for your earlier inputs.");
  await expectText(phone, "€139.00");
  expect(await button(page, "Save as scenario").isDisabled()).toBe(true);
  await expectAccessible(page);
  await field(phone, "Quantity").fill("a dozen");
  await expectText(region(page, "Basket"), "A number could not be read.");
  await button(page, "Remove Office Phone").click();
  await expect.poll(() => page.getByRole("alert").count()).toBe(0);
});

test("drafts and dates change the answer, and offerings are searched and paged", async ({ open, server }) => {
  const page = await open({ path });
  const offerings = region(page, "Offerings");
  await expectText(offerings, "No offering is on sale.");
  await expectAccessible(page);
  for (let number = 10; number < 31; number++) await draftOffering(server, `Plan ${number}`);
  const rule = { name: "Spring", kind: "pricing", when: 'date >= "2090-03-01"' };
  await draftRule(server, { ...rule, then: { percent_off: "50" } });
  await draftRule(server, { ...rule, name: "More data", then: { allowance: "5", unit: "GB" } });
  await page.getByRole("switch", { name: "Include drafts" }).check();
  await expectText(offerings, "1–20 of 21");
  await button(page, "Next page").click();
  await expectText(offerings.getByRole("listitem"), "Plan 30 Eligible In progress €39.99");
  await field(page, "Search offerings").fill("Plan 17");
  await button(page, "Add Plan 17 to the basket").click();
  await expectText(region(page, "Plan 17"), "Spring Pricing · In progress Did not fire");
  await page.getByRole("spinbutton").first().click();
  await page.keyboard.type("01032090");
  await expectText(region(page, "Plan 17"), "Final price €20.00");
  await expectText(region(page, "Plan 17").locator(".sim-part").first(), "GB More data");
  await expectAccessible(page);
  await page.getByRole("switch", { name: "Include drafts" }).uncheck();
  await expectText(region(page, "Basket"), "This basket cannot be sold.");
});

test("a rule that fails is an error, and never a no", async ({ open, server }) => {
  const offering = await activeOffering(server, "Fibre 500");
  await activeRule(server, { name: "Ratio", kind: "eligibility", when: "100 / customer.age > 1" }, offering);
  const page = await open({ path });
  await expectText(region(page, "Customer and sale").getByRole("alert"), "A rule needs this.");
  await field(page, "Age").fill("0");
  await expectText(region(page, "Offerings"), "Fibre 500 Could not be decided");
  await button(page, "Add Fibre 500 to the basket").click();
  const alerts = region(page, "Basket").getByRole("alert");
  await expectText(alerts, "A rule failed, so this result cannot be relied on.");
  await expectText(alerts, "It could not be decided whether this basket can be sold.");
  await expectText(region(page, "Fibre 500"), "Ratio Eligibility Failed");
  expect(await page.getByRole("main").innerText()).not.toMatch(/Not eligible|cannot be sold/);
  expect(await button(page, "Save as scenario").isDisabled()).toBe(true);
  await expectAccessible(page);
});

test("a sample customer is saved, changed and reset", async ({ open, server }) => {
  const page = await open({ path });
  await field(page, "Age").fill("22");
  await button(page, "Save as a new sample customer").click();
  await field(page, "Name").fill("Student");
  await expectAccessible(page);
  await confirm(page, "Save");
  await expectText(field(page, "Sample customer").locator("option:checked"), "Student");
  expect(await button(page, "Save changes").isDisabled()).toBe(true);
  await field(page, "Age").fill("70");
  await button(page, "Reset").click();
  expect(await field(page, "Age").inputValue()).toBe("22");
  await field(page, "Age").fill("23");
  await button(page, "Save changes").click();
  await expect.poll(() => button(page, "Reset").isDisabled()).toBe(true);
  const { items } = await server.call("object.query", { type: "sample_customer" });
  expect(JSON.stringify(items.map(({ data }) => data.situation))).toMatch(/^\[{"customer":{"age":"?23"?}}]$/);

  await page.getByRole("link", { name: "Sample customers" }).click();
  await expectText(page.getByRole("grid"), "Student");
  expect(await page.getByRole("main").innerText()).not.toMatch(/In progress|Import|All versions/);
  await expectAccessible(page);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("Student");
  expect(await page.getByRole("option", { name: "Student" }).innerText()).not.toMatch(/In progress|1\.0/);
});

test("an event leads to actions, and to further events", async ({ open, server }) => {
  const mobile = await activeOffering(server, "Mobile M");
  const { declarations } = await server.call("rule.vocabulary", {});
  await server.call("rule.declare", { triggers: [...declarations.triggers, { name: "bonus", label: "Bonus earned" }] });
  const when = `event.offering == "${mobile.data.code}"`;
  await activeRule(server, { name: "Earn", kind: "event", trigger: "purchase", when, then: { raise: "bonus" } });
  await activeRule(server, {
    name: "Grant",
    kind: "event",
    trigger: "bonus",
    then: { allowance: "30", unit: "minute" },
  });
  const page = await open({ path });
  await page.getByRole("tab", { name: "Event" }).click();
  const result = region(page, "Result");
  await expectText(result, "This event calls for no action.");
  await pick(page, page, "Offering bought", "Mobile M");
  await expectText(region(result, "Actions"), "30 extra minutes");
  await expectText(region(result, "Event 1: Purchase"), "Offering bought Mobile M Earn Event Fired");
  await expectText(region(result, "Event 2: Bonus earned"), "Raised by Event 1: Purchase");
  await expectAccessible(page);
  await field(page, "Trigger").selectOption({ label: "Bonus earned" });
  await expectText(region(result, "Event 1: Bonus earned"), "Grant");
});

test("a catalogue change shows who must approve, what is filled in and what is refused", async ({ open, server }) => {
  await update(server, await activeOffering(server, "Fibre 500"), { prices: [monthly("29.99")] });
  const rule = (name: string, when: string, then: object) =>
    draftRule(server, { name, kind: "governance", when, then, message: "Too deep." });
  await rule("Deep cuts", "change.price_cut > 20", { approver_role: "lob_owner" });
  await rule("Ruinous cuts", "change.price_cut > 60", { refuse: true });
  await rule("Small cuts", "change.price_cut < 5", { decide: "approve" });
  await rule("Default SLA", 'operation == "create"', { fill: "sla", value: "premium" });
  const page = await open({ path: `${path}?tab=change` });
  const result = region(page, "Result");
  await expectText(result, "No rule refuses this change.");
  await page.getByRole("switch", { name: "Include drafts" }).check();
  await field(page, "Price cut (%)").fill("3");
  await expectText(result, "The rule “Small cuts” would approve it automatically.");
  await field(page, "Operation").selectOption({ label: "Create" });
  await expectText(result, "SLA: Premium");
  await field(page, "Operation").selectOption({ label: "Submit" });

  await button(page, "Choose an object").click();
  await page.getByRole("option", { name: "Fibre 500 Offering" }).click();
  await expectText(result, "Needs approval from Line-of-business owner by the rule “Deep cuts”");
  await expectAccessible(page);
  await field(page, "Price cut (%)").fill("70");
  await expectText(result, "This change would be refused. Too deep.");
  await expectAccessible(page);
  await button(page, "Use the real values").click();
  await expectText(result, "No rule refuses this change.");
});

test("the rule screens fit the sidebar, and are only for those who see history", async ({ open, server }) => {
  const page = await open(await demo(server));
  const group = page.getByRole("list", { name: "Rules" });
  await expectText(group, "Rules Simulator Scenarios Sample customers Rule check");
  expect(await page.locator(".nav-groups").evaluate((nav) => nav.scrollHeight - nav.clientHeight)).toBe(0);
  const title = page.getByRole("heading", { level: 1 });
  for (const name of ["Simulator", "Rule check"]) {
    await page.keyboard.press("Control+k");
    await page.keyboard.type(`go ${name}`);
    await page.keyboard.press("Enter");
    await expectText(title, name);
  }
  await page.goBack();
  await expectText(title, "Simulator");
  await page.goForward();
  await expectText(title, "Rule check");

  const portal = await open({ path, ...(await demo(server, "portal")) });
  await portal.getByRole("link", { name: "Go to Home" }).waitFor();
  expect(await portal.locator(".nav-groups").innerText()).not.toMatch(/Simulator|Scenarios|Sample|Rule check/);
});
