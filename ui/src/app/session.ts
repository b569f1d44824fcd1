import { createContext, useContext } from "react";
import { hasCode } from "../api/errors";
import type { Session, TypeView } from "../api/generated";
import { acting } from "../api/identity";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";

export const SessionContext = createContext<Session | null>(null);

export async function loadSession(): Promise<Session> {
  try {
    return await call("session.get", {});
  } catch (error) {
    // The remembered user may be gone, or belong to another workspace at the same address.
    const { tenant, user } = acting.get();
    if (!(tenant || user) || !(hasCode(error, "unauthenticated") || hasCode(error, "forbidden"))) throw error;
    acting.set(user ? { tenant } : {});
    return loadSession();
  }
}

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("useSession needs a signed-in workspace");
  return session;
}

export function findType(session: Session, name: string | undefined): TypeView | undefined {
  return session.types.find((view) => view.definition.name === name);
}

export function creatableTypes(session: Session): TypeView[] {
  return session.types.filter((view) => view.can_create);
}

export function importableTypes(session: Session): TypeView[] {
  return creatableTypes(session).filter(({ definition }) => !definition.workbench);
}

/** The languages that content is translated into. */
export function targetLanguages({ content_languages, source_language }: Session): string[] {
  return content_languages.filter((tag) => tag !== source_language);
}

/** Sample customers and scenarios are aids to the work. They have no lifecycle. */
export function isWorkbench(session: Session, type: string): boolean {
  return findType(session, type)?.definition.workbench === true;
}

/** The simulator, scenarios and the rule check show drafts, so they are for those who see history. */
export function canSimulate(session: Session): boolean {
  return findType(session, "rule")?.can_see_history === true;
}

export function canUseReleases({ types }: Session): boolean {
  return types.some(({ can_see_history }) => can_see_history);
}

/** Tells apart whose unsaved work something is. */
export function useOwner(): string {
  const { tenant, user } = useSession();
  return `${tenant}:${user.name}`;
}

/** The owner of a workspace may work as anyone, unless it is a replica, which has one user. */
export function canSwitchUser({ local, replica }: Session): boolean {
  return local && !replica;
}

/** Someone's first password comes from an administrator, and the owner of a standalone workspace needs none. */
export function canChangePassword(session: Session): boolean {
  return !canSwitchUser(session) && (session.has_password || session.can_administer);
}

export function usePersonName(): (name: string) => string {
  const { users } = useSession();
  const t = useT();
  return (name) =>
    users.find((user) => user.name === name)?.display_name ?? (name === "system" ? t("ui-system") : name);
}

export function useTypeLabel(): (type: string) => string {
  const session = useSession();
  const t = useT();
  return (type) => t(findType(session, type)?.definition.label ?? "ui-object");
}
