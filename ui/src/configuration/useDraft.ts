import { useQuery } from "@tanstack/react-query";
import { problemsOf } from "../api/errors";
import type { ConfigurationView, Definition, Problem } from "../api/generated";
import { apiQuery } from "../api/queries";
import { useSession } from "../app/session";
import { createStore, rememberedStore, useStore } from "../lib/store";

interface Stored {
  basedOn: number;
  parts: Partial<Definition>;
}

/** Changes to the configuration that have not been applied. Each editor has its own, and they survive a reload. */
export interface Draft {
  /** The configuration in force. */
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

export function useDraft(editor: string, view: ConfigurationView): Draft {
  const { catalogue_id, user } = useSession();
  const key = `${catalogue_id} ${user.name} ${editor}`;
  const stored = useStore(drafts)[key];
  const refuse = (problems?: Problem[]): void => refusals.set({ ...refusals.get(), [key]: problems });
  const keep = (next?: Stored): void => {
    drafts.set({ ...drafts.get(), [key]: next });
    refuse();
  };
  return {
    view,
    definition: { ...view.definition, ...stored?.parts },
    basedOn: stored?.basedOn ?? view.version,
    parts: stored?.parts ?? {},
    isChanged: stored !== undefined,
    problems: useStore(refusals)[key] ?? [],
    change(changed): void {
      const before = drafts.get()[key];
      const parts = Object.entries({ ...before?.parts, ...changed }).filter(
        ([name, part]) => canonical(part) !== canonical(view.definition[name as keyof Definition]),
      );
      keep(parts.length ? { basedOn: before?.basedOn ?? view.version, parts: Object.fromEntries(parts) } : undefined);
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
