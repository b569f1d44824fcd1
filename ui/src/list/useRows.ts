import { useQueries } from "@tanstack/react-query";
import type { CatalogueObject, Page } from "../api/generated";
import { apiQuery } from "../api/queries";
import type { Input } from "../api/transport";
import { useDebounced } from "../lib/useDebounced";

export const PAGE_SIZE = 100;

export type ListQuery = Input<"object.query">;

export interface Rows {
  at(index: number): CatalogueObject | undefined;
  error: Error | null;
}

/** Reads the pages that hold rows `from` to `to`. Pages that are only dragged past are never asked for. */
export function useRows(query: ListQuery, firstPage: Page, from: number, to: number): Rows {
  const first = useDebounced(Math.floor(from / PAGE_SIZE), 40);
  const last = useDebounced(Math.floor(to / PAGE_SIZE), 40);
  // The two ends settle one after the other, so the pages between them must not be read.
  const pages = [...new Set([first, last])].filter((page) => page > 0);
  const results = useQueries({
    queries: pages.map((page) => ({
      ...apiQuery("object.query", { ...query, limit: PAGE_SIZE, offset: page * PAGE_SIZE, total: false }),
      gcTime: 30_000,
    })),
  });
  return {
    at(index: number): CatalogueObject | undefined {
      const page = Math.floor(index / PAGE_SIZE);
      return (page === 0 ? firstPage : results[pages.indexOf(page)]?.data)?.items[index % PAGE_SIZE];
    },
    error: results.find(({ error }) => error)?.error ?? null,
  };
}
