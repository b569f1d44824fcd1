import { useState } from "react";
import { useSession } from "../app/session";
import { type ChangeInputs, type Inputs, readInputs } from "./inputs";

/** `start` is laid over what was remembered, and is itself remembered only once it is changed, unless `keep` is set. */
export function useInputs(start: Partial<Inputs>, keep: boolean): [Inputs, ChangeInputs] {
  const { tenant, catalogue_id, user } = useSession();
  const key = `offerloom.simulator.${tenant}.${catalogue_id}.${user.name}`;
  const remember = (change: Partial<Inputs>): void =>
    localStorage.setItem(key, JSON.stringify({ ...readInputs(localStorage.getItem(key)), ...change }));
  const [inputs, setInputs] = useState((): Inputs => {
    if (keep) remember(start);
    return { ...readInputs(localStorage.getItem(key)), ...start };
  });
  const change = (next: Partial<Inputs>): void => {
    setInputs((old) => ({ ...old, ...next }));
    remember(next);
  };
  return [inputs, change];
}
