/** The app in scripts other than the Latin one: how its screens look, and how they are typed into. */
import type { Locator, Page } from "playwright-core";
import { describe, expect } from "vitest";
import { button, expectAccessible, expectText, field, settled, test } from "../support/browser";
import { draftOffering, editorPath, reread } from "../support/catalogue";
import { demo, draftRule } from "../support/rules";
import { messageIds, wordsOf } from "../support/words";

const ids = messageIds();

async function expectSound(page: Page, direction: string, screen: string): Promise<void> {
  await expectAccessible(page);
  const { text, ...layout } = await page.evaluate(() => {
    const labels = [...document.querySelectorAll("[aria-label], [placeholder], [title]")].flatMap((element) =>
      ["aria-label", "placeholder", "title"].map((name) => element.getAttribute(name)),
    );
    // A card may scroll a wide table. The page around it may not.
    const overflowing = [...document.querySelectorAll("html, .frame, main, .page-body, .modal")]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ tagName, className }) => className || tagName);
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) labels.push(walker.currentNode.textContent);
    return { text: [document.title, ...labels].join(" "), overflowing, direction: document.dir };
  });
  const rawIds = (text.match(/[a-z]+-[\w-]+/g) ?? []).filter((word) => ids.has(word) || word.startsWith("ui-"));
  expect({ ...layout, rawIds }, screen).toEqual({ direction, overflowing: [], rawIds: [] });
}

describe.each([
  ["Arabic", "ar", "rtl"],
  ["Japanese", "ja", "ltr"],
])("in %s", (_, locale, direction) => {
  const t = wordsOf(locale);

  test("the everyday screens are accessible, fit the window and show no message id", async ({ open, server }) => {
    const as = await demo(server);
    const page = await open({ locale, ...as });
    const check = async (screen: string, landmark: string): Promise<void> => {
      await page.locator(landmark).first().waitFor();
      await expectSound(page, direction, screen);
    };
    const visit = async (path: string, landmark: string): Promise<void> => {
      await page.goto(`${server.url}/#${path}`);
      await check(path, landmark);
    };
    const edit = async (type: string, code: string): Promise<void> => {
      const { items } = await server.call("object.query", { type, text: code }, as);
      await page.goto(`${server.url}/#${editorPath(items.filter(({ data }) => data.code === code)[0])}`);
    };

    await check("home", ".piles");
    await page.keyboard.press("Control+k");
    await check("palette", ".finder");
    await page.keyboard.press("Escape");
    await visit("/list/offering", ".list-rows a");
    await edit("offering", "OFFICE-PHONE");
    await check("editor", ".chart");
    await edit("offering", "FIBRE-500");
    await expectText(page.getByRole("heading", { level: 1 }), "Fibre 500");
    await page.getByRole("tab", { name: t("ui-tab-history") }).click();
    await check("history", "main ins");
    await visit("/approvals", "main ins");
    await edit("rule", "R-LOYALTY");
    await check("rule", ".decision-table");
    await page.goto(`${server.url}/#/simulator`);
    await button(page, t("ui-sim-put-in", { name: "Fibre 500" })).click();
    await check("simulator", ".waterfall");
    await visit("/list/scenario", ".finding-title");
    await visit("/rule-check", `h1:text-is("${t("ui-check")}")`);
    await visit("/conflicts", `text=${t("ui-conflicts-empty")}`);
    await visit("/translations", "main :is(textarea, input[lang])");
    await page.goto(`${server.url}/#/import`);
    const buffer = Buffer.from("Name,Price\n5 GB (small),€5.50");
    await page.locator("input[type=file]").setInputFiles({ name: "plans.csv", mimeType: "text/csv", buffer });
    await check("import", ".mapping");
  });

  test("every tab of the settings is accessible, fits the window and shows no message id", async ({ open, server }) => {
    await draftOffering(server, "Fibre 500");
    const page = await open({ locale, path: "/settings" });
    const tabs = page.getByRole("tablist", { name: t("ui-settings") }).getByRole("tab");
    await tabs.filter({ hasText: t("ui-audit") }).waitFor();
    for (const tab of await tabs.all()) {
      await tab.click();
      await expectSound(page, direction, await tab.innerText());
    }
  });
});

