import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { ImportReport } from "../api/generated";
import { cancelJob, newId } from "../api/jobs";
import { refresh } from "../api/queries";
import { call, type Input } from "../api/transport";
import type { ImportFile } from "../app/commands";

export type Options = Omit<Input<"import.run">, "files" | "dry_run" | "job">;

export interface Import {
  options: Options;
  change(options: Options): void;
  /** The last dry run. While `checking`, it is that of earlier options. */
  report: ImportReport | undefined;
  checking: boolean;
  checkError: Error | null;
  recheck(): void;
  /** The key that was given up because it repeats, as long as the suggested one stands in for it. */
  replacedKey: string[] | null;
  /** The id of the work under way. */
  job: string | null;
  cancel(): void;
  run(): void;
  running: boolean;
  runError: Error | null;
  result: ImportReport | undefined;
}

/** One file's way into the catalogue: a dry run for each change of options, then the real one. */
export function useImport(file: ImportFile, type: string): Import {
  const [fileId] = useState(newId);
  const [options, setOptions] = useState<Options>({ type });
  const [replacedKey, setReplacedKey] = useState<string[] | null>(null);
  const [job, setJob] = useState<string | null>(null);
  const keyChosen = useRef(false);

  const start = async (dry_run: boolean, signal?: AbortSignal): Promise<ImportReport> => {
    const id = newId();
    setJob(id);
    signal?.addEventListener("abort", () => cancelJob(id));
    try {
      return await call("import.run", { ...options, files: [file], dry_run, job: id });
    } finally {
      setJob((current) => (current === id ? null : current));
    }
  };
  const check = useQuery({
    queryKey: ["import.run", fileId, options],
    queryFn: ({ signal }) => start(true, signal),
    placeholderData: keepPreviousData,
    staleTime: "static",
    gcTime: 0,
  });
  const real = useMutation({ mutationFn: () => start(false), onSettled: () => void refresh() });

  const fresh = check.isPlaceholderData ? undefined : check.data;
  const suggests = fresh !== undefined && fresh.suggested_key.length > 0 && !options.key && !keyChosen.current;
  useEffect(() => {
    if (!suggests) return;
    setReplacedKey(fresh.key);
    setOptions((current) => ({ ...current, key: fresh.suggested_key }));
  }, [suggests, fresh]);

  return {
    options,
    change(next: Options): void {
      if ("key" in next) {
        keyChosen.current = true;
        setReplacedKey(null);
      }
      real.reset();
      setOptions({ ...options, ...next });
    },
    // A run that was refused after a clean check knows better than the check.
    report: real.data?.applied === false ? real.data : check.data,
    checking: check.isFetching || suggests,
    checkError: check.error,
    recheck: () => void check.refetch(),
    replacedKey,
    job,
    cancel: () => job && cancelJob(job),
    run: () => real.mutate(),
    running: real.isPending,
    runError: real.error,
    result: real.data?.applied ? real.data : undefined,
  };
}
