/** Arithmetic on colours, which are written `#rrggbb`. */

export const WHITE = "#ffffff";
export const BLACK = "#000000";

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}

/** Reads a colour as it is copied from a style guide: with or without `#`, in three or six digits. */
export function parseColour(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

/** Goes `share` of the way from one colour to the other. */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + ((target[index] ?? 0) - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function luminance(colour: string): number {
  const [red = 0, green = 0, blue = 0] = channels(colour)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The ratio of WCAG, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

/** White or black, whichever reads better on `ground`. */
export function inkFor(ground: string): string {
  return contrast(WHITE, ground) >= contrast(BLACK, ground) ? WHITE : BLACK;
}

/** Moves `colour` towards `limit`, no further than it takes to stand out from every ground by `ratio`. */
export function legible(colour: string, limit: string, grounds: string[], ratio: number): string {
  for (let percent = 0; percent < 100; percent += 2) {
    const moved = mix(colour, limit, percent / 100);
    if (grounds.every((ground) => contrast(moved, ground) >= ratio)) return moved;
  }
  return limit;
}
