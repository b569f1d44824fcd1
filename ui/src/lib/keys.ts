/** What a key means on keyboards that do not type Latin letters directly. */

/** WebKit ends a composition before it sends the key that ended it, and then only this code tells. */
const INPUT_METHOD = 229;

/** While an input method composes a word, Enter, Escape and the arrows are its own. No handler of the page gets them. */
export function leaveKeysToInputMethods(): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || event.keyCode === INPUT_METHOD) event.stopImmediatePropagation();
  };
  addEventListener("keydown", onKey, true);
}

const FIRST_NON_LATIN = "\u0370";

type Pressed = Pick<KeyboardEvent, "key" | "code" | "keyCode" | "shiftKey">;

/** The key in lower case. On a layout such as the Arabic one, it is the Latin key in the same place. */
export function latinKey({ key = "", code, keyCode, shiftKey }: Pressed): string {
  const letter = /^Key([A-Z])$/.exec(code)?.[1];
  // With Shift, such a layout has plain signs on some of its letter keys.
  const isForeign = key >= FIRST_NON_LATIN || (shiftKey && keyCode === letter?.charCodeAt(0));
  if (isForeign && code === "Slash") return shiftKey ? "?" : "/";
  return ((isForeign && letter) || key).toLowerCase();
}
