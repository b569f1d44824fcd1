/** Which colours meet on screen, and whether they can be told apart. */
import { contrast } from "./colour";
import type { Colours, Level, Token } from "./shipped";

export const TEXT_RATIO: Record<Level, number> = { AA: 4.5, AAA: 7 };
export const SHAPE_RATIO = 3;

export const GROUNDS: Token[] = ["surface", "canvas", "surface-sunken", "surface-raised", "hover"];
const WASHES: Token[] = ["accent-wash", "good-wash", "warn-wash", "bad-wash"];

const TEXTS: [Token, Token[]][] = [
  ["ink", [...GROUNDS, "selected", ...WASHES]],
  ["ink-soft", [...GROUNDS, "selected"]],
  ["ink-muted", [...GROUNDS, "selected", ...WASHES]],
  ["accent-ink", [...GROUNDS, "accent-wash"]],
  ["on-accent", ["accent", "accent-hover"]],
  ["on-frame", ["frame"]],
  ["good-ink", ["surface", "good-wash"]],
  ["warn-ink", ["surface", "warn-wash"]],
  ["bad-ink", ["surface", "bad-wash"]],
];
const SHAPES: [Token, Token[]][] = [
  ["accent", ["surface"]],
  ["line-input", ["surface"]],
];

export interface PoorPair {
  ink: Token;
  ground: Token;
  ratio: number;
  needed: number;
}

/** The worst come first. */
export function poorPairs(colours: Colours, level: Level): PoorPair[] {
  const measure = (pairs: [Token, Token[]][], needed: number): PoorPair[] =>
    pairs.flatMap(([ink, grounds]) =>
      grounds.map((ground) => ({ ink, ground, needed, ratio: contrast(colours[ink], colours[ground]) })),
    );
  return [...measure(TEXTS, TEXT_RATIO[level]), ...measure(SHAPES, SHAPE_RATIO)]
    .filter(({ ratio, needed }) => ratio < needed)
    .sort((a, b) => a.ratio - b.ratio);
}
