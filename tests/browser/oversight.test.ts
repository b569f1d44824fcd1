import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, test } from "../support/browser";
import {
  activeOffering,
  addApprover,
  advance,
  draftOffering,
  editorPath,
  monthly,
  reread,
  update,
} from "../support/catalogue";
import { activeRule, region, saveScenario } from "../support/rules";

test("a submission shows failing scenarios, and waits for everyone whom rules name", async ({ open, server }) => {
  const live = await activeOffering(server, "Fibre 500");
  await saveScenario(server, "Anyone buys fibre", live, "39.99");
  const ada = await addApprover(server);
  await server.call("user.create", { name: "lena", display_name: "Lena Okafor", roles: ["lob_owner"] });
  const cut = { kind: "governance", when: "change.price_cut > 20" };
  await activeRule(server, { ...cut, name: "Deep cuts", then: { approver_role: "lob_owner" } });
  await activeRule(server, { ...cut, name: "Ada looks", then: { approver_user: "ada" } });
  const draft = await update(server, live, { prices: [monthly("19.99")] });

  const author = await open({ path: editorPath(draft) });
  await button(author, "Submit for approval").click();
  const dialog = author.getByRole("dialog");
  await expectText(dialog, "Fibre 500, recurring: expected €39.99, now €19.99");
  await expectText(dialog, "does not stop the submission");
  await expectText(region(dialog, "Needs approval from"), "Line-of-business owner by the rule “Deep cuts”");
  await expectAccessible(author);
  await confirm(author, "Submit for approval");

  const page = await open({ path: "/approvals", ...ada });
  const signOffs = region(page, "Needs approval from");
  await expectText(signOffs, "Ada Approver by the rule “Ada looks” Waiting");
  await expectText(region(page, "Scenarios"), "0 of 1 passed");
  await page.keyboard.press("a");
  await expectText(page.locator(".toast"), "stays pending");
  await expectText(signOffs, "Approved by Ada Approver");
  expect(await button(page, "Launch").count()).toBe(0);
  expect(await page.getByRole("main").innerText()).not.toContain("changed while you were reading");
  expect((await reread(server, draft)).state).toBe("pending_approval");
  await expectAccessible(page);

  const owner = await open({ path: "/approvals", user: "lena" });
  await button(owner, "Approve").click();
  await expectText(owner.getByRole("main"), "“Fibre 500” is approved.");
  await author.getByRole("tab", { name: "History" }).click();
  await expectText(author.getByRole("main"), "Approved, with others still to approve");
});

test("a rule is reviewed in words, with its warnings and its scenarios", async ({ open, server }) => {
  const offering = await activeOffering(server, "Fibre 500");
  const row = (age: string, percent_off: string) => ({
    when: [{ op: "at_least", values: [age] }],
    then: { percent_off },
  });
  const table = (...rows: object[]) => ({ policy: "first", inputs: ["customer.age"], outputs: ["percent_off"], rows });
  const data = {
    name: "Seniors",
    kind: "pricing",
    when: "customer.age > 50",
    table: table(row("70", "20"), row("60", "10")),
  };
  const rule = await activeRule(server, data, offering);
  const scenario = await saveScenario(server, "Anyone buys fibre", offering, "39.99");
  const changed = { when: "customer.age > 55", table: table(row("70", "20"), row("60", "15"), row("80", "30")) };
  await advance(server, await update(server, rule, changed), "submit");
  await update(server, scenario, { basket: [{ offering: offering.data.code, recurring: "29.99" }] });

  const page = await open({ path: "/approvals", ...(await addApprover(server)) });
  const review = region(page, "Review");
  await expectText(region(review, "What this rule does"), "age is more than 55");
  await expectText(review.getByRole("status"), "Rule check");
  await expectText(region(review, "Scenarios"), "It passed at submission");
  await expectText(review.locator("li > del"), "10% off");
  await expectText(review.locator("li > ins"), "15% off");
  expect(await review.innerText()).not.toMatch(/customer\.age|percent_off|object Object/);
  await expectAccessible(page);
  await review.locator("li > del").last().scrollIntoViewIfNeeded();
  await expectAccessible(page);
});

test.for([
  ["approve", "approved"],
  ["reject", "rejected"],
])("a rule that will %s at once says so before and after", async ([decide, state], { open, server }) => {
  await activeRule(server, {
    name: "Routine",
    kind: "governance",
    when: 'type == "offering"',
    then: { decide },
    message: "As agreed.",
  });
  const draft = await draftOffering(server, "Fibre 500");
  const page = await open({ path: editorPath(draft) });
  await button(page, "Submit for approval").click();
  await expectText(page.getByRole("dialog"), `The rule “Routine” would ${decide} it automatically. As agreed.`);
  await expectAccessible(page);
  await confirm(page, "Submit for approval");
  await expectText(page.locator(".toast"), `was submitted, and a rule ${state} it.`);
  expect((await reread(server, draft)).state).toBe(state);
});
