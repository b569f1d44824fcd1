import { keepPreviousData } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, useContext } from "react";
import type { Summary, Thread, VersionId } from "../api/generated";
import { useApi } from "../api/queries";
import { findType, useSession } from "../app/session";
import { keyOf } from "../model/definitions";

const Threads = createContext<Thread[] | null>(null);

/** Reads the threads of all `objects` in one call, for whatever shows them below. */
export function Comments({ objects, children }: { objects: VersionId[]; children: ReactNode }): ReactElement {
  const input = { objects: objects.map(({ id, version }) => ({ id, version })) };
  const query = useApi("comment.list", input, { placeholderData: keepPreviousData });
  return <Threads value={query.data?.items ?? []}>{children}</Threads>;
}

/** Undefined where a screen has no comments. */
export function useThreads(object: VersionId): Thread[] | undefined {
  return useContext(Threads)?.filter((thread) => keyOf(thread.object) === keyOf(object));
}

export function useMayComment({ type }: Pick<Summary, "type">): boolean {
  const session = useSession();
  return session.can_approve || findType(session, type)?.can_create === true;
}
