/** Changes to the types of a draft. The core makes screens, roles and rules follow when it is applied. */
import type { Definition, Field, Link, ObjectType, RoleScreens } from "../api/generated";
import { membersOf } from "../model/definitions";
import { freeKey } from "../settings/declaredName";
import { hasChoices, isText, lean, type Member, named, removedFrom, takenIn } from "./members";
import { suited } from "./options";

const DESCRIPTION: Field = {
  name: "description",
  label: "field-description",
  kind: "translatable_text",
  multiline: true,
};

/** In the place of the one called `name`, or else at the end. */
export function put<T extends { name: string }>(list: T[], name: string | undefined, item: T): T[] {
  return named(list, name) ? list.map((old) => (old.name === name ? item : old)) : [...list, item];
}

function without<T extends { name: string }>(list: T[], name: string): T[] {
  return list.filter((item) => item.name !== name);
}

/** Back where it was among those in force. */
export function putBack<T extends { name: string; was?: string | null }>(list: T[], inForce: T[], item: T): T[] {
  const earlier = inForce.slice(0, inForce.indexOf(item)).map(({ name }) => name);
  const at = list.findLastIndex(({ name, was }) => earlier.includes(name) || earlier.includes(was ?? "")) + 1;
  return [...list.slice(0, at), item, ...list.slice(at)];
}

/** The drafted members, with the removed ones where they were. */
export function withRemoved<T extends Member>(drafted: T[], inForce: T[] = []): T[] {
  return removedFrom(inForce, drafted).reduce((list, gone) => putBack(list, inForce, gone), drafted);
}

export function moved<T>(list: T[], from: number, to: number): T[] {
  const next = [...list];
  next.splice(to, 0, ...next.splice(from, 1));
  return next;
}

function datesFollow(fields: Field[], from: string, to: Field | undefined): Field[] {
  const not_before = to?.kind === "date" ? to.name : undefined;
  return fields.map((field) => (field.not_before === from ? lean({ ...field, not_before }) : field));
}

function checklistFollows(type: ObjectType, from: string, to: string | undefined): ObjectType {
  const checklist = type.checklist.flatMap((item) => {
    const any_of = [...new Set(item.any_of.flatMap((name) => (name === from ? (to ?? []) : name)))];
    return any_of.length > 0 ? { ...item, any_of } : [];
  });
  return { ...type, checklist };
}

/** The fields of a type, or the columns of its child records `parent`. */
export function fieldsAt(type: ObjectType | undefined, parent?: Pick<Field, "name">): Field[] {
  return (parent ? named(type?.fields, parent.name)?.fields : type?.fields) ?? [];
}

export function withFieldsAt(type: ObjectType, parent: Field | undefined, fields: Field[]): ObjectType {
  return { ...type, fields: parent ? put(type.fields, parent.name, { ...parent, fields }) : fields };
}

/** Adds a field if `name` is undefined, removes it if `field` is, and otherwise replaces it. */
export function withField(type: ObjectType, parent: Field | undefined, name?: string, field?: Field): ObjectType {
  const before = fieldsAt(type, parent);
  const fields = field ? put(before, name, lean(field)) : without(before, name ?? "");
  const next = withFieldsAt(type, parent, name ? datesFollow(fields, name, field) : fields);
  return name && !parent ? checklistFollows(next, name, field?.name) : next;
}

/** As `withField`. */
export function withLink(type: ObjectType, name?: string, link?: Link): ObjectType {
  const next = { ...type, links: link ? put(type.links, name, lean(link)) : without(type.links, name ?? "") };
  return name ? checklistFollows(next, name, link?.name) : next;
}

/** The checklist gets back what it lost with `member`. */
function checklistRestored(type: ObjectType, inForce: ObjectType, member: string): ObjectType {
  const [checklist, members] = [[...type.checklist], membersOf(type)];
  inForce.checklist.forEach((old, index) => {
    if (!old.any_of.includes(member)) return;
    const at = checklist.findIndex(({ label }) => label === old.label);
    const own = checklist[at];
    const any_of = [...new Set([...old.any_of, ...(own?.any_of ?? [])])].filter((name) => members.includes(name));
    if (own) checklist[at] = { ...own, any_of };
    else checklist.splice(index, 0, { ...old, any_of });
  });
  return { ...type, checklist };
}

/** Takes back the removal of a field, or its turning into a link. */
export function withFieldRestored(type: ObjectType, inForce: ObjectType, field: Field): ObjectType {
  const heir = type.links.find(({ was }) => was === field.name);
  const kept = heir && named(inForce.links, heir.name) && { ...heir, was: undefined, split_on: undefined };
  const next = heir ? withLink(kept ? type : checklistFollows(type, heir.name, field.name), heir.name, kept) : type;
  return checklistRestored({ ...next, fields: putBack(next.fields, inForce.fields, field) }, inForce, field.name);
}

