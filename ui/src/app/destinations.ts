import { GitMerge, House, Inbox, type LucideIcon, Settings, Upload } from "lucide-react";
import type { Session } from "../api/generated";
import { iconOf } from "../kit/badges";
import { paths } from "./router";
import { creatableTypes } from "./session";

export interface Destination {
  href: string;
  /** Message ids. */
  label: string;
  group?: string;
  icon: LucideIcon;
}

/** The screens that this user can go to, in the order of the sidebar. */
export function destinations(session: Session): Destination[] {
  const authors = creatableTypes(session).length > 0;
  const group = "ui-workspace";
  const all: (Destination | false)[] = [
    { href: paths.home, label: "ui-home", icon: House },
    (session.can_approve || authors) && { href: paths.approvals, label: "ui-approvals", icon: Inbox },
    session.replica && { href: paths.conflicts, label: "ui-conflicts", icon: GitMerge },
    ...session.types.map((view) => {
      const { name, plural, screen } = view.definition;
      return { href: paths.list(name), label: plural, group: screen.group, icon: iconOf(view) };
    }),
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
