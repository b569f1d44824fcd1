/** What the style sheets get of a look. */
import { contrast, inkFor, legible, mix } from "./colour";
import { SHAPE_RATIO, TEXT_RATIO } from "./contrast";
import { DENSITIES, type Look } from "./resolve";

/** Shades that follow from the tokens, and are legible whenever those are. */
export function shades({ colours, contrast: level, mode }: Look): Record<string, string> {
  const { frame, "on-frame": ink, accent, "accent-ink": accentInk } = colours;
  const ratio = TEXT_RATIO[level];
  const tinted = mix(frame, ink, mode === "light" && frame === colours.canvas ? 0.06 : 0.12);
  // Where the text has no contrast to spare, the current place is shaded away from it instead.
  const selected = contrast(ink, tinted) >= ratio + 1 ? tinted : mix(frame, inkFor(ink), 0.24);
  const faded = (share: number): string => legible(mix(ink, frame, share), ink, [frame, selected], ratio);
  const accentShows = contrast(accent, frame) >= SHAPE_RATIO;
  return {
    "frame-selected": selected,
    "frame-soft": faded(0.19),
    "frame-muted": faded(0.33),
    "frame-accent": contrast(accentInk, selected) >= SHAPE_RATIO ? accentInk : ink,
    "frame-count": accentShows ? accent : ink,
    "on-frame-count": accentShows ? colours["on-accent"] : frame,
    "on-bad": inkFor(colours["bad-solid"]),
  };
}

export function variables(look: Look): Record<string, string> {
  const all = { ...look.tokens, ...look.colours, ...shades(look), density: String(DENSITIES[look.density]) };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [`--${name}`, value]));
}

export function attributes({ mode, font, corners }: Look): Record<string, string> {
  return { "data-theme": mode, "data-font": font, "data-corners": corners };
}

/** A frame in the colour of the background needs no gap beside the page. */
export function frameKind({ colours }: Look): "solid" | "plain" {
  return colours.frame.toLowerCase() === colours.canvas.toLowerCase() ? "plain" : "solid";
}
