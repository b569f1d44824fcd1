import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useId, useRef } from "react";
import type { EditorView } from "../api/generated";
import { currentIdentity } from "../api/identity";
import { call } from "../api/transport";

export interface Reading {
  view: EditorView;
  /** When it was asked for, by `performance.now`. */
  askedAt: number;
}

/** Reads a version by its number once, and then by its origin: a number given offline can pass to someone else's. */
export function useVersion(id: string, version: string | undefined): UseQueryResult<Reading> {
  const origin = useRef<string>(undefined);
  const identity = currentIdentity();
  return useQuery({
    queryKey: ["object.open", useId(), identity],
    async queryFn(): Promise<Reading> {
      const askedAt = performance.now();
      const view = await call(
        "object.open",
        origin.current ? { id, origin: origin.current } : { id, version },
        identity,
      );
      origin.current = view.object.origin;
      return { view, askedAt };
    },
    gcTime: 0,
  });
}
