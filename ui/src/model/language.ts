import { createStore, type Store } from "../lib/store";

/** The language that content is shown in. It follows the UI's, whose change renders every screen anew. */
export const contentLanguage: Store<string> = createStore("");
