import type { NavigationGroup, ObjectType } from "../api/generated";

/** What navigation can list beside types. */
export const PAGES = ["@simulator", "@rule_check", "@import", "@translations"];

/** The group that Settings is always in. */
export const WORKSPACE = "ui-workspace";

/** For a tenant that has arranged none: every type under its screen's group. */
export function standardNavigation(types: ObjectType[]): NavigationGroup[] {
  const aids = types.filter(({ workbench }) => workbench).map(({ name }) => name);
  // Scenarios come from the simulator, so they follow it.
  const bench = new Set(["@simulator", ...aids.filter((name) => name === "scenario"), ...aids, "@rule_check"]);
  const entries = [
    ...types.filter(({ workbench }) => !workbench).map(({ name, screen }) => ({ name, group: screen.group })),
    ...[...bench].map((name) => ({ name, group: "group-rules" })),
    ...["@import", "@translations"].map((name) => ({ name, group: WORKSPACE })),
  ];
  return [...new Set(entries.map(({ group }) => group))].map((label) => ({
    label,
    items: entries.filter(({ group }) => group === label).map(({ name }) => name),
  }));
}
