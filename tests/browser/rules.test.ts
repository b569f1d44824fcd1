/** Each kind of rule is written in the visual builder, and tried before it is saved. */
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { activeOffering, advance, draftOffering, editorPath, monthly, reread, update } from "../support/catalogue";
import { activeRule, draftRule, pick, region } from "../support/rules";

function summary(page: Page): Locator {
  return region(page, "In plain words");
}

async function addOutcome(page: Page, name: string, part = "Then"): Promise<void> {
  await button(region(page, part), "Add outcome").click();
  await page.getByRole("menuitem", { name, exact: true }).click();
  await page.getByRole("menu").waitFor({ state: "detached" });
}

/** Adds a line, and waits until the focus has moved to its value. */
async function addLine(page: Page, within: Page | Locator, fact: string): Promise<void> {
  await pick(page, within, "Add condition", fact);
  await page.locator(".test-value:focus-within").waitFor();
}

async function tryIt(page: Page): Promise<Locator> {
  await button(page, "Try it").click();
  return page.getByRole("dialog", { name: /^Try / });
}

test("a pricing rule with nested groups lowers the price, and is submitted", async ({ open, server }) => {
  await activeOffering(server, "Fibre 500");
  await server.call("object.create", { type: "channel", data: { name: "Online shop", code: "WEB" } });
  const page = await open({ path: "/list/rule" });
  await page.getByRole("button", { name: "New rule" }).first().click();
  await field(page, "Name").fill("Youth discount");
  await confirm(page, "Create draft");
  await expectText(summary(page), "Choose a kind");
  await expectAccessible(page);

  await button(page, "Pricing").click();
  await pick(page, page, "Limit to…", "Fibre 500");
  await addLine(page, page, "Age");
  await expectText(summary(page), "once every value is filled in");
  expect(await page.getByRole("alert").count()).toBe(0);
  await page.keyboard.press("Control+s");
  await expectText(page.locator(".rule-line").getByRole("alert"), "This needs a value.");
  await field(page, "Value for Age").fill("26");
  await button(page, "Add group").click();
  const group = page.getByRole("group", { name: "Any of these" });
  await addLine(page, group, "Channel");
  await pick(page, group, "Value for Channel", "Online shop");
  await addLine(page, group, "Country");
  await field(page, "Comparison for Country").selectOption("is not");
  await field(page, "Value for Country").fill("CH");
  await field(page, "Effect").selectOption("Percent off");
  await field(page, "Percent off").fill("110");
  await expectText(region(page, "Then").getByRole("alert"), "100");
  await field(page, "Effect").selectOption("Amount off");
  await field(page, "Amount off").fill("10");
  await field(page, "Number of periods").fill("6");
  await expectText(summary(page), "10 EUR off");
  await expectAccessible(page);

  const trial = await tryIt(page);
  await expectText(region(trial, "Basket"), "Youth discount");
  await field(trial, "Age").fill("22");
  await field(trial, "Country").fill("DE");
  await expectText(region(trial, "Basket"), "Final price €29.99");
  await expectAccessible(page);
  await field(trial, "Age").fill("40");
  await expectText(region(trial, "Basket"), "Did not fire");
  await page.keyboard.press("Escape");

  await button(page, "Submit for approval").click();
  await confirm(page, "Submit for approval");
  await expectText(region(page, "When"), "Age is less than 26 Any of these Channel is Online shop");
  await expectText(region(page, "Then"), "Amount off €10.00");
  await expectAccessible(page);
  expect((await server.call("object.query", { type: "rule" })).items[0].data).toMatchObject({
    when: 'customer.age < 26 and (channel == "WEB" or customer.country != "CH")',
    then: { amount_off: "10", currency: "EUR", periods: 6 },
  });
});

