/** The themes in `themes/`. */
import type { Corners, Density, Font, Layout } from "../api/generated";

export const MODES = ["light", "dark"] as const;
export type ModeName = (typeof MODES)[number];

export type Token = keyof typeof import("../../../themes/offerloom/theme.json")["light"];
export type Colours = Record<Token, string>;

/** The level of WCAG that a theme's colours are held to. */
export type Level = "AA" | "AAA";

export interface Shipped extends Record<ModeName, Colours> {
  font: Font;
  text_size: number;
  density: Density;
  corners: Corners;
  layout: Layout;
  contrast: Level;
  /** In place of those in kit/tokens.css. */
  tokens: Record<string, string>;
}

export const BASES = ["offerloom", "signal", "dune", "contrast"] as const;

const files = import.meta.glob<Shipped>("../../../themes/*/theme.json", { import: "default", eager: true });
const images = import.meta.glob<string>("../../../themes/*/*.svg", { query: "?url", import: "default", eager: true });

/** A newer server may name a theme that this program lacks. That one looks like the standard theme. */
function inFolder<T>(found: Record<string, T>, base: string, names: string[]): T {
  const paths = [base, BASES[0]].flatMap((folder) => names.map((name) => `../../../themes/${folder}/${name}`));
  const file = paths.map((path) => found[path]).find((one) => one !== undefined);
  if (file === undefined) throw new Error(`The standard theme has no ${names.join(" or ")}`);
  return file;
}

export function shipped(base: string): Shipped {
  return inFolder(files, base, ["theme.json"]);
}

export function shippedLogo(base: string, mode: ModeName): string {
  return inFolder(images, base, [`logo-${mode}.svg`, "logo.svg"]);
}

export function shippedSignInImage(base: string): string | undefined {
  return images[`../../../themes/${base}/sign-in.svg`];
}
