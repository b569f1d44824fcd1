import { useQuery } from "@tanstack/react-query";
import { problemsOf } from "../api/errors";
import type { ConfigurationView, Definition, Problem, Session } from "../api/generated";
import { apiQuery, useApi } from "../api/queries";
import { useSession } from "../app/session";
import { createStore, rememberedStore, useStore } from "../lib/store";

interface Stored {
  basedOn: number;
  parts: Partial<Definition>;
}

/** Changes to the configuration that have not been applied. Each editor has its own, and they survive a reload. */
export interface Draft {
  /** The configuration in force, or the one that the draft started from if that has been overtaken. */
  view: ConfigurationView;
  /** The same with the draft's parts in place. */
  definition: Definition;
  basedOn: number;
  /** Only those that differ. */
  parts: Partial<Definition>;
  isChanged: boolean;
  /** Of the last review, until the draft changes. A path names list items, as in `types.product.fields.rank.max`. */
  problems: Problem[];
  change(parts: Partial<Definition>): void;
  discard(): void;
  refuse(error: unknown): void;
}

const drafts = rememberedStore<Record<string, Stored | undefined>>(sessionStorage, "offerloom.drafts", {});
const refusals = createStore<Record<string, Problem[] | undefined>>({});

/** Ignores the order of keys, and keys without a value. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    inner && typeof inner === "object" && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}

export function useConfiguration(): ReturnType<typeof useQuery<ConfigurationView>> {
  return useQuery(apiQuery("configuration.get", {}));
}

function keyOf({ catalogue_id, user }: Session, editor: string): string {
  return `${catalogue_id} ${user.name} ${editor}`;
}

/** Tells whether an editor has changes that are not applied. */
export function useHasDraft(): (editor: string) => boolean {
  const [session, stored] = [useSession(), useStore(drafts)];
  return (editor) => stored[keyOf(session, editor)] !== undefined;
}

/**
 * The version that a draft is shown against. If a part that it holds has been changed since, that is the one it started
 * from: against the newest, it would seem to undo those changes, which applying it keeps.
 */
function useFooting(
  stored: Stored | undefined,
  newest: ConfigurationView,
): { view: ConfigurationView; basedOn: number } {
  const basedOn = stored?.basedOn ?? newest.version;
  const start = useApi("configuration.get", { version: basedOn }, { enabled: basedOn !== newest.version }).data;
  if (!stored || !start || basedOn === newest.version) return { view: newest, basedOn };
  const isOvertaken = (Object.keys(stored.parts) as (keyof Definition)[]).some(
    (name) => canonical(start.definition[name]) !== canonical(newest.definition[name]),
  );
  const view = isOvertaken ? { ...newest, version: basedOn, definition: start.definition } : newest;
  return { view, basedOn: view.version };
}

export function useDraft(editor: string, newest: ConfigurationView): Draft {
  const key = keyOf(useSession(), editor);
  const stored = useStore(drafts)[key];
  const { view, basedOn } = useFooting(stored, newest);
  const refuse = (problems?: Problem[]): void => refusals.set({ ...refusals.get(), [key]: problems });
  const keep = (next?: Stored): void => {
    drafts.set({ ...drafts.get(), [key]: next });
    refuse();
  };
  return {
    view,
    definition: { ...view.definition, ...stored?.parts },
    basedOn,
    parts: stored?.parts ?? {},
    isChanged: stored !== undefined,
    problems: useStore(refusals)[key] ?? [],
    change(changed): void {
      const before = drafts.get()[key];
      const parts = Object.entries({ ...before?.parts, ...changed }).filter(
        ([name, part]) => canonical(part) !== canonical(view.definition[name as keyof Definition]),
      );
      keep(parts.length ? { basedOn, parts: Object.fromEntries(parts) } : undefined);
    },
    discard: () => keep(),
    refuse: (error) => refuse(problemsOf(error)),
  };
}

/** The problems at `path` or below it. */
export function problemsAt({ problems }: Pick<Draft, "problems">, path: string): Problem[] {
  return problems.filter((problem) =>
    `${problem.path}.`.replaceAll("[", ".[").startsWith(`${path.replaceAll("[", ".[")}.`),
  );
}
