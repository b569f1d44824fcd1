import { useMemo, useSyncExternalStore } from "react";

export interface Route {
  segments: string[];
  params: URLSearchParams;
}

interface Addressable {
  id: string;
  version?: string | null;
}

function path(...segments: (string | null | undefined)[]): string {
  return `#/${segments.flatMap((segment) => (segment ? encodeURIComponent(segment) : [])).join("/")}`;
}

function query(params: Record<string, string>): string {
  const text = new URLSearchParams(Object.entries(params).filter(([, value]) => value !== "")).toString();
  return text && `?${text}`;
}

export const paths = {
  home: path(),
  approvals: path("approvals"),
  review: ({ id, version }: Addressable): string => path("approvals", id, version),
  list: (type: string, params: Record<string, string> = {}): string => path("list", type) + query(params),
  object: ({ id, version }: Addressable): string => path("object", id, version),
  compare: ({ type, id, version }: Addressable & { type: string }): string =>
    path("compare", type) + query({ of: `${id}@${version}` }),
  releases: path("releases"),
  release: (id: string): string => path("releases", id),
  import: (type?: string): string => path("import", type),
  conflicts: path("conflicts"),
  conflict: (id: string): string => path("conflicts", id),
  /** `scenario` or `customer` is the id of one to start from. */
  simulator: (params: { scenario?: string; customer?: string; drafts?: string } = {}): string =>
    path("simulator") + query(params),
  translations: path("translations"),
  ruleCheck: path("rule-check"),
  tokens: path("tokens"),
  settings: path("settings"),
  serverSettings: path("settings") + query({ tab: "server" }),
  factSettings: path("settings") + query({ tab: "facts" }),
  languageSettings: path("settings") + query({ tab: "languages" }),
  workspaceSettings: path("settings") + query({ tab: "workspace" }),
};

export function navigate(href: string, { replace = false } = {}): void {
  if (href === location.hash) return;
  history[replace ? "replaceState" : "pushState"](null, "", href);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function parse(hash: string): Route {
  const [pathname = "", search] = hash.slice(1).split("?");
  return { segments: pathname.split("/").filter(Boolean).map(decode), params: new URLSearchParams(search) };
}

/** Keeps a screen's own state in the address, without a step in the history. An empty value removes its key. */
export function setParams(changes: Record<string, string>): void {
  const { segments, params } = parse(location.hash);
  navigate(path(...segments) + query({ ...Object.fromEntries(params), ...changes }), { replace: true });
}

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parse(hash), [hash]);
}
