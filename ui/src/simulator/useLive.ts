import { useMemo, useState } from "react";
import { useApi } from "../api/queries";
import type { Input, Method, Output } from "../api/transport";
import { holdsUnread } from "../i18n/numbers";
import { useDebounced } from "../lib/useDebounced";

export interface Live<T> {
  /** The last answer, which stays while the next is on its way or is refused. */
  data: T | undefined;
  error: unknown;
  /** The inputs hold a number that cannot be read, so nothing was asked. */
  isUnread: boolean;
  isBusy: boolean;
  /** `data` answers the inputs as they are now. */
  isFresh: boolean;
  retry: () => void;
}

/** An answer that follows its input as it is typed. */
export function useLive<M extends Method>(method: M, input: Input<M>): Live<Output<M>> {
  const wanted = JSON.stringify(input);
  const asked = useDebounced(wanted, 120);
  const settled = useMemo(() => JSON.parse(asked) as Input<M>, [asked]);
  const isUnread = holdsUnread(settled);
  const query = useApi(method, settled, { enabled: !isUnread, gcTime: 0 });
  const [last, setLast] = useState(query.data);
  if (query.data !== undefined && query.data !== last) setLast(query.data);
  const isBusy = asked !== wanted || (query.isPending && !isUnread);
  return {
    data: query.data ?? last,
    error: query.error,
    isUnread,
    isBusy,
    isFresh: !isBusy && query.isSuccess,
    retry: () => void query.refetch(),
  };
}
