import { rememberedStore } from "../lib/store";

/** Whom the owner of a local workspace acts as. Left out, each is the default. */
export interface Acting {
  tenant?: string;
  user?: string;
}

export interface Identity extends Acting {
  token?: string;
}

export const isDesktop: boolean = "__TAURI_INTERNALS__" in window;
export const credentials = rememberedStore<{ token?: string }>(sessionStorage, "offerloom.credentials", {});
export const acting = rememberedStore<Acting>(localStorage, "offerloom.acting", {});

export function currentIdentity(): Identity {
  return { ...credentials.get(), ...acting.get() };
}

/** Takes the token out of a sign-in link, so that it stays out of the history and of copied addresses. */
export function watchSignInLinks(): void {
  const take = (): void => {
    if (!location.hash.startsWith("#token=")) return;
    const token = new URLSearchParams(location.hash.slice(1)).get("token") ?? undefined;
    history.replaceState(null, "", "#/");
    credentials.set({ token });
  };
  take();
  addEventListener("hashchange", take);
}
