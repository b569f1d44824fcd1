import { useEffect } from "react";
import { createStore, type Store } from "../lib/store";

/** The destination that the open screen belongs to, where its own address does not say so. */
export const within: Store<string | undefined> = createStore<string | undefined>(undefined);

export function useWithin(href: string): void {
  useEffect(() => {
    within.set(href);
    return () => within.set(undefined);
  }, [href]);
}
