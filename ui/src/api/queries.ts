import {
  QueryCache,
  QueryClient,
  type UseMutationResult,
  type UseQueryOptions,
  type UseQueryResult,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import { hasCode } from "./errors";
import { currentIdentity } from "./identity";
import { call, type Input, type Method, type Output } from "./transport";

export const queryClient: QueryClient = new QueryClient({
  // The core is often on this machine, so being offline is no reason to wait.
  defaultOptions: { queries: { retry: false, networkMode: "always" }, mutations: { networkMode: "always" } },
  queryCache: new QueryCache({
    onError(error, query): void {
      if (hasCode(error, "unauthenticated") && query.queryKey[0] !== "session.get") {
        void queryClient.invalidateQueries({ queryKey: ["session.get"] });
      }
    },
  }),
});

export interface ApiQuery<M extends Method> {
  queryKey: unknown[];
  queryFn: () => Promise<Output<M>>;
}

/** The key names the caller, so one user's answers are never shown to the next. */
export function apiQuery<M extends Method>(method: M, input: Input<M>): ApiQuery<M> {
  const identity = currentIdentity();
  return { queryKey: [method, input, identity], queryFn: () => call(method, input, identity) };
}

export function useApi<M extends Method>(
  method: M,
  input: Input<M>,
  options: Omit<UseQueryOptions<Output<M>>, "queryKey" | "queryFn"> = {},
): UseQueryResult<Output<M>> {
  return useQuery({ ...apiQuery(method, input), ...options });
}

/** A change can ripple through parts and containers, so everything on screen is read again. */
export function refresh(): Promise<void> {
  return queryClient.invalidateQueries();
}

/** A write. `onDone` runs before the screen is refreshed, so that it can leave what no longer exists. */
export function useCommand<M extends Method>(
  method: M,
  onDone?: (output: Output<M>) => void,
): UseMutationResult<Output<M>, Error, Input<M>> {
  return useMutation({
    mutationFn: (input: Input<M>) => call(method, input),
    onSuccess: (output) => onDone?.(output),
    onSettled: () => void setTimeout(refresh),
  });
}