test("an eligibility rule turns a customer away with its message", async ({ open, server }) => {
  await activeOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(await draftRule(server, { name: "Adults" })) });
  await button(page, "Eligibility").click();
  await expectText(region(page, "Completeness"), "Say who may buy");
  await addLine(page, page, "Age");
  await page.keyboard.type("18");
  await field(page, "Comparison for Age").selectOption("is at least");
  await addLine(page, page, "Country");
  await field(page, "Comparison for Country").selectOption("is none of");
  await field(page, "Value for Country").fill("CH");
  await page.keyboard.press("Enter");
  await page.keyboard.type("LI");
  await field(page, "Reason given to those who may not buy").fill("For adults only.");
  await expectText(region(page, "Completeness"), "Ready to submit");
  await expectText(summary(page), "LI");
  await expectAccessible(page);

  const trial = await tryIt(page);
  await field(trial, "Country").fill("DE");
  await field(trial, "Age").fill("16");
  await expectText(region(trial, "Offerings"), "Not eligible");
  await expectText(region(trial, "Offerings"), "For adults only.");
  await field(trial, "Age").fill("18");
  await expectText(region(trial, "Offerings"), "Fibre 500 Eligible");
});

test("a relationship rule on a characteristic stops a basket, and has an otherwise", async ({ open, server }) => {
  const fibre = await activeOffering(server, "Fibre 500", { characteristics: [{ name: "Speed", value: "Fast" }] });
  await activeOffering(server, "Router");
  const rule = await draftRule(server, { name: "Needs a router" }, fibre);
  const page = await open({ path: editorPath(rule) });
  await button(page, "Relationship").click();
  await addLine(page, page, "Speed");
  await page.keyboard.type("Fast");
  await addOutcome(page, "Requires");
  await pick(page, page, "Requires: Add…", "Router");
  await button(page, "Add what happens otherwise").click();
  await addOutcome(page, "Excludes", "Otherwise");
  await pick(page, page, "Excludes: Add…", "Router");
  await field(page, "Checked").selectOption("In baskets only");
  await expectText(summary(page), "Otherwise");
  await expectAccessible(page);

  const trial = await tryIt(page);
  await expectText(region(trial, "Basket"), "This basket cannot be sold.");
  await button(trial, "Add Router to the basket").click();
  await expectText(region(trial, "Basket"), "This basket can be sold.");
  await page.keyboard.press("Escape");
  await trial.waitFor({ state: "detached" });
  await save(page);
  expect((await reread(server, rule)).data.when).toBe('item.characteristics["Speed"] == "Fast"');

  // An effect that is added to a saved outcome stays while it has no value yet.
  await addOutcome(page, "Choose from");
  await field(page, "At least").waitFor();
});

test("a recommendation rule offers an up-sell with its reason", async ({ open, server }) => {
  const fibre = await activeOffering(server, "Fibre 500");
  await activeOffering(server, "Fibre 1000", { prices: [monthly("59.99")] });
  const page = await open({ path: editorPath(await draftRule(server, { name: "Step up" }, fibre)) });
  await button(page, "Recommendation").click();
  await addLine(page, page, "Age");
  await field(page, "Comparison for Age").selectOption("is between");
  await field(page, "Value for Age, from").fill("18");
  await field(page, "Value for Age, to").fill("65");
  await addOutcome(page, "Up-sell to");
  await pick(page, page, "Up-sell to: Add…", "Fibre 1000");
  await field(page, "Reason given to the customer").fill("Twice the speed.");
  await expectText(summary(page), "Fibre 1000");
  await expectAccessible(page);

  const trial = await tryIt(page);
  await field(trial, "Age").fill("30");
  await expectText(region(trial, "Recommendations"), "Fibre 1000 instead of Fibre 500");
  await expectText(region(trial, "Recommendations"), "Twice the speed.");
});

