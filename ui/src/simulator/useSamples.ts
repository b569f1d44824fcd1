import type { UseQueryResult } from "@tanstack/react-query";
import type { Page } from "../api/generated";
import { useApi } from "../api/queries";
import { findType, useSession } from "../app/session";

export const SAMPLE = "sample_customer";
const MOST = 500;

export function useSamples(): UseQueryResult<Page> {
  const enabled = findType(useSession(), SAMPLE) !== undefined;
  return useApi("object.query", { type: SAMPLE, sort: "name", limit: MOST, total: false }, { enabled });
}
