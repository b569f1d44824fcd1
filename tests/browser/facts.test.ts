import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, field, test } from "../support/browser";
import { activeOffering } from "../support/catalogue";
import { draftRule, region } from "../support/rules";
import { addColleague, test as onTeam } from "../support/team";

const path = "/settings?tab=facts";

test("a customer attribute is declared, offered in the simulator, and kept while it is in use", async ({
  open,
  server,
}) => {
  const page = await open({ path });
  const dialog = page.getByRole("dialog");
  await button(page, "Add attribute").click();
  await field(dialog, "Label").fill("Age");
  await button(dialog, "Save").click();
  await expect.poll(() => field(dialog, "Technical name").getAttribute("aria-invalid")).toBe("true");
  await field(dialog, "Possible values").selectOption({ label: "From a list" });
  await field(dialog, "Choices").fill("Gold\nSilver\n");
  await expectAccessible(page);
  await field(dialog, "Label").fill("Loyalty tier");
  await confirm(page, "Save");
  await expectText(region(page, "Customer attributes"), "Loyalty tier loyalty_tier Text · Gold, Silver");
  await expectAccessible(page);

  await page.getByRole("link", { name: "Simulator" }).click();
  await field(page, "Loyalty tier").selectOption("Gold");
  await page.goBack();
  const { id } = await draftRule(server, {
    name: "Gold only",
    kind: "eligibility",
    when: 'customer.loyalty_tier == "Gold"',
  });
  await button(page, "Delete Loyalty tier").click();
  await button(dialog, "Delete").click();
  await dialog.getByRole("link", { name: "Gold only" }).waitFor();
  await expectAccessible(page);
  await server.call("object.delete", { id });
  await confirm(page, "Delete");
  await expectText(region(page, "Customer attributes"), "None yet.");
  await page.getByRole("tab", { name: "Audit trail" }).click();
  await expectText(page.getByRole("main"), "Customer attributes or triggers changed");

  // The simulator remembers a value for the attribute that is gone.
  await page.getByRole("link", { name: "Simulator" }).click();
  await expectText(region(page, "Basket"), "The basket is empty");
  expect(await page.getByRole("main").innerText()).not.toContain("loyalty_tier");
});

test("a trigger is declared with its facts, and keeps its name when it is relabelled", async ({ open, server }) => {
  const page = await open({ path });
  const dialog = page.getByRole("dialog");
  await button(page, "Add trigger").click();
  await field(dialog, "Label").fill("Top-up");
  const [first, second] = [1, 2].map((number) => dialog.getByRole("group", { name: `Fact ${number}` }));
  await button(dialog, "Add fact").click();
  await page.keyboard.type("Amount");
  await field(first, "Kind").selectOption({ label: "Number" });
  await button(dialog, "Add fact").click();
  await page.keyboard.type("Amount");
  await field(second, "Possible values").selectOption({ label: "From the catalogue: Channels" });
  await button(dialog, "Save").click();
  await second.getByRole("alert").waitFor();
  await expectAccessible(page);
  await field(second, "Label").fill("Paid at");
  await confirm(page, "Save");

  await button(page, "Edit Top-up").click();
  await field(dialog, "Label").first().fill("Recharge");
  await confirm(page, "Save");
  await expectText(region(page, "Triggers"), "Recharge top_up Amount, Paid at");
  const { declarations } = await server.call("rule.vocabulary", {});
  expect(declarations.triggers.at(-1)?.facts).toMatchObject([
    { name: "amount", kind: "number" },
    { name: "paid_at", kind: "text", refers_to: "channel" },
  ]);
});

onTeam("on a replica, facts wait for the server while the simulator works on", async ({ server, laptop }) => {
  await addColleague(server, "ida", "Ida Admin", "admin");
  await activeOffering(server, "Fibre 500");
  const train = await laptop("ida");
  await train.goOffline();
  const page = await train.open({ path });
  await expect.poll(() => button(page, "Add attribute").isDisabled()).toBe(true);
  expect(await page.locator(".nav-groups").evaluate((nav) => nav.scrollHeight - nav.clientHeight)).toBe(0);
  await page.getByRole("link", { name: "Simulator" }).click();
  await expectText(region(page, "Offerings"), "Fibre 500 Eligible");
});
