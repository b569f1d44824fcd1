/** The model is shaped in Settings, and what is added can be used at once. */
import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, save, test } from "../support/browser";
import { advance, editorPath } from "../support/catalogue";
import { act, review, typeNamed, typePath } from "../support/modelling";
import { draftRule, pick, region } from "../support/rules";

test("a new type and its field are used in a form, a search and a rule", async ({ open, server }) => {
  const page = await open({ path: "/settings?tab=model" });
  const dialog = page.getByRole("dialog");
  const diagram = page.getByRole("group", { name: "Diagram of the model" });
  await diagram.getByRole("link", { name: /^Offering/ }).waitFor();
  await expectAccessible(page);
  await button(page, "Add type").click();
  await field(dialog, "Name of one").fill("Data centre");
  await button(dialog, "Add type").click();
  await expectText(dialog.getByRole("alert"), "Give it a label.");
  await field(dialog, "Name of several").fill("Data centres");
  await field(dialog, "Server").check();
  await expectAccessible(page);
  await confirm(page, "Add type");

  await button(page, "Add field").click();
  await field(dialog, "Label").fill("Site");
  await field(dialog, "Pattern").fill("[A-Z]{3}[0-9]");
  await field(dialog, "Try the pattern").fill("FRA12");
  await expectText(dialog, "This does not fit.");
  await field(dialog, "Try the pattern").fill("FRA1");
  await expectText(dialog, "This fits.");
  await confirm(page, "Add field");
  await field(region(page, "Preview of the form"), "Site").waitFor();
  await expectAccessible(page);
  await page.getByRole("link", { name: "All types" }).click();
  await diagram.getByRole("link", { name: "Data centre" }).waitFor();
  await expectText(await review(page), "New type: Data centre.");
  await confirm(page, "Apply");

  await server.call("object.create", { type: "data_centre", data: { name: "Amsterdam", site: "AMS1" } });
  await page.getByRole("link", { name: "Data centres", exact: true }).click();
  await page
    .getByRole("button", { name: /^New data centre/i })
    .first()
    .click();
  await field(dialog, "Name").fill("Frankfurt");
  await confirm(page, "Create draft");
  await field(page, "Site").fill("fra");
  await expectText(page.getByRole("alert"), "does not have the form");
  await field(page, "Site").fill("FRA1");
  await save(page);

  await page.goto(`${server.url}/#/list/data_centre`);
  await expectText(page.getByRole("grid"), "Amsterdam");
  await page.keyboard.press("/");
  await page.keyboard.type("fra1");
  await expect.poll(() => page.getByRole("grid").innerText()).not.toContain("Amsterdam");
  await expectText(page.getByRole("grid"), "Frankfurt");

  const start = { name: "Closed site", kind: "governance", then: { refuse: true }, message: "This site is closed." };
  const rule = await draftRule(server, start);
  await page.goto(`${server.url}/#${editorPath(rule)}`);
  await pick(page, page, "Add condition", "Site");
  await page.getByLabel(/^Value for .*Site/).fill("FRA1");
  await save(page);
  await advance(server, rule, "submit", "approve", "launch");
  const { items } = await server.call("object.query", { type: "data_centre", sort: "name" });
  const outcomes = await Promise.allSettled(items.map((centre) => advance(server, centre, "submit")));
  expect(outcomes.map((one) => (one.status === "rejected" ? String(one.reason) : one.value.state))).toEqual([
    "pending_approval",
    expect.stringContaining("This site is closed."),
  ]);
});

