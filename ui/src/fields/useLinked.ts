import { useQueries } from "@tanstack/react-query";
import type { CatalogueObject, Link, LinkTarget } from "../api/generated";
import { apiQuery } from "../api/queries";

export interface Linked {
  target: LinkTarget;
  object: CatalogueObject | undefined;
  failed: boolean;
}

/** The objects behind a link's targets. Only those that did not come with their holder are read. */
export function useLinked(targets: LinkTarget[] | null, known: CatalogueObject[] | null | undefined): Linked[] {
  const find = ({ id, version }: LinkTarget): CatalogueObject | undefined =>
    known?.find((object) => object.id === id && (version == null || object.version === version));
  const missing = (targets ?? []).filter((target) => !find(target));
  const reads = useQueries({
    queries: missing.map(({ id, version }) => apiQuery("object.get", { id, version, depth: 3 })),
  });
  return (targets ?? []).map((target) => {
    const read = reads[missing.indexOf(target)];
    return { target, object: find(target) ?? read?.data, failed: read?.isError ?? false };
  });
}

/** Adds an object to a link, in the place of any other version of it. A reference names no version. */
export function withTarget(link: Link, targets: LinkTarget[], { id, version }: CatalogueObject): LinkTarget[] {
  const target = link.kind === "part" ? { id, version } : { id };
  if (link.single) return [target];
  return targets.some((old) => old.id === id)
    ? targets.map((old) => (old.id === id ? target : old))
    : [...targets, target];
}
