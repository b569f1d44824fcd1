/** How the core will show a type once it is applied. Only previews need this, since a session has it done. */
import type { ObjectType, Screen, TypeView } from "../api/generated";
import { findField, findLink, isList, labelOf, membersOf } from "./definitions";

/** The screen with a place for every field and link that is not hidden. */
export function completed(type: ObjectType, screen: Screen): Screen {
  const placed = [...(screen.hidden ?? []), ...screen.sections.flatMap(({ items }) => items)];
  const loose = membersOf(type).filter((name) => !placed.includes(name));
  const large = loose.filter((name) => isList(findField(type, name)) || findLink(type, name)?.kind === "part");
  const [first = { label: "section-basics", items: [] }, ...others] = screen.sections;
  const sections = [
    { ...first, items: [...first.items, ...loose.filter((name) => !large.includes(name))] },
    ...others,
    ...large.map((name) => ({ label: labelOf(type, name), items: [name] })),
  ];
  return { ...screen, sections };
}

/** The type with the words of its screen on its fields and links. */
export function presented(type: ObjectType): TypeView {
  const style = (name: string) => type.screen.styles?.[name];
  return {
    definition: {
      ...type,
      screen: completed(type, type.screen),
      fields: type.fields.map((field) => ({
        ...field,
        label: style(field.name)?.label ?? field.label,
        help: style(field.name)?.help ?? field.help,
      })),
      links: type.links.map((link) => ({ ...link, label: style(link.name)?.label ?? link.label })),
    },
    read_only_fields: membersOf(type).filter((name) => style(name)?.read_only),
    can_create: false,
    can_see_history: false,
    visible_states: [],
  };
}
