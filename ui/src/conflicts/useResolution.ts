import { useState } from "react";
import { problemsOf } from "../api/errors";
import type { Clash, Conflict, Data, Links, Problem, Summary } from "../api/generated";
import { useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { problemsUnder } from "../fields/problems";
import { holdsUnread } from "../i18n/numbers";
import { isBlank, same, toggle } from "../lib/collections";
import { type Draft, yieldTo } from "./clashes";
import { type Lost, lostIn } from "./lost";

export type Side = "mine" | "theirs";

/** What the user has settled about one conflict so far. */
export interface Resolution {
  choices: Record<string, Side>;
  choose(clash: Clash, side: Side): void;
  /** A value that was chosen against has changed again, so that choice is open once more. */
  outdated: boolean;
  /** The result of the choices and corrections, with the links that are left out still in it. */
  draft: Draft;
  correct(field: string, value: unknown): void;
  isLeftOut(link: string, id: string): boolean;
  leaveOut(link: string, id: string): void;
  /** Each has to be dropped, by its path, before the rest can be saved. */
  lost: Lost[];
  dropped: string[];
  drop(path: string): void;
  /** Those of the last attempt, or else the server's, but for fields that were changed since. */
  problems: Problem[];
  /** Those of every attempt, so that a field stays on screen once it is right. */
  everyProblem: Problem[];
  ready: boolean;
  pending: boolean;
  error: Error | null;
  submit(): void;
}

export function useResolution(conflict: Conflict, onResolved: (object: Summary) => void): Resolution {
  const [picks, setPicks] = useState<Record<string, { side: Side; against: unknown }>>({});
  const [data, setData] = useState<Data>({});
  const [leftOut, setLeftOut] = useState<Record<string, string[]>>({});
  const [met, setMet] = useState<Problem[]>([]);
  const [dropped, setDropped] = useState<string[]>([]);
  const type = findType(useSession(), conflict.object.type)?.definition;
  const lost = conflict.remedy === "edit" ? lostIn(type, conflict) : [];
  const command = useCommand("conflict.resolve", onResolved);

  const choices: Record<string, Side> = {};
  for (const { key, theirs } of conflict.clashes) {
    const pick = picks[key];
    if (pick && same(pick.against, theirs)) choices[key] = pick.side;
  }
  const open = conflict.clashes.filter(({ key }) => !choices[key]);
  const chosen = conflict.clashes.filter(({ key }) => choices[key] === "theirs").reduce<Draft>(yieldTo, conflict);
  const ready = open.length === 0 && !holdsUnread(data) && lost.every(({ path }) => dropped.includes(path));

  const reported = command.error ? problemsOf(command.error) : conflict.problems;
  const retyped = Object.keys(data).filter((field) => !same(data[field], command.variables?.data?.[field]));

  const submit = (): void => {
    if (!ready || command.isPending) return;
    const links: Links = {};
    for (const [name, ids] of Object.entries(leftOut)) {
      if (ids.length > 0) links[name] = (chosen.links[name] ?? []).filter(({ id }) => !ids.includes(id));
    }
    const cleared: Data = {};
    for (const { path, name } of lost) {
      if (path === name) cleared[name] = null;
      else links[name] = [];
    }
    command.mutate(
      { id: conflict.id, choices, data: { ...data, ...cleared }, links, as_new_version: conflict.needs_new_version },
      { onError: (error) => setMet([...met, ...problemsOf(error)]) },
    );
  };

  return {
    choices,
    choose({ key, field, theirs }, side): void {
      setPicks({ ...picks, [key]: { side, against: theirs } });
      // A correction replaces the whole field, so one that was made before this choice would overrule it.
      const { [field]: _, ...others } = data;
      setData(others);
    },
    outdated: open.some(({ key }) => picks[key]),
    draft: { data: { ...chosen.data, ...data }, links: chosen.links },
    correct: (field, value) => setData({ ...data, [field]: isBlank(value) ? null : value }),
    isLeftOut: (link, id) => leftOut[link]?.includes(id) ?? false,
    leaveOut: (link, id) => setLeftOut({ ...leftOut, [link]: toggle(leftOut[link] ?? [], id) }),
    lost,
    dropped,
    drop: (path) => setDropped(toggle(dropped, path)),
    problems: reported.filter((problem) => !retyped.some((field) => problemsUnder([problem], field).length > 0)),
    everyProblem: [...conflict.problems, ...met],
    ready,
    pending: command.isPending,
    error: command.error,
    submit,
  };
}
