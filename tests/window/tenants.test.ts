import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { test } from "../support/desk";

test("the Arabic demo is mirrored, in its theme and with bundled fonts", async ({ desk }) => {
  const window = await desk.start();
  await window.click('//*[contains(@class, "other-demos")]//button[last()]');
  await window.shows("nav", "مراكز البيانات");
  const look = `await document.fonts.ready;
    const [nav, main] = ["nav", "main"].map((tag) => document.querySelector(tag).getBoundingClientRect());
    const fonts = [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family);
    return [document.documentElement.dir, nav.left > main.left, fonts.some((family) => family.includes("Arabic"))]`;
  await expect.poll(() => window.evaluate(look)).toEqual(["rtl", true, true]);
});

test("nothing in the lifecycle's diagram is positioned, which WebKit would draw in the wrong place", async ({
  desk,
}) => {
  const window = await desk.start();
  await window.evaluate("location.hash = '#/settings?tab=workflow'");
  await window.shows(".flow-label", "Submit");
  const positions = `const parts = [...document.querySelectorAll("foreignObject *")];
    return [...new Set(parts.map((part) => getComputedStyle(part).position))]`;
  expect(await window.evaluate(positions)).toEqual(["static"]);
});

test("the configuration is exported to where the user says", async ({ desk: { display, workspace, start } }) => {
  const window = await start();
  await window.press("Settings", "//nav");
  await window.click('//*[@role="tab"][normalize-space(.)="Versions and files"]');
  await window.click('//button[starts-with(normalize-space(.), "Export")]');
  const file = join(workspace.folder, "saved.zip");
  await display.chooseFile("^Save", file);
  await expect.poll(() => existsSync(file) && readFileSync(file, "latin1")).toContain("types/offering.json");
});