/** An element's characters as they stand on screen, from left to right. */
function asSeen(locator: Locator): Promise<string> {
  return locator.evaluate((element) => {
    const seen: [number, string][] = [];
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (walker.nextNode()) {
      for (const { 0: character, index } of (walker.currentNode.textContent ?? "").matchAll(/[^\p{Cf}\s]/gu)) {
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
        seen.push([range.getBoundingClientRect().left, character]);
      }
    }
    return seen
      .sort(([left], [right]) => left - right)
      .map(([, character]) => character)
      .join("");
  });
}

test("among Arabic, names, dates and expressions keep their order, and arrows turn round", async ({ open, server }) => {
  const t = wordsOf("ar");
  const offering = await draftOffering(server, "5 GB (small)");
  const rule = await draftRule(server, { name: "Young", kind: "pricing", when: "26 > customer.age" }, offering);
  const page = await open({ locale: "ar", path: editorPath(rule) });
  expect(await asSeen(page.locator(".chip .truncate").first())).toBe("5GB(small)");
  await page.getByRole("tab", { name: t("ui-rule-expression") }).click();
  expect(await asSeen(page.locator(".cm-line"))).toBe("26>customer.age");
  await field(page, t("field-priority")).fill("-5");
  expect(await field(page, t("field-priority")).getAttribute("dir")).toBe("ltr");
  const undo = button(page, t("ui-undo")).locator("svg");
  expect(await undo.evaluate((icon) => getComputedStyle(icon).scale)).toBe("-1 1");

  await page.getByRole("tab", { name: t("ui-tab-history") }).click();
  const deed = page.getByRole("main").locator("p", { hasText: "Administrator ·" }).first();
  expect(await asSeen(deed)).toMatch(/\d{4}\/\d\d\/\d\d·Administrator$/);

  await server.call("object.create", { type: "sample_customer", data: { name: "2 adults" } });
  await page.goto(`${server.url}/#/simulator`);
  await page.reload();
  const samples = field(page, t("type-sample_customer")).locator("option");
  await expect.poll(() => samples.allTextContents()).toContain("\u20682 adults\u2069");

  await page.goto(`${server.url}/#/import`);
  const buffer = Buffer.from("Name\n5 GB (small)");
  await page.locator("input[type=file]").setInputFiles({ name: "plans.csv", mimeType: "text/csv", buffer });
  expect(await asSeen(page.locator(".mapping td.truncate"))).toBe("5GB(small)");
});

test("an Arabic keyboard types amounts, works the shortcuts and finds a command", async ({ open, server }) => {
  const t = wordsOf("ar");
  const offering = await draftOffering(server, "Fibre 500");
  const page = await open({ locale: "ar", path: editorPath(offering) });
  const amount = field(page, t("ui-price-amount"));
  await amount.fill("١٬٢٣٤٫٥٠");
  await amount.dispatchEvent("keydown", { key: "س", code: "KeyS", ctrlKey: true });
  await expect.poll(async () => (await reread(server, offering)).data.prices).toMatchObject([{ amount: "1234.50" }]);
  await amount.dispatchEvent("keydown", { key: "ن", code: "KeyK", ctrlKey: true });
  await page.getByRole("dialog").getByRole("combobox").fill("الاعدادات");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("heading", { level: 1 }), t("ui-settings"));
});

test("the keys that finish a Japanese word do nothing else", async ({ open, server }) => {
  const t = wordsOf("ja");
  await draftOffering(server, "光 500");
  const page = await open({ locale: "ja", path: "/list/offering" });
  await page.locator(".list-rows a").waitFor();
  const search = page.getByRole("searchbox");
  await search.focus();
  // Chromium says that it is composing. WebKit has stopped by then, and gives only the key code.
  const ways = [{ isComposing: true }, { keyCode: 229 }];
  for (const way of ways) await search.dispatchEvent("keydown", { key: "Enter", ...way });
  expect(await search.and(page.locator(":focus")).count()).toBe(1);

  await page.keyboard.press("Control+k");
  const palette = page.getByRole("dialog").getByRole("combobox");
  await palette.fill("しみゅ");
  await settled(page);
  for (const key of ["Enter", "Escape"]) {
    for (const way of ways) await palette.dispatchEvent("keydown", { key, ...way });
  }
  await palette.fill("いんぽーと");
  await palette.press("Enter");
  await expectText(page.getByRole("heading", { level: 1 }), t("ui-import"));
});
