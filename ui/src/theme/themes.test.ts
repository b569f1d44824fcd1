import { expect, test } from "vitest";
import core from "../../../crates/domain/src/theme/mod.rs?raw";
import { contrast, parseColour } from "./colour";
import { poorPairs, TEXT_RATIO } from "./contrast";
import { withBase, withColours, withMainColour } from "./recolour";
import { type Look, plainTheme, resolve, rowHeight, withHighContrast } from "./resolve";
import { BASES, MODES, shipped } from "./shipped";
import { shades } from "./variables";

const folders = Object.keys(import.meta.glob("../../../themes/*/theme.json")).map((path) => path.split("/").at(-2));
const everyLook = BASES.flatMap((base) => MODES.map((mode) => [base, mode] as const));
const STEPS = ["00", "55", "aa", "ff"];
const SPECTRUM = STEPS.flatMap((red) => STEPS.flatMap((green) => STEPS.map((blue) => `#${red}${green}${blue}`)));

function listInCore(name: string): string[] {
  const list = new RegExp(`const ${name}: .*? = \\[(.*?)\\];`, "s").exec(core)?.[1] ?? "";
  return [...list.matchAll(/"(.+?)"/g)].map(([, item]) => item ?? "");
}

function weakestOnFrame(look: Look): number {
  const all: Record<string, string> = { ...look.colours, ...shades(look) };
  const pairs = ["on-frame", "frame-soft", "frame-muted"].flatMap((ink) => [
    [ink, "frame"],
    [ink, "frame-selected"],
  ]);
  pairs.push(["on-frame-count", "frame-count"], ["on-bad", "bad-solid"]);
  return Math.min(...pairs.map(([ink = "", ground = ""]) => contrast(all[ink] ?? "", all[ground] ?? "")));
}

test("the folders are the themes that the core knows", () => {
  expect(BASES).toEqual(listInCore("SHIPPED"));
  expect(folders.sort()).toEqual([...BASES].sort());
  expect(shipped("contrast").contrast).toBe("AAA");
});

test.each(everyLook)("%s in %s has the core's tokens, and enough contrast", (base, mode) => {
  const look = resolve(plainTheme(base), mode);
  expect(Object.keys(look.colours)).toEqual(listInCore("COLOURS"));
  expect(Object.values(look.colours).filter((colour) => parseColour(colour) !== colour)).toEqual([]);
  expect(poorPairs(look.colours, look.contrast)).toEqual([]);
  expect(weakestOnFrame(look)).toBeGreaterThanOrEqual(TEXT_RATIO[look.contrast]);
});

test("contrast is measured as WCAG does", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54, 2);
});

test("a colour is read as people copy it", () => {
  const read = [" 1A73E8 ", "#f0a", "#12345", "red", "url(a)"].map(parseColour);
  expect(read).toEqual(["#1a73e8", "#ff00aa", undefined, undefined, undefined]);
});

test.each(["offerloom", "signal", "dune"])("on %s, all text is legible with any accent and any frame", (base) => {
  for (const colour of SPECTRUM) {
    const theme = withMainColour(withMainColour(plainTheme(base), "light", "accent", colour), "light", "frame", colour);
    for (const mode of MODES) {
      const look = resolve(theme, mode);
      // The chosen colour itself may be too pale for the page. That is for the editor to say.
      const poor = poorPairs(look.colours, "AA").filter(({ ink }) => !(ink === "accent" && mode === "light"));
      expect(poor, colour).toEqual([]);
      expect(weakestOnFrame(look), colour).toBeGreaterThanOrEqual(4.5);
    }
  }
});

test("dark mode follows light mode until it has a colour of its own", () => {
  const green = withMainColour(plainTheme("offerloom"), "light", "accent", "#006644");
  expect(withMainColour(green, "light", "accent", "#aa2200").dark).not.toEqual(green.dark);
  expect(withMainColour(green, "light", "accent", undefined)).toEqual(plainTheme("offerloom"));
  const own = withMainColour(green, "dark", "accent", "#88ffcc");
  expect(withMainColour(own, "light", "accent", "#aa2200").dark).toEqual(own.dark);
});

test("another base gets its own shades of the accent, except those that were set by hand", () => {
  const green = (base: string) => withMainColour(plainTheme(base), "light", "accent", "#006644");
  const moved = withBase(withColours(green("offerloom"), "light", { "accent-ink": "#003322" }), "dune");
  expect(moved.light.colours).toEqual({ ...green("dune").light.colours, "accent-ink": "#003322" });
});

test("links stay legible when the background is chosen after the accent", () => {
  const yellow = withMainColour(plainTheme("offerloom"), "light", "accent", "#ffcc00");
  const { colours } = resolve(withMainColour(yellow, "light", "canvas", "#dddddd"), "light");
  expect(contrast(colours["accent-ink"], colours.canvas)).toBeGreaterThanOrEqual(4.5);
});

test("what a theme leaves out comes from its base, and dark images from light", () => {
  const theme = { ...plainTheme("signal"), corners: "square" as const, light: { colours: {}, logo: "data:a" } };
  expect(resolve(theme, "dark")).toMatchObject({ layout: "tabs", corners: "square", logo: "data:a" });
  expect(resolve(plainTheme("of-a-newer-server"), "light")).toEqual(resolve(plainTheme("offerloom"), "light"));
});

test("a user's high contrast keeps the tenant's name, layout and larger text", () => {
  const look = withHighContrast(resolve({ ...plainTheme("signal"), title: "Funk", text_size: 130 }, "dark"));
  expect(look).toMatchObject({ title: "Funk", layout: "tabs", text_size: 130, colours: shipped("contrast").dark });
});

test("rows grow with the density and the text", () => {
  const look = resolve(plainTheme("offerloom"), "light");
  const looks: Look[] = [{ ...look, density: "compact", text_size: 85 }, look, { ...look, text_size: 150 }];
  expect(looks.map(rowHeight)).toEqual([27, 38, 57]);
});
