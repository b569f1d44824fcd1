import { expect, test } from "vitest";
import type { Definition } from "../api/generated";
import { testFormat } from "../i18n/testFormat";
import { placeWords } from "./places";

const format = testFormat("en");
const t: typeof format.t = (id, args) => format.t(id, args).replace(/^\?/, "");
const definition = {
  types: [{ name: "site", label: "Site", fields: [{ name: "label", label: "Sticker" }], checklist: [{ label: "" }] }],
  roles: [{ name: "clerk", label: "Clerk" }],
  role_screens: { clerk: { screens: { site: { styles: { label: {} } } } } },
  messages: {},
} as unknown as Definition;

test.each([
  ["types.site.fields.label.max", ["Model", "Site", "Sticker", "Maximum"]],
  ["types.site.checklist[0].label", ["Model", "Site", "Checklist", "No. 1", "Label"]],
  ["role_screens.clerk.screens.site.styles.label.widget", ["Screens of roles", "Clerk", "Site", "Sticker", "Control"]],
  ["types.site.screen.styles.label.shown_if.values", ["Screens", "Site", "Sticker", "Show only if"]],
  ["messages.de.Mr. Right", ["Texts", "German", "Mr. Right"]],
  ["comment", []],
])("%s is put in words", (path, words) => expect(placeWords({ ...format, t }, definition, path)).toEqual(words));
