import { setTimeout as pause } from "node:timers/promises";
import { expect } from "vitest";
import { test } from "../support/desk";
import { type AppWindow, ENTER } from "../support/window";
import { corpusFile } from "../support/workspace";

const DIALOG = '//*[@role="dialog"]';
const FINDER = '//input[@role="combobox"]';
const OWN_PLANS = `Provider,Name,Price,Currency,Data
North,Starter,5,GBP,3GB
South,Starter,6.50,GBP,4GB
South,50GB Red,21,GBP,50GB
`;

async function confirm(window: AppWindow, name: string): Promise<void> {
  await window.press(name, DIALOG);
  await expect.poll(() => window.evaluate("return document.querySelector('[role=dialog]') === null")).toBe(true);
}

async function findPlan(window: AppWindow, name: string): Promise<void> {
  await window.press("Offerings", "//nav");
  await window.type('//main//input[@type="search"]', name);
  await window.shows("main", "1 result");
}

test("a price list is imported, and one plan is built, approved, launched and still active after a restart", async ({
  desk: { workspace, start },
}) => {
  const corpus = corpusFile("uk-mobile-plans/plans.csv");
  const [file, count, sum] = corpus ? [corpus, 132, "£2,412.97"] : [workspace.file("own.csv", OWN_PLANS), 3, "£32.50"];
  let window = await start();
  await window.click('//main//*[self::a or self::button][contains(., "Import a price list")]');
  await window.type('//input[@type="file"]', file);
  await window.shows("main", "Some rows share the same Name");
  await window.press("Continue to preview");
  await window.shows("main", `Sum of prices (GBP) ${sum}`);
  // The next button appears under the pointer, and ignores what looks like a double click.
  await pause(600);
  await window.press(`Import ${count} rows`);
  await window.press("Show offerings");
  await window.shows("main", `${count} results`);

  await findPlan(window, "50GB Red");
  await window.press("50GB Red", "//main");
  for (const [add, name] of [
    ["Add bundle", "Red essentials"],
    ["Add product to Red essentials", "Red SIM"],
    ["Add resource to Red SIM", "Data allowance"],
  ]) {
    await window.press(add);
    await window.type(FINDER, name);
    await window.shows("[role=listbox]", name);
    await window.type(FINDER, ENTER);
  }
  await window.shows("main", "Ready to submit");
  await window.press("Submit for approval");
  await window.shows("[role=dialog]", "This affects 4 objects");
  await confirm(window, "Submit for approval");
  await window.shows(".editor-head", "Pending approval");

  const switchUser = async (name: string) => {
    await window.click('//button[contains(., "User menu") or contains(@aria-label, "User menu")]');
    await window.click('//*[@role="menuitem"][contains(., "Switch user")]');
    await window.click(`//*[starts-with(@role, "menuitem")][contains(., "${name}")]`);
  };
  await switchUser("Add user");
  await window.type(`(${DIALOG}//input)[1]`, "Ada Reviewer");
  await window.click(`${DIALOG}//label[contains(., "Approver")]`);
  await confirm(window, "Add user");
  await switchUser("Ada Reviewer");
  await window.shows(".frame", "Ada Reviewer");
  await window.click('//nav//a[contains(., "Approvals")]');
  for (const text of [
    "Monthly price £21.00",
    "Bundles Red essentials",
    "Products Red SIM",
    "Resources Data allowance",
  ]) {
    await window.shows("main", text);
  }
  await window.press("Approve");
  await window.press("Launch");
  await confirm(window, "Launch");
  await findPlan(window, "50GB Red");
  await window.shows("[role=grid]", "Active");

  await window.kill();
  window = await start();
  await findPlan(window, "50GB Red");
  await window.shows("[role=grid]", "Active");
  const query = 'state:active AND bundles.products.resources.name:"Data allowance"';
  const active = JSON.parse(workspace.run("list", "offering", "--json", "--where", query));
  expect(active).toMatchObject([{ data: { name: "50GB Red" }, approved: { by: expect.stringContaining("ada") } }]);
});

test("the native menu opens a file, and the window comes back at its size", async ({ desk }) => {
  const { display, workspace, start } = desk;
  const window = await start();
  const id = display.focus("Offerloom$");
  display.xdotool("key", "ctrl+o");
  await display.chooseFile("^Import a price list", workspace.file("own.csv", OWN_PLANS));
  await window.shows("main", "Some rows share the same Name");

  const width = async (app: AppWindow) => app.evaluate("return innerWidth");
  display.xdotool("windowsize", "--sync", id, "1100", "700");
  await expect.poll(() => width(window)).toBe(1100);
  display.focus("Offerloom$");
  display.xdotool("key", "ctrl+q");
  await expect.poll(() => window.isOpen()).toBe(false);
  const again = await start();
  await expect.poll(() => width(again)).toBe(1100);
});

test("the page can run no inline script and reach nothing but the method table", async ({ desk }) => {
  const window = await desk.start();
  const inline = `const script = document.createElement("script");
    script.textContent = "window.ran = true";
    document.head.append(script);
    return window.ran === true`;
  expect(await window.evaluate(inline)).toBe(false);
  for (const command of ["plugin:dialog|open", "plugin:window|close", "plugin:event|emit"]) {
    expect(await window.evaluate(`return __TAURI_INTERNALS__.invoke("${command}", {})`)).toContain("not allowed");
  }
});

test("a rule is written as an expression under the window's policy, and tried before it is saved", async ({ desk }) => {
  const { display, workspace, start } = desk;
  const create = (type: string, data: object) => workspace.run("call", "object.create", JSON.stringify({ type, data }));
  create("offering", { name: "Mobile", prices: [{ currency: "EUR", amount: "40" }] });
  create("rule", { name: "Launch offer", kind: "pricing", then: { percent_off: "10" } });
  const window = await start();
  await window.press("Rules", "//nav");
  await window.click('//*[@role="grid"]//*[text()="Launch offer"]');
  await window.click('//*[@role="tab"][normalize-space(.)="Expression"]');
  const layout = `const editor = document.querySelector(".expression")?.shadowRoot?.querySelector(".cm-editor");
    editor?.querySelector(".cm-content").focus();
    return editor && getComputedStyle(editor).display`;
  await expect.poll(() => window.evaluate(layout)).toBe("flex");
  display.focus("Offerloom$");
  display.xdotool("type", "--delay", "40", "quantity >= 1");
  await window.shows("main", "If quantity is at least 1: 10% off the price.");
  await window.press("Try it");
  await window.shows("[role=dialog]", "€36.00");
});
