import { rememberedStore } from "../lib/store";

export const THEMES = ["light", "dark", "system"] as const;

export interface Preferences {
  /** Without one, the tenant or the system decides. */
  language?: string;
  theme: (typeof THEMES)[number];
  /** Speech input can trigger shortcuts of one letter by accident, so they can be switched off (WCAG 2.1.4). */
  letterKeys: boolean;
}

export const preferences = rememberedStore<Preferences>(localStorage, "offerloom.preferences", {
  theme: "system",
  letterKeys: true,
});

export function prefer(change: Partial<Preferences>): void {
  preferences.set({ ...preferences.get(), ...change });
}
