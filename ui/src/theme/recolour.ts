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

/** Dark mode follows light mode until it is given a colour of its own. */
export function withMainColour(theme: Theme, mode: ModeName, token: MainColour, colour: string | undefined): Theme {
  const twin = (light: string | undefined): string | undefined =>
    light && darkTwin(token, light, resolve(theme, "dark"));
  const dark = theme.dark.colours[token];
  const follows = mode === "light" && (dark === undefined || dark === twin(theme.light.colours[token]));
  const changed = withFamily(theme, mode, token, colour);
  return follows ? withFamily(changed, "dark", token, twin(colour)) : changed;
}

/** Shades that were derived for the old base, and not touched since, are derived again for the new one. */
export function withBase(theme: Theme, base: string): Theme {
  return MODES.reduce(
    (next, mode) => {
      const own = theme[mode].colours;
      if (!own.accent) return next;
      const before = family("accent", own.accent, resolve(theme, mode));
      const after = Object.entries(family("accent", own.accent, resolve(next, mode)));
      return withColours(next, mode, Object.fromEntries(after.filter(([name]) => own[name] === before[name as Token])));
    },
    { ...theme, base },
  );
}
