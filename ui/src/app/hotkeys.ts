import { useEffect, useEffectEvent } from "react";
import { latinKey } from "../lib/keys";
import { preferences } from "./preferences";

const isMac = /Mac/.test(navigator.userAgent);

/** The label of the key that `mod+` stands for, where it is a symbol in every language. */
export const MOD_SYMBOL: string | null = isMac ? "⌘" : null;

function combination(event: KeyboardEvent): string {
  const key = latinKey(event);
  if (!(isMac ? event.metaKey : event.ctrlKey)) return key;
  return event.shiftKey ? `mod+shift+${key}` : `mod+${key}`;
}

function isTyping({ target }: KeyboardEvent): boolean {
  const typed = "input:not([type=checkbox]), textarea, [data-typing], select, [role=spinbutton]";
  return target instanceof Element && target.closest(typed) !== null;
}

/** Binds keys such as `a` or `mod+s`. None fires under a dialog or menu or in a form with its own, and no letter while typing. */
export function useHotkeys(bindings: Record<string, (() => void) | false | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const keys = combination(event);
    const run = bindings[keys];
    if (!run || event.altKey || event.defaultPrevented || document.querySelector(".scrim, .popover")) return;
    if (event.target instanceof Element && event.target.closest("[data-own-keys]")) return;
    // A held key must not approve one item after another.
    if (!keys.startsWith("mod+") && (event.repeat || isTyping(event) || !preferences.get().letterKeys)) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, []);
}
