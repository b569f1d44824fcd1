import { GitMerge, House, Inbox, type LucideIcon, Play, Settings, ShieldCheck, Upload } from "lucide-react";
import type { Session, TypeView } from "../api/generated";
import { iconOf } from "../kit/badges";
import { paths } from "./router";
import { canSimulate, importableTypes } from "./session";

export interface Destination {
  href: string;
  /** Message ids. */
  label: string;
  group?: string;
  icon: LucideIcon;
}

function listOf(view: TypeView): Destination {
  const { name, plural, screen } = view.definition;
  return { href: paths.list(name), label: plural, group: screen.group, icon: iconOf(view) };
}

/** Where rules are tried out. Scenarios come from the simulator, so they follow it. */
function workbench({ types }: Session): Destination[] {
  const group = "group-rules";
  const aids = types.filter(({ definition }) => definition.workbench);
  const scenarios = aids.filter(({ definition }) => definition.name === "scenario");
  return [
    { href: paths.simulator(), label: "ui-sim", group, icon: Play },
    ...[...new Set([...scenarios, ...aids])].map(listOf),
    { href: paths.ruleCheck, label: "ui-check", group, icon: ShieldCheck },
  ];
}

/** The screens that this user can go to, in the order of the sidebar. */
export function destinations(session: Session): Destination[] {
  const authors = importableTypes(session).length > 0;
  const group = "ui-workspace";
  const all: (Destination | false)[] = [
    { href: paths.home, label: "ui-home", icon: House },
    (session.can_approve || authors) && { href: paths.approvals, label: "ui-approvals", icon: Inbox },
    session.replica && { href: paths.conflicts, label: "ui-conflicts", icon: GitMerge },
    ...session.types.filter(({ definition }) => !definition.workbench).map(listOf),
    ...(canSimulate(session) ? workbench(session) : []),
    authors && { href: paths.import(), label: "ui-import", group, icon: Upload },
    (session.can_administer || session.can_audit || session.replica) && {
      href: paths.settings,
      label: "ui-settings",
      group,
      icon: Settings,
    },
  ];
  return all.filter((destination) => !!destination);
}
