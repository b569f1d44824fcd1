import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { ImportReport } from "../api/generated";
import { cancelJob, newId } from "../api/jobs";
import { refresh, useApi } from "../api/queries";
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

/** The key of the last import, if it fits this file and tells rows apart more finely, so that it overwrites less. */
function finerKey(last: unknown, { key, columns }: ImportReport): string[] | null {
  if (!Array.isArray(last) || last.length <= key.length || !key.every((name) => last.includes(name))) return null;
  return last.every((name) => columns.some((column) => column.name === name && column.target !== "ignore"))
    ? last
    : null;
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
  const memory = `import-key:${type}`;
  const remembered = useApi("user_state.get", { key: memory }, { gcTime: 0 });
  const real = useMutation({
    mutationFn: () => start(false),
    onSuccess({ applied, key }): void {
      if (applied) call("user_state.set", { key: memory, value: key }).catch(() => undefined);
    },
    onSettled: () => void refresh(),
  });

  const fresh = check.isPlaceholderData ? undefined : check.data;
  const open = fresh !== undefined && !options.key && !keyChosen.current;
  const repeats = open && fresh.suggested_key.length > 0;
  const better = repeats ? fresh.suggested_key : open ? finerKey(remembered.data?.value, fresh) : null;
  useEffect(() => {
    if (!better) return;
    if (repeats) setReplacedKey(fresh.key);
    setOptions((current) => ({ ...current, key: better }));
  }, [better, repeats, fresh]);

  return {
    options,
    change(next: Options): void {
      // Another part of the file has other columns.
      const isOtherPart = "sheet" in next || "rows" in next;
      if (isOtherPart || "key" in next) {
        keyChosen.current = !isOtherPart;
        setReplacedKey(null);
      }
      real.reset();
      setOptions({ ...options, ...(isOtherPart && { map: undefined, key: undefined }), ...next });
    },
    // A run that was refused after a clean check knows better than the check.
    report: real.data?.applied === false ? real.data : check.data,
    checking: check.isFetching || remembered.isPending || better !== null,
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
