import type { Appearance } from "../api/generated";
import { createStore, type Store } from "../lib/store";

/** The tenant's theme and own texts, in the user's language. Undefined until the first answer. */
export const appearance: Store<Appearance | undefined> = createStore<Appearance | undefined>(undefined);