test("a governance rule asks for an approver and fills a field", async ({ open, server }) => {
  const page = await open({ path: editorPath(await draftRule(server, { name: "Deep cuts" })) });
  await button(page, "Governance").click();
  expect(await field(page, "Value for Operation").inputValue()).toBe("submit");
  await addLine(page, page, "Price cut (%)");
  await page.keyboard.type("20");
  await field(page, "Comparison for Price cut (%)").selectOption("is more than");
  await addOutcome(page, "Require approval by a role");
  await field(page, "Require approval by a role").selectOption("Line-of-business owner");
  await addOutcome(page, "Fill a field");
  await field(page, "Fill a field").selectOption("SLA");
  await field(page, "Value").selectOption("Premium");
  await expectText(summary(page), "Premium");
  await expectAccessible(page);

  const trial = await tryIt(page);
  await field(trial, "Price cut (%)").fill("25");
  await expectText(region(trial, "Result"), "Needs approval from");
  await expectText(region(trial, "Result"), "Line-of-business owner");
  await field(trial, "Price cut (%)").fill("5");
  await expectText(region(trial, "Result"), "Did not fire");
});

test("an event rule grants minutes and raises a further event", async ({ open, server }) => {
  await activeOffering(server, "Mobile M");
  const { triggers } = (await server.call("rule.vocabulary", {})).declarations;
  const bonus = {
    name: "bonus",
    label: "Bonus",
    facts: [{ name: "points", label: "Points", kind: "number" as const }],
  };
  await server.call("rule.declare", { triggers: [...triggers, bonus] });
  const rule = await draftRule(server, { name: "Bonus minutes" });
  const page = await open({ path: editorPath(rule) });
  await button(page, "Event").click();
  await page.getByRole("combobox", { name: "Trigger" }).selectOption("Purchase");
  await expectText(summary(page), "Purchase");
  expect(await region(page, "Applies to").count()).toBe(0);
  await addLine(page, page, "Offering bought");
  await pick(page, page, "Value for Offering bought", "Mobile M");
  await addOutcome(page, "Extra allowance");
  await field(page, "Extra allowance").fill("30");
  await field(page, "Unit").selectOption("minutes");
  await field(page, "Granted").selectOption("Every month");
  await addOutcome(page, "Raise an event");
  await field(page, "Raise an event").selectOption("Bonus");
  await field(page, "Points").selectOption("A fixed value");
  await field(page, "Value for Points").fill("5");
  await expectText(summary(page), "Bonus");
  await expectAccessible(page);
  await save(page);
  expect((await reread(server, rule)).data.then).toMatchObject({ raise: "bonus", facts: { points: { value: "5" } } });

  const trial = await tryIt(page);
  await pick(page, trial, "Offering bought", "Mobile M");
  await expectText(region(trial, "Result"), "30 extra minutes a month");
  await expectText(region(trial, "Result"), "Points 5");
});

test("changing the kind keeps what fits, and is one step to undo", async ({ open, server }) => {
  const rule = await draftRule(server, {
    name: "Youth",
    kind: "pricing",
    when: "customer.age < 26 and offering.price > 10",
    then: { set_price: "5", currency: "EUR" },
    stacking: "exclusive",
  });
  const page = await open({ path: editorPath(rule) });
  await button(page, "Change kind").click();
  await button(page, "Recommendation").click();
  await field(page, "Reason given to the customer").waitFor();
  await expect.poll(() => page.locator(".rule-line").count()).toBe(1);
  await page.keyboard.press("Control+z");
  await page.getByText("Saved", { exact: true }).waitFor();
  expect(await field(page, "Set price").inputValue()).toBe("5");

  await page.keyboard.press("Control+Shift+z");
  await save(page);
  const { data } = await reread(server, rule);
  expect(data).toEqual({ name: "Youth", code: rule.data.code, kind: "recommendation", when: "customer.age < 26" });
});

