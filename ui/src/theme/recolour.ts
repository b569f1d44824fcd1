/** Choosing one of the main colours settles the shades that go with it. */
import type { Theme } from "../api/generated";
import { BLACK, inkFor, legible, mix } from "./colour";
import { GROUNDS, SHAPE_RATIO, TEXT_RATIO } from "./contrast";
import { type Look, resolve } from "./resolve";
import { type Colours, MODES, type ModeName, type Token } from "./shipped";

export const MAIN_COLOURS = ["accent", "frame", "canvas"] as const satisfies Token[];
export type MainColour = (typeof MAIN_COLOURS)[number];

function family(token: MainColour, colour: string, { colours, contrast, mode }: Look): Partial<Colours> {
  if (token === "canvas") return { canvas: colour };
  const ink = inkFor(colour);
  if (token === "frame") return { frame: colour, "on-frame": ink };
  const ratio = TEXT_RATIO[contrast];
  const tint = mix(colours.surface, colour, mode === "light" ? 0.1 : 0.18);
  const wash = legible(tint, colours.surface, [colours["ink-muted"]], ratio);
  return {
    accent: colour,
    // Away from the text on it, which can then only gain.
    "accent-hover": mix(colour, inkFor(ink), 0.14),
    "accent-wash": wash,
    "accent-ink": legible(colour, inkFor(colours.surface), [wash, ...GROUNDS.map((name) => colours[name])], ratio),
    "on-accent": ink,
  };
}

/** The colour for dark mode that suits one chosen for light mode. */
function darkTwin(token: MainColour, colour: string, { colours }: Look): string {
  if (token === "accent") return legible(colour, inkFor(colours.surface), [colours.surface], SHAPE_RATIO + 1);
  return token === "frame" && inkFor(colour) !== BLACK ? mix(colour, BLACK, 0.4) : mix("#101012", colour, 0.04);
}

/** Sets tokens, or without a value gives them back to the base theme. */
export function withColours(theme: Theme, mode: ModeName, changes: Record<string, string | undefined>): Theme {
  const entries = Object.entries({ ...theme[mode].colours, ...changes });
  const colours = Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
  return { ...theme, [mode]: { ...theme[mode], colours } };
}

function withFamily(theme: Theme, mode: ModeName, token: MainColour, colour: string | undefined): Theme {
  const members = family(token, colour ?? BLACK, resolve(theme, mode));
  const changes = colour ? members : Object.fromEntries(Object.keys(members).map((name) => [name, undefined]));
  return withColours(theme, mode, changes);
}

/** The accent's shades depend on what lies behind them. Those that were not set by hand follow a change of that. */
function reshaded(before: Theme, after: Theme): Theme {
  return MODES.reduce((theme, mode) => {
    const own = before[mode].colours;
    if (!own.accent) return theme;
    const derived = family("accent", own.accent, resolve(before, mode));
    const shades = Object.entries(family("accent", own.accent, resolve(after, mode)));
    return withColours(
      theme,
      mode,
      Object.fromEntries(shades.filter(([name]) => own[name] === derived[name as Token])),
    );
  }, after);
}

/** Dark mode follows light mode until it is given a colour of its own. */
export function withMainColour(theme: Theme, mode: ModeName, token: MainColour, colour: string | undefined): Theme {
  const twin = (light: string | undefined): string | undefined =>
    light && darkTwin(token, light, resolve(theme, "dark"));
  const dark = theme.dark.colours[token];
  const follows = mode === "light" && (dark === undefined || dark === twin(theme.light.colours[token]));
  const changed = withFamily(theme, mode, token, colour);
  const both = follows ? withFamily(changed, "dark", token, twin(colour)) : changed;
  return token === "canvas" ? reshaded(theme, both) : both;
}

export function withBase(theme: Theme, base: string): Theme {
  return reshaded(theme, { ...theme, base });
}
