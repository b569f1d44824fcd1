import { useEffect, useState } from "react";
import type { SyncStatus } from "../api/generated";
import { refresh, useApi } from "../api/queries";

export type Connection = NonNullable<SyncStatus["connection"]>;

const POLL_MS = 1000;
const UNKNOWN: SyncStatus = { stamp: "", waiting: 0, conflicts: 0, connection: null };

/** The status as `useLiveUpdates` last read it. */
export function useSyncStatus(): SyncStatus {
  return useApi("sync.status", {}, { refetchOnMount: false }).data ?? UNKNOWN;
}

/** Whether this is a replica that cannot use its server just now. */
export function useCutOff(): boolean {
  const state = useSyncStatus().connection?.state;
  return state === "offline" || state === "signed_out";
}

/** Reads the screen again when anything has changed, and says whether the core answers at all. */
export function useLiveUpdates(): { unreachable: boolean } {
  const { data, isError } = useApi("sync.status", {}, { refetchInterval: POLL_MS });
  // What the core allows depends on the connection, and what failed to load meanwhile is worth another try.
  const latest = isError ? "failed" : data && `${data.stamp} ${data.connection?.state}`;
  const [shown, setShown] = useState(latest);
  const [reading, setReading] = useState(false);
  useEffect(() => {
    // One round at a time, or a busy catalogue would keep cancelling a slow screen's reads.
    if (latest === shown || reading) return;
    setShown(latest);
    if (shown === undefined || isError) return;
    setReading(true);
    void refresh().finally(() => setReading(false));
  }, [latest, shown, reading, isError]);
  return { unreachable: isError };
}