test("an offering's editor says what rules hold against it, and tries it unsaved", async ({ open, server }) => {
  const router = await server.call("object.create", { type: "product", data: { name: "Router" } });
  const offering = await draftOffering(server, "Fibre 500");
  const needs = { name: "Needs a router", kind: "relationship", then: { requires: [router.data.code] } };
  await activeRule(server, needs, offering);
  await activeRule(server, {
    name: "No hype",
    kind: "governance",
    when: 'object.description == "Best ever"',
    then: { refuse: true },
    message: "No superlatives.",
  });
  const page = await open({ path: editorPath(offering) });
  await expectText(region(page, "Completeness"), "Router");
  await region(page, "Completeness").getByRole("link", { name: "Needs a router" }).waitFor();
  await expectAccessible(page);
  await expect(advance(server, offering, "submit")).rejects.toThrow("Router");
  await pick(page, page, "Add product", "Router");
  await expectText(region(page, "Completeness"), "Ready to submit");

  await field(page, "Description").fill("Best ever");
  await expectText(page.getByRole("alert"), "No superlatives.");
  await field(page, "Description").fill("Fast");
  await field(page, "Amount").fill("44");
  await expectText(region(await tryIt(page), "Basket"), "€44.00");
});

test("a colleague's change to the same outcome is shown in words", async ({ open, server }) => {
  const rule = await draftRule(server, { name: "Youth", kind: "pricing", then: { percent_off: "10" } });
  const page = await open({ path: editorPath(rule) });
  await field(page, "Percent off").fill("15");
  await update(server, rule, { then: { percent_off: "20" } });
  await page.keyboard.press("Control+s");
  await expectText(page.getByRole("dialog"), "15% off");
  await expectText(page.getByRole("dialog"), "20% off");
  await confirm(page, "Save with these choices");
  await expect.poll(() => reread(server, rule)).toMatchObject({ data: { then: { percent_off: "15" } } });
});

test("a scenario is edited without any lifecycle", async ({ open, server }) => {
  const { data } = await activeOffering(server, "Fibre 500");
  const scenario = await server.call("object.create", { type: "scenario", data: { name: "Student" } });
  const page = await open({ path: editorPath(scenario) });
  await field(page, "Age").fill("22");
  await pick(page, page, "row 1: Choose…", "Fibre 500");
  await field(page, "Eligible, row 1").selectOption("No");
  await save(page);
  await expectAccessible(page);
  expect(await page.locator(".editor-head").innerText()).not.toMatch(/Version|In progress|Submit/);
  expect((await reread(server, scenario)).data).toMatchObject({ basket: [{ offering: data.code, eligible: false }] });
});

test("a rule is written in German, with German numbers", async ({ open, server }) => {
  const rule = await draftRule(server, { name: "Jugendrabatt" });
  const page = await open({ path: editorPath(rule), locale: "de-DE" });
  await button(page, "Preis").click();
  await pick(page, page, "Bedingung hinzufügen", "Alter");
  await field(page, "Wert für Alter").fill("26");
  await field(page, "Art der Wirkung").selectOption("amount_off");
  await page.locator('[data-key="amount_off"] input').fill("2,5");
  await expectText(region(page, "In einfachen Worten"), "2,5 EUR");
  await expectAccessible(page);
  await page.keyboard.press("Control+s");
  await expect.poll(() => reread(server, rule)).toMatchObject({ data: { then: { amount_off: "2.5" } } });
});

test("a governance rule names a person, and a price is set for each unit", async ({ open, server }) => {
  await server.call("user.create", { name: "ada", display_name: "Ada Lovelace", roles: ["approver"] });
  let page = await open({ path: editorPath(await draftRule(server, { name: "Ask Ada", kind: "governance" })) });
  await addOutcome(page, "Require approval by a person");
  await field(page, "Require approval by a person").selectOption("ada");
  await expectText(summary(page), "approval by Ada Lovelace");

  const seats = await activeOffering(server, "Seats", {
    prices: [{ currency: "EUR", model: "per_unit", amount: "9" }],
  });
  const rule = await draftRule(server, { name: "Seven", kind: "pricing", then: { set_price: "7" } }, seats);
  page = await open({ path: editorPath(rule) });
  await expectText(summary(page), "sets the total");
  await field(page, "For each unit").selectOption({ label: "Yes" });
  await expectText(summary(page), "7 a unit");
  const trial = await tryIt(page);
  await field(region(trial, "Basket"), "Quantity").fill("10");
  await expectText(region(trial, "Basket"), "€70.00");
});
