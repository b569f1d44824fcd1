import { expect } from "vitest";
import { test } from "../support/desk";

test("a block of cells is pasted from the system's clipboard", async ({ desk: { display, workspace, start } }) => {
  workspace.run("import", workspace.file("plans.csv", "Code,Name,Price,Currency\nA,A,5,GBP\nB,B,6,GBP\n"));
  const window = await start();
  await window.press("Offerings", "//nav");
  await window.press("Bulk edit");
  await window.click('//*[@role="menuitem"][contains(., "Edit cells")]');
  await window.shows(".sheet-bar", "paste from a spreadsheet");
  display.focus("Offerloom");
  await window.evaluate(`
    const box = document.querySelector(".sheet-bar").appendChild(document.createElement("textarea"));
    box.value = "Alpha\\tA-1\\nBeta\\tB-1\\n";
    box.addEventListener("copy", () => setTimeout(() => box.remove()));`);
  await window.click("//textarea");
  display.xdotool("key", "ctrl+a", "ctrl+c");
  await expect.poll(() => window.evaluate("return document.querySelector('textarea') === null")).toBe(true);
  await window.click('//input[@class="cell-box"]');
  display.xdotool("key", "ctrl+v");
  await window.shows(".sheet-bar", "4 cells are changed");
  await window.press("Preview");
  await window.press("Apply to 2");
  await window.shows("main", "2 objects were changed");
  expect(workspace.run("list", "offering", "--where", "code:B-1")).toContain("Beta");
});
