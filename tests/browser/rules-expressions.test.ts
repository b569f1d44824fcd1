import { expect } from "vitest";
import { button, expectAccessible, expectText, field, save, test } from "../support/browser";
import { editorPath, reread } from "../support/catalogue";
import { draftRule, region } from "../support/rules";

test("an expression is completed, checked in place, and shared with the builder", async ({ open, server }) => {
  await server.call("object.create", { type: "channel", data: { name: "Online shop", code: "WEB" } });
  const rule = await draftRule(server, { name: "Youth", kind: "pricing", then: { percent_off: "10" } });
  const page = await open({ path: editorPath(rule) });
  await page.evaluate(
    "window.refused = []; addEventListener('securitypolicyviolation', (event) => refused.push(event.violatedDirective))",
  );
  const complete = async (typed: string, option: string): Promise<void> => {
    await page.keyboard.type(typed);
    await page.locator(".cm-tooltip-autocomplete").getByRole("option", { name: option }).click();
  };
  await page.getByRole("tab", { name: "Expression" }).click();
  const editor = page.getByRole("textbox", { name: "Expression" });
  await editor.click();
  await complete("customer.ag", "Age");
  await complete(' < 26 and channel == "', "Online shop");
  await expectText(region(page, "In plain words"), "Online shop");

  await page.keyboard.type(" and colour > 1");
  await expectText(page.locator(".cm-lintRange-error"), "colour");
  await expectText(region(page, "When").getByRole("alert"), "colour");
  await expectAccessible(page);
  // The editor's own style sheet is in force, and the policy refused nothing.
  expect(
    await page.evaluate(
      "getComputedStyle(document.querySelector('.expression').shadowRoot.querySelector('.cm-editor')).display",
    ),
  ).toBe("flex");
  expect(await page.evaluate("refused")).toEqual([]);

  const broken = 'customer.age < 26 and channel == "WEB" and colour > 1';
  await page.getByRole("tab", { name: "Builder" }).click();
  expect(await page.locator(".rule-line textarea").inputValue()).toBe(broken);
  await page.getByRole("tab", { name: "Expression" }).click();
  await expectText(editor, broken);
  await editor.fill("customer.age < 26 and quantity * 2 > 3");
  await page.getByRole("tab", { name: "Builder" }).click();
  await field(page, "Value for Age").fill("30");
  expect(await page.locator(".rule-line textarea").inputValue()).toBe("quantity * 2 > 3");
  await page.getByRole("tab", { name: "Expression" }).click();
  await expectText(editor, "customer.age < 30 and");
  await editor.press("Control+z");
  await expectText(editor, "customer.age < 26 and quantity * 2 > 3");

  await button(page, "Calculate with an expression").click();
  await field(page, "Percent off").fill("min(quantity, 20)");
  await save(page);
  expect((await reread(server, rule)).data).toMatchObject({
    when: "customer.age < 26 and quantity * 2 > 3",
    then: { percent_off: "min(quantity, 20)" },
  });
});
