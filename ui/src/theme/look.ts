import { createStore, rememberedStore, type Store, useStore } from "../lib/store";
import { type Look, plainTheme, resolve, rowHeight } from "./resolve";
import { BASES } from "./shipped";

/** What is on screen: the tenant's theme, as this user has chosen to see it. */
export const look: Store<Look> = createStore(resolve(plainTheme(BASES[0]), "light"));

/** Left out, the system decides. */
export const contrastChoice = rememberedStore<{ high?: boolean }>(localStorage, "offerloom.contrast", {});

export const systemContrast: MediaQueryList = matchMedia("(prefers-contrast: more)");

export function wantsHighContrast(): boolean {
  return contrastChoice.get().high ?? systemContrast.matches;
}

export function useLook(): Look {
  return useStore(look);
}

export function useRowHeight(): number {
  return rowHeight(useLook());
}
