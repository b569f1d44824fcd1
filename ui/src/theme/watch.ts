import { appearance } from "../app/appearance";
import { preferences } from "../app/preferences";
import { contrastChoice, look, systemContrast, wantsHighContrast } from "./look";
import { type Look, plainTheme, resolve, withHighContrast } from "./resolve";
import { BASES } from "./shipped";
import { attributes, variables } from "./variables";

/** Goes through the CSSOM, which the content security policy allows. */
function paint(next: Look, before: Look): void {
  const root = document.documentElement;
  for (const name of Object.keys(before.tokens)) root.style.removeProperty(`--${name}`);
  for (const [name, value] of Object.entries(variables(next))) root.style.setProperty(name, value);
  for (const [name, value] of Object.entries(attributes(next))) root.setAttribute(name, value);
  root.style.setProperty("--text-size", String(next.text_size / 100));
  const icon = document.querySelector("link[rel=icon]");
  if (icon?.getAttribute("href") !== next.logo) icon?.setAttribute("href", next.logo);
}

/** Keeps the page in the tenant's theme, and in the mode and contrast that the user or their system asks for. */
export function watchTheme(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const chosen = preferences.get().theme;
    const mode = chosen === "light" || chosen === "dark" ? chosen : systemDark.matches ? "dark" : "light";
    const own = resolve(appearance.get()?.theme ?? plainTheme(BASES[0]), mode);
    const next = wantsHighContrast() ? withHighContrast(own) : own;
    paint(next, look.get());
    look.set(next);
  };
  apply();
  for (const store of [preferences, appearance, contrastChoice]) store.subscribe(apply);
  for (const query of [systemDark, systemContrast]) query.addEventListener("change", apply);
}
