import { useQueries } from "@tanstack/react-query";
import type { CatalogueObject, Page } from "../api/generated";
import { type ApiQuery, apiQuery, queryClient } from "../api/queries";
import type { Input } from "../api/transport";
import { useDebounced } from "../lib/useDebounced";

export const PAGE_SIZE = 100;

export type ListQuery = Input<"object.query">;

interface Keeping {
  staleTime: "static" | number;
  gcTime: number;
}

export function keeping(round: string | undefined): Keeping {
  return { staleTime: round ? "static" : 0, gcTime: 30_000 };
}

export interface Rows {
  at(index: number): CatalogueObject | undefined;
  /** As they are or will be shown. */
  range(first: number, count: number): Promise<CatalogueObject[]>;
  error: Error | null;
}

/**
 * Reads the pages that hold rows `from` to `to`. Pages that are only dragged past are never asked for.
 * Under one `round` a page is read once, and then stays as it is.
 */
export function useRows(query: ListQuery, firstPage: Page, from: number, to: number, round?: string): Rows {
  const first = useDebounced(Math.floor(from / PAGE_SIZE), 40);
  const last = useDebounced(Math.floor(to / PAGE_SIZE), 40);
  // The two ends settle one after the other, so the pages between them must not be read.
  const pages = [...new Set([first, last])].filter((page) => page > 0);
  const read = (page: number): ApiQuery<"object.query"> & Keeping => {
    const { queryKey, queryFn } = apiQuery("object.query", {
      ...query,
      limit: PAGE_SIZE,
      offset: page * PAGE_SIZE,
      total: false,
    });
    return { queryKey: [...queryKey, round], queryFn, ...keeping(round) };
  };
  const results = useQueries({ queries: pages.map(read) });
  return {
    at(index: number): CatalogueObject | undefined {
      const page = Math.floor(index / PAGE_SIZE);
      return (page === 0 ? firstPage : results[pages.indexOf(page)]?.data)?.items[index % PAGE_SIZE];
    },
    async range(start: number, count: number): Promise<CatalogueObject[]> {
      const [end, objects]: [number, CatalogueObject[]] = [Math.min(start + count, firstPage.total ?? 0), []];
      for (let page = Math.floor(start / PAGE_SIZE); page * PAGE_SIZE < end; page++) {
        objects.push(...(page === 0 ? firstPage : await queryClient.fetchQuery(read(page))).items);
      }
      return objects.slice(start % PAGE_SIZE, (start % PAGE_SIZE) + count);
    },
    error: results.find(({ error }) => error)?.error ?? null,
  };
}
