import {
  GitMerge,
  House,
  Inbox,
  Languages,
  type LucideIcon,
  Megaphone,
  Play,
  Settings,
  ShieldCheck,
  Upload,
} from "lucide-react";
import type { NavigationGroup, ObjectType, Session, TypeView } from "../api/generated";
import { iconNamed } from "../kit/badges";
import { standardNavigation, WORKSPACE } from "../model/navigation";
import { paths } from "./router";
import { canSimulate, canUseReleases, findType, importableTypes, isWorkbench, targetLanguages } from "./session";

export interface Destination {
  href: string;
  /** Message ids. */
  label: string;
  group?: string;
  icon: LucideIcon;
}

export const HOME: Destination = { href: paths.home, label: "ui-home", icon: House };
export const APPROVALS: Destination = { href: paths.approvals, label: "ui-approvals", icon: Inbox };
export const RELEASES: Destination = { href: paths.releases, label: "ui-releases", icon: Megaphone };
export const SETTINGS: Destination = { href: paths.settings, label: "ui-settings", group: WORKSPACE, icon: Settings };

/** Where an item of the navigation leads. */
export function destinationOf(types: ObjectType[], item: string): Destination | undefined {
  if (item === "@simulator") return { href: paths.simulator(), label: "ui-sim", icon: Play };
  if (item === "@rule_check") return { href: paths.ruleCheck, label: "ui-check", icon: ShieldCheck };
  if (item === "@import") return { href: paths.import(), label: "ui-import", icon: Upload };
  if (item === "@translations") return { href: paths.translations, label: "ui-translate", icon: Languages };
  const type = types.find(({ name }) => name === item);
  return type && { href: paths.list(item), label: type.plural, icon: iconNamed(type.screen.icon) };
}

function typesOf(session: Session): ObjectType[] {
  return session.types.map(({ definition }) => definition);
}

function navigationOf(session: Session): NavigationGroup[] {
  return session.navigation ?? standardNavigation(typesOf(session));
}

function mayGo(session: Session, item: string): boolean {
  if (item === "@import") return importableTypes(session).length > 0;
  if (item === "@translations") return importableTypes(session).length > 0 && targetLanguages(session).length > 0;
  return !(item.startsWith("@") || isWorkbench(session, item)) || canSimulate(session);
}

function listed(session: Session, groups: NavigationGroup[]): Destination[] {
  return groups.flatMap(({ label, items }) =>
    items.flatMap((item) => {
      const destination = mayGo(session, item) && destinationOf(typesOf(session), item);
      return destination ? { ...destination, group: label } : [];
    }),
  );
}

/** The screens in this user's navigation, in its order. */
export function destinations(session: Session): Destination[] {
  const all: (Destination | false)[] = [
    HOME,
    (session.can_approve || importableTypes(session).length > 0) && APPROVALS,
    canUseReleases(session) && RELEASES,
    session.replica && { href: paths.conflicts, label: "ui-conflicts", icon: GitMerge },
    ...listed(session, navigationOf(session)),
    (session.can_administer || session.can_audit || session.replica) && SETTINGS,
  ];
  return all.filter((destination) => !!destination);
}

/** The same, and then those that the navigation leaves out. */
export function everyDestination(session: Session): Destination[] {
  const shown = destinations(session);
  const all = listed(session, standardNavigation(typesOf(session)));
  return [...shown, ...all.filter(({ href }) => !shown.some((other) => other.href === href))];
}

/** The types that this user mostly works with: those of the first group that has any. */
export function mainTypes(session: Session): TypeView[] {
  const groups = navigationOf(session).map(({ items }) =>
    items.flatMap((item) => (isWorkbench(session, item) ? [] : (findType(session, item) ?? []))),
  );
  return groups.find((views) => views.length > 0) ?? [];
}
