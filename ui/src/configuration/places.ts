/** The place of a problem in a definition, in the words that its editors use. */
import type { Definition } from "../api/generated";
import type { Format } from "../i18n/format";

type Node = Record<string, unknown>;

const PARTS: Record<string, string> = { types: "ui-settings-model", roles: "ui-user-roles" };

/** The properties that have a control of their own. */
const PROPERTIES: Record<string, string> = {
  label: "ui-model-label",
  name: "ui-model-key",
  plural: "ui-model-type-plural",
  code_prefix: "ui-model-type-prefix",
  checklist: "ui-model-checklist",
  columns: "ui-screens-columns",
  filters: "ui-screens-filters",
  preview: "ui-screens-part-customer",
  widget: "ui-screens-widget",
  shown_if: "ui-screens-if",
  kind: "ui-model-kind",
  help: "ui-model-help",
  unique: "ui-model-unique",
  min: "ui-model-min",
  max: "ui-model-max",
  pattern: "ui-model-pattern",
  default: "ui-model-default",
  not_before: "ui-model-not-before",
  choices: "ui-model-choices",
  replaces: "ui-model-replaces",
  units: "ui-model-units",
  target: "ui-model-link-target",
  split_on: "ui-model-extract-split",
};

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

function step(node: unknown, key: string): unknown {
  if (!Array.isArray(node)) return isNode(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  if (key.startsWith("[")) return node[Number(key.slice(1, -1))];
  return node.find((item) => isNode(item) && [item.name, item.value, item.action, item.tag].includes(key));
}

/** From the part down to the control. The steps that only the files have are left out. */
export function placeWords({ t, language }: Format, definition: Definition, path: string): string[] {
  const [part = "", ...keys] = path.replaceAll("[", ".[").split(".");
  if (!Object.hasOwn(definition, part)) return [];
  // A type holds its screen, but another editor arranges it.
  const isScreen = part === "types" && keys[1] === "screen";
  const words = [t(isScreen ? "ui-settings-screens" : (PARTS[part] ?? `part-${part}`))];
  if (part === "messages") {
    const [tag, ...text] = keys;
    // Intl refuses a malformed tag, which may be the very problem.
    const named = tag && /^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) ? language(tag) : tag;
    return [...words, named ?? "", text.join(".")].filter(Boolean);
  }
  const roleName = (name: string): string =>
    t(definition.roles.find((role) => role.name === name)?.label ?? `role-${name}`);
  let [node, parent]: [unknown, string] = [step(definition, part), part];
  let type = part === "types" ? step(definition.types, keys[0] ?? "") : undefined;
  for (const key of keys) {
    const next = step(node, key);
    if (parent === "screens") type = step(definition.types, key);
    const member = parent === "styles" && (step(step(type, "fields"), key) ?? step(step(type, "links"), key));
    const named = parent === "screens" ? type : member || (Array.isArray(node) && next);
    const [label, action] = [step(named, "label"), step(named, "action")];
    if (parent === "role_screens" || (parent === part && part === "roles" && next)) words.push(roleName(key));
    else if (typeof label === "string" && label) words.push(t(label, { count: 2 }));
    else if (typeof action === "string") words.push(t(`action-${action}`));
    else if (key.startsWith("[")) words.push(t("ui-draft-item", { number: Number(key.slice(1, -1)) + 1 }));
    else if (!Array.isArray(node) && Object.hasOwn(PROPERTIES, key)) words.push(t(PROPERTIES[key] ?? key));
    [node, parent] = [next, key];
  }
  return words;
}
