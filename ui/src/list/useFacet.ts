import { useApi } from "../api/queries";
import type { ListQuery } from "./useRows";

export type CountOf = (value: string) => number | undefined;

/** How many objects each value of a filter would find. `others` is the list's query without that filter. */
export function useFacet(
  { type, where, text, all_versions, as_of }: ListQuery,
  name: string,
  enabled: boolean,
): CountOf {
  const input = { type, where, text, all_versions, as_of, fields: [name] };
  const counts = useApi("object.facets", input, { enabled }).data?.facets[name];
  return (value) => counts && (counts.find((counted) => counted.value === value)?.count ?? 0);
}