test("choices, units, child records, a link and a checklist item are added", async ({ open, server }) => {
  const page = await open({ path: typePath("product") });
  const dialog = page.getByRole("dialog");
  const begin = async (label: string, kind: string, add = "Add field"): Promise<void> => {
    await button(page, add).click();
    await field(dialog, "Label").fill(label);
    await field(dialog, "Kind").selectOption(kind);
  };
  await begin("Tier", "One choice");
  await button(dialog, "Add choice").click();
  await field(dialog, "Choice 1").fill("Silver");
  await field(dialog, "Choice 1").press("Enter");
  await field(dialog, "Choice 2").fill("ذهبي");
  await button(dialog, "Move “ذهبي” up").click();
  await field(dialog, "Default").selectOption("Silver");
  await expectAccessible(page);
  await confirm(page, "Add field");
  await begin("Weight", "Quantity");
  await button(dialog, "Add unit").click();
  await field(dialog, "Unit 1").fill("kg");
  await field(dialog, "Maximum").fill("30");
  await field(dialog, "Default").fill("31");
  await confirm(page, "Add field");
  await begin("Ports", "Child records");
  await confirm(page, "Add field");
  await begin("Speed", "Whole number", "Add column to Ports");
  await confirm(page, "Add column");
  await button(page, "Add link").click();
  await field(dialog, "Links to").selectOption("Place");
  await field(dialog, "How many can each object have?").selectOption("Exactly one");
  await expectAccessible(page);
  await confirm(page, "Add link");
  await button(page, "Add item").click();
  await field(dialog, "Label").fill("Shipping details");
  await field(dialog, "Weight").check();
  await confirm(page, "Add item");
  await field(await act(page, "Weight", "Rename"), "Key").fill("mass");
  await confirm(page, "Done");

  await expectText((await review(page)).getByRole("alert"), "Model › Product › Weight › Default");
  await button(dialog, "Cancel").click();
  await expectText(region(page, "Fields").getByRole("alert"), "30");
  await button(page, "Edit Weight").click();
  await field(dialog, "Default").fill("");
  await confirm(page, "Done");
  await expectText(await review(page), "new link “Place”");
  await confirm(page, "Apply");
  const product = await typeNamed(server, "product");
  expect(product?.fields.slice(-3)).toMatchObject([
    { name: "tier", default: "silver", choices: [{ value: "choice", label: "ذهبي" }, { value: "silver" }] },
    { name: "mass", max: "30", units: [{ name: "kg", factor: "1" }] },
    { name: "ports", fields: [{ name: "name" }, { name: "speed", kind: "integer" }] },
  ]);
  expect(product?.links.at(-1)).toMatchObject({ name: "place", target: "place", single: true, required: true });
  expect(product?.checklist.at(-1)).toMatchObject({ label: "Shipping details", any_of: ["mass"] });
});

test("what is fixed says so, and what is taken back is no change", async ({ open }) => {
  const page = await open({ path: typePath("offering") });
  const dialog = page.getByRole("dialog");
  const bar = region(page, "Changes not yet applied");
  await button(page, "Edit Prices").click();
  await expectText(dialog, "Offerloom needs this as it is.");
  expect(await field(dialog, "Kind").isDisabled()).toBe(true);
  await confirm(page, "Done");
  await button(page, "Remove type").click();
  await expectText(dialog, "cannot be removed");
  await page.keyboard.press("Escape");
  await act(page, "SLA", "Remove");
  await bar.waitFor();
  // It stays where it was, and so does the keyboard.
  await expectText(region(page, "Fields"), "Trial Quantity SLA Removed");
  await button(page, "Restore SLA").and(page.locator(":focus")).press("Enter");
  await bar.waitFor({ state: "detached" });
  await button(page, "Add link").click();
  expect(await field(dialog, "Label").inputValue()).toBe("Resources");
  await button(dialog, "Cancel").click();
  await act(page, "Payment methods", "Turn into a linked type");
  expect(await field(dialog, "Name of several").inputValue()).toBe("Payment methods");
  await button(dialog, "Cancel").click();

  await page.getByRole("link", { name: "All types" }).click();
  await page.getByRole("link", { name: /^Resource ·/ }).focus();
  await page.keyboard.press("Enter");
  await button(page, "Remove type").click();
  await confirm(page, "Remove type");
  await button(page, "Restore Resource").click();
  await bar.waitFor({ state: "detached" });
});
