import { createStore, type Store } from "../lib/store";
import { organisation } from "./signIns";

/** The organisation that the sign-in page starts with. */
export function offeredTenant(): string {
  return new URLSearchParams(location.search).get("tenant") ?? organisation.get().tenant;
}

/** Whose sign-in page this is. It follows what is typed into the form. */
export const signInTenant: Store<string> = createStore(offeredTenant());
