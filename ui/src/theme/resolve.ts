import type { Density, Theme } from "../api/generated";
import { type Colours, type ModeName, type Shipped, shipped, shippedLogo, shippedSignInImage } from "./shipped";

/** A theme in one mode, with nothing left out. */
export interface Look extends Omit<Shipped, ModeName> {
  mode: ModeName;
  colours: Colours;
  logo: string;
  signInImage?: string;
  /** Labels. */
  title?: string;
  signInHeading?: string;
  signInText?: string;
}

export const DENSITIES: Record<Density, number> = { compact: 0.85, regular: 1, roomy: 1.125 };
const ROW_PIXELS = 38;

export function plainTheme(base: string): Theme {
  return { base, light: { colours: {} }, dark: { colours: {} } };
}

export function resolve(theme: Theme, mode: ModeName): Look {
  const base = shipped(theme.base);
  return {
    mode,
    font: theme.font ?? base.font,
    text_size: theme.text_size ?? base.text_size,
    density: theme.density ?? base.density,
    corners: theme.corners ?? base.corners,
    layout: theme.layout ?? base.layout,
    contrast: base.contrast,
    tokens: base.tokens,
    colours: { ...base[mode], ...theme[mode].colours },
    logo: theme[mode].logo ?? theme.light.logo ?? shippedLogo(theme.base, mode),
    signInImage: theme[mode].sign_in_image ?? theme.light.sign_in_image ?? shippedSignInImage(theme.base),
    title: theme.title ?? undefined,
    signInHeading: theme.sign_in_heading ?? undefined,
    signInText: theme.sign_in_text ?? undefined,
  };
}

/** One user's high contrast. Everything stays in its place, and the tenant keeps its name and logo. */
export function withHighContrast(look: Look): Look {
  const { colours, font, tokens, contrast, text_size } = resolve(plainTheme("contrast"), look.mode);
  return { ...look, colours, font, tokens, contrast, text_size: Math.max(text_size, look.text_size) };
}

/** In whole pixels, since a virtualised list places its rows by multiplying. */
export function rowHeight({ density, text_size }: Look): number {
  return Math.round((ROW_PIXELS * DENSITIES[density] * text_size) / 100);
}