export function withLinkRestored(type: ObjectType, inForce: ObjectType, link: Link): ObjectType {
  return checklistRestored({ ...type, links: putBack(type.links, inForce.links, link) }, inForce, link.name);
}

export function prefixFor(key: string): string {
  return key.replaceAll("_", "").slice(0, 3).toUpperCase();
}

/** A type with nothing but what every type has, taken from `model`, which is any type in force. */
export function blankType(model: ObjectType | undefined): ObjectType {
  const common = ["name", "code"].flatMap((name) => named(model?.fields, name) ?? []);
  const plain = common.map((field) => lean({ ...field, label: `field-${field.name}`, help: null, default: null }));
  return {
    name: "",
    label: "",
    plural: "",
    code_prefix: "",
    fields: [...plain, DESCRIPTION],
    links: [],
    checklist: [],
    screen: { icon: "box", group: "group-catalogue", columns: [], filters: [], preview: [], sections: [] },
  };
}

/** A role's own screen is a copy that has the icon too, and no editor changes it there. */
export function withIconFollowing(all: Definition["role_screens"], type: ObjectType, icon: string): typeof all {
  const follow = (own: RoleScreens): RoleScreens => {
    const screen = own.screens[type.name];
    return screen?.icon === type.screen.icon
      ? { ...own, screens: { ...own.screens, [type.name]: { ...screen, icon } } }
      : own;
  };
  return Object.fromEntries(Object.entries(all).map(([role, own]) => [role, follow(own)]));
}

/** The links that lead to it go too. */
export function withoutType(types: ObjectType[], name: string): ObjectType[] {
  return without(types, name).map((type) =>
    type.links.filter(({ target }) => target === name).reduce((rest, link) => withLink(rest, link.name), type),
  );
}

export function withTypeRestored(types: ObjectType[], inForce: ObjectType[], type: ObjectType): ObjectType[] {
  const all = putBack(types, inForce, type);
  return all.map((own) => {
    const old = named(inForce, own.name);
    const lost = old?.links.filter(({ name, target }) => target === type.name && !named(own.links, name)) ?? [];
    const next = lost.reduce((so, link) => withLinkRestored(so, old ?? so, link), own);
    return { ...next, links: next.links.filter(({ target }) => named(all, target)) };
  });
}

/** The field gives way to `link`, which may be one that the type has, and which takes over its values. */
export function withExtracted(type: ObjectType, field: Field, origin: Field, link: Link): ObjectType {
  const { checklist } = checklistFollows(type, field.name, link.name);
  const next = { ...withField(type, undefined, field.name), checklist };
  return withLink(next, link.name, { ...link, was: origin.name });
}

/** A new field that gets the values of `source` through the link `origin`. Limits that copies may break are dropped. */
export function foldedField(origin: Link, source: Field, name: string, label: string): Field {
  const copy = { ...source, name, label, was: `${origin.name}.${source.name}` };
  const free = { ...copy, required: false, unique: false, default: undefined, not_before: undefined };
  if (origin.single) return lean(free);
  const kind = hasChoices(source) ? "multi_choice" : isText(source) ? source.kind : "text";
  return lean(suited({ ...free, kind, pattern: undefined }));
}

interface Fold {
  link: Link;
  origin: Link;
  /** Fields of the target, each with the label of its copy. */
  copies: [Field, string][];
  keepsLink: boolean;
}

export function withFolded(type: ObjectType, inForce: ObjectType, fold: Fold): ObjectType {
  const { link, origin, copies, keepsLink } = fold;
  const fields = [...type.fields];
  for (const [source, label] of copies) {
    const name = freeKey(`${origin.name} ${source.name}`, "field", takenIn({ ...type, fields }, inForce));
    fields.push(foldedField(origin, source, name, label));
  }
  const next = { ...type, fields };
  return keepsLink ? next : withLink(checklistFollows(next, link.name, fields[type.fields.length]?.name), link.name);
}

/** With its form as the core will make it follow, for the preview. */
export function withScreenFollowing(type: ObjectType): ObjectType {
  const members: Member[] = [...type.fields, ...type.links];
  const heirOf = (name: string): string | undefined =>
    (named(members, name) ?? members.find(({ was }) => was?.split(".")[0] === name))?.name;
  const placed = new Set<string>();
  const follow = (names: string[] = []): string[] =>
    names.flatMap((name) => heirOf(name) ?? []).filter((name) => !placed.has(name) && placed.add(name));
  const hidden = follow(type.screen.hidden);
  const sections = type.screen.sections.map((section) => ({ ...section, items: follow(section.items) }));
  return { ...type, screen: { ...type.screen, hidden, sections } };
}
