import { expect, test } from "vitest";
import type { Data, Field, ObjectType, TypeView } from "../api/generated";
import { straysOf } from "../editor/strays";
import { fits } from "./fit";
import { contentLanguage } from "./language";
import { sectionsOf } from "./layout";
import { completed } from "./presented";
import { nameOf } from "./values";

const tier = { name: "tier", kind: "choice", choices: [{ value: "gold" }, { value: "tin" }] } as Field;
const ports = { name: "ports", label: "Ports", kind: "records", fields: [tier] } as Field;
const when = (field: string, ...values: string[]): object => ({ shown_if: { field, values } });
const type = {
  fields: [
    tier,
    ports,
    { name: "staffed", kind: "boolean" },
    ...["phone", "door", "notes"].map((name) => ({ name, kind: "text" })),
  ],
  links: [{ name: "site", kind: "reference" }],
  screen: {
    sections: [{ label: "A", items: ["tier", "staffed", "phone", "door", "site", "ports"] }],
    hidden: ["notes"],
    styles: { staffed: when("tier", "gold"), phone: when("staffed", "false"), door: when("site") },
  },
} as unknown as ObjectType;

function shown(values: Data, revealed: string[] = []): string {
  return sectionsOf(type, (slot) => values[slot], revealed)
    .map(({ items }) => items.join(" "))
    .join("|");
}

test("a condition follows choices, switches and links, and what it depends on has to be shown itself", () => {
  expect(shown({})).toBe("tier site ports|");
  expect(shown({ tier: "gold" })).toBe("tier staffed phone site ports|");
  expect(shown({ tier: "gold", staffed: true, "links.site": [{ id: "1" }] })).toBe("tier staffed door site ports|");
});

test("what is revealed is shown in its section, or else at the end", () => {
  const sections = [{ label: "A", items: ["tier"] }];
  expect(shown({}, ["door", "notes"])).toBe("tier door site ports|notes");
  expect(completed(type, { ...type.screen, sections }).sections).toEqual([
    { label: "A", items: ["tier", "staffed", "phone", "door", "site"] },
    { label: "Ports", items: ["ports"] },
  ]);
});

test("an edit is a stray once its field has gone, has another shape or is read-only", () => {
  expect([[{ tier: "gold" }], [{ tier: "lead" }], [{ speed: 1 }], "gold"].map((value) => fits(ports, value))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  const typed = {
    phone: "1",
    door: "2",
    gone: "3",
    staffed: "yes",
    "links.site": [],
    "links.phone": [],
    "translations.de.phone": "4",
  };
  const edits = Object.fromEntries(Object.entries(typed).map(([slot, value]) => [slot, { base: null, value }]));
  const view = { definition: type, read_only_fields: ["door"] } as TypeView;
  expect(straysOf(view, edits)).toEqual(["door", "gone", "staffed", "links.phone", "translations.de.phone"]);
});

test("a name is shown in the user's language where it has been translated", () => {
  const object = { data: { name: "Fibre" }, translations: { de: { name: "Glasfaser" } } };
  const names = ["de", "fr"].map((language) => {
    contentLanguage.set(language);
    return nameOf(object);
  });
  expect(names).toEqual(["Glasfaser", "Fibre"]);
});
