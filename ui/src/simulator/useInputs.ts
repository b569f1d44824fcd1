import { useState } from "react";
import type { CatalogueObject } from "../api/generated";
import { useSession } from "../app/session";
import { type ChangeInputs, type Inputs, readInputs } from "./inputs";
import { recordOf } from "./situation";

interface Beginning {
  /** Laid over what was remembered. It is itself remembered only once it is changed, unless `keep` is set. */
  start: Partial<Inputs>;
  keep: boolean;
  /** The customer of a first visit, since rules fail on one of whom nothing is known. */
  sample: CatalogueObject | undefined;
}

export function useInputs({ start, keep, sample }: Beginning): [Inputs, ChangeInputs] {
  const { tenant, catalogue_id, user } = useSession();
  const key = `offerloom.simulator.${tenant}.${catalogue_id}.${user.name}`;
  const remember = (change: Partial<Inputs>): void =>
    localStorage.setItem(key, JSON.stringify({ ...readInputs(localStorage.getItem(key)), ...change }));
  const [inputs, setInputs] = useState((): Inputs => {
    if (sample && localStorage.getItem(key) === null) {
      remember({ customer: sample.id, situation: recordOf(sample.data.situation) });
    }
    if (keep) remember(start);
    return { ...readInputs(localStorage.getItem(key)), ...start };
  });
  const change = (next: Partial<Inputs>): void => {
    setInputs((old) => ({ ...old, ...next }));
    remember(next);
  };
  return [inputs, change];
}
