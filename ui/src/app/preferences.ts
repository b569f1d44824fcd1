import { rememberedStore } from "../lib/store";

export const LANGUAGES: readonly string[] = ["en", "de"];
export const THEMES = ["light", "dark", "system"] as const;

export interface Preferences {
  language: string;
  theme: (typeof THEMES)[number];
  /** Speech input can trigger shortcuts of one letter by accident, so they can be switched off (WCAG 2.1.4). */
  letterKeys: boolean;
}

export const preferences = rememberedStore<Preferences>(localStorage, "offerloom.preferences", {
  language: navigator.languages.map((tag) => tag.slice(0, 2)).find((code) => LANGUAGES.includes(code)) ?? "en",
  theme: "system",
  letterKeys: true,
});

export function prefer(change: Partial<Preferences>): void {
  preferences.set({ ...preferences.get(), ...change });
}

/** The system's regional form of a language, such as en-GB, which decides how numbers and dates look. */
export function localeFor(language: string): string {
  return navigator.languages.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag)) ?? language;
}

export function watchTheme(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const { theme } = preferences.get();
    const system = systemDark.matches ? "dark" : "light";
    document.documentElement.dataset.theme = theme === "system" ? system : theme;
  };
  apply();
  preferences.subscribe(apply);
  systemDark.addEventListener("change", apply);
}
