import { expect, test } from "vitest";
import { latinKey } from "./keys";

test.each([
  ["Arabic", "س", "KeyS", 83, false, "s"],
  ["Arabic", "~", "KeyZ", 90, true, "z"],
  ["Arabic", "ظ", "Slash", 191, false, "/"],
  ["Arabic", "؟", "Slash", 191, true, "?"],
  ["French", "a", "KeyQ", 65, false, "a"],
  ["French", "?", "KeyM", 188, true, "?"],
  ["French", "§", "Slash", 223, true, "§"],
  ["German", "Z", "KeyY", 90, true, "z"],
  ["Dvorak", ";", "KeyZ", 186, false, ";"],
  ["any", "Enter", "Enter", 13, false, "enter"],
])("on the %s layout, %s is read for a shortcut", (_, key, code, keyCode, shiftKey, expected) => {
  expect(latinKey({ key, code, keyCode, shiftKey })).toBe(expected);
});
