import { expect } from "vitest";
import { button, expectAccessible, expectText } from "../support/browser";
import { advance, draftOffering, monthly, reread, update } from "../support/catalogue";
import { draftRule } from "../support/rules";
import { addColleague, test } from "../support/team";

test("an edit to what has gone live meanwhile becomes a new version", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const fibre = await draftOffering(server, "Fibre 500");
  const train = await laptop("paul");
  await train.goOffline();
  await update(train, fibre, { description: "Too late for 1.0" });
  await advance(server, fibre, "submit", "approve", "launch");
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await button(page, "Save as new version").click();
  await expectText(page.getByRole("main"), "No conflicts");
  await train.sync();
  expect(await server.call("object.get", { id: fibre.id })).toMatchObject({
    state: "in_progress",
    data: { description: "Too late for 1.0" },
  });
  expect((await reread(server, fibre)).data).toEqual(fibre.data);
});

test("a refused action is tried again once its reason is gone", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const fibre = await draftOffering(server, "Fibre 500");
  const train = await laptop("paul");
  await train.goOffline();
  await advance(train, fibre, "submit");
  await update(server, fibre, { prices: [] });
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await button(page, "Try again").click();
  await expectText(page.getByRole("alert"), "A price");
  await expectAccessible(page);
  await update(train, fibre, { prices: [monthly("29.99")] });
  await button(page, "Try again").click();
  await expect.poll(async () => (await reread(server, fibre)).state).toBe("pending_approval");
});

test("a choice is asked for again when the value that it was made against changes", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const fibre = await draftOffering(server, "Fibre 500");
  const train = await laptop("paul");
  await train.goOffline();
  await update(train, fibre, { description: "Mine", sla: "premium" });
  await update(server, fibre, { description: "Their first" });
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await page.getByRole("radio", { name: "Yours: Mine" }).check();
  await update(server, fibre, { description: "Their second" });
  await expectText(page.getByRole("main"), "has changed again since you chose");
  expect(await button(page, "Save").isDisabled()).toBe(true);
  await page.getByRole("radio", { name: "Their second" }).check();
  await page.keyboard.press("Control+Enter");
  await expect
    .poll(async () => (await reread(server, fibre)).data)
    .toMatchObject({ description: "Their second", sla: "premium" });
});

const YOUTH = { name: "Youth", kind: "pricing", when: "customer.age < 26", then: { percent_off: "10" } };

test("a clash in a rule is put in words", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  const rule = await draftRule(server, YOUTH);
  const train = await laptop("paul");
  await train.goOffline();
  await update(train, rule, { then: { percent_off: "15" } });
  await update(server, rule, { then: { percent_off: "20" } });
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await page.getByRole("radio", { name: "Yours: 15% off the price" }).check();
  await button(page, "Save").click();
  await expect.poll(async () => (await reread(server, rule)).data.then).toEqual({ percent_off: "15" });
});

test("a condition on an attribute that was removed meanwhile can be left out", async ({ server, laptop }) => {
  await addColleague(server, "paul", "Paul Planner", "product_manager");
  await server.call("rule.declare", { attributes: [{ name: "visits", label: "Visits", kind: "number" }] });
  const rule = await draftRule(server, YOUTH);
  const train = await laptop("paul");
  await train.goOffline();
  await update(train, rule, { when: "customer.visits > 3", priority: 5 });
  await server.call("rule.declare", { attributes: [] });
  await train.goOnline();
  const page = await train.open({ path: "/conflicts" });
  await page.getByRole("checkbox", { name: "Leave out my change to this" }).check();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect.poll(async () => (await reread(server, rule)).data).toMatchObject({ when: YOUTH.when, priority: 5 });
});
