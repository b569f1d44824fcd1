import { type InfiniteData, type UseInfiniteQueryResult, useInfiniteQuery } from "@tanstack/react-query";
import type { AuditEntry, AuditInput } from "../api/generated";
import { apiQuery } from "../api/queries";
import { call, type Output } from "../api/transport";

type AuditPage = Output<"audit.list">;

/** The audit trail of one object or of the workspace, newest first, a page at a time. */
export function useAudit(input: AuditInput): UseInfiniteQueryResult<AuditEntry[]> {
  return useInfiniteQuery({
    queryKey: apiQuery("audit.list", input).queryKey,
    queryFn: ({ pageParam }) => call("audit.list", { ...input, before: pageParam, limit: 100 }),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: (page: AuditPage) => (page.more ? page.items.at(-1)?.sequence : undefined),
    select: (data: InfiniteData<AuditPage>) => data.pages.flatMap(({ items }) => items),
    gcTime: 0,
  });
}
