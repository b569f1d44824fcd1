/** The ways into and out of a browser sign-in, apart from the form. */
import { useEffect } from "react";
import type { Session } from "../api/generated";
import { currentIdentity, takeSeat } from "../api/identity";
import { call } from "../api/transport";
import { navigate, paths } from "../app/router";
import { createStore, rememberedStore } from "../lib/store";
import { editorsSaved } from "../lib/turns";

const TOUCH_EVERY_MS = 60_000;
const ACTIVITY = ["keydown", "pointerdown", "wheel"];

export const organisation = rememberedStore(localStorage, "offerloom.organisation", { tenant: "" });

/** Why single sign-on came back without a token. */
export const providerError = createStore<string | null>(null);

const departure = rememberedStore<{ from?: string }>(sessionStorage, "offerloom.departure", {});

export function leaveForProvider(tenant: string): void {
  organisation.set({ tenant });
  departure.set({ from: location.hash });
  location.assign(tenant ? `/auth/oidc/start?${new URLSearchParams({ tenant })}` : "/auth/oidc/start");
}

/** Takes the token out of a sign-in link, so that it stays out of the history and of copied addresses. */
export function watchSignInLinks(): void {
  const take = (): void => {
    if (!/^#(token|error)=/.test(location.hash)) return;
    const answer = new URLSearchParams(location.hash.slice(1));
    history.replaceState(null, "", departure.get().from || paths.home);
    departure.set({});
    providerError.set(answer.get("error"));
    const token = answer.get("token");
    if (token !== null) takeSeat(token);
  };
  take();
  addEventListener("hashchange", take);
}

/** An API token that was pasted in is only forgotten, since something else may still use it. */
export async function signOut(session?: Session): Promise<void> {
  const identity = currentIdentity();
  takeSeat(undefined);
  navigate(paths.home);
  if (session?.sign_in !== "browser") return;
  await editorsSaved();
  await call("session.sign_out", {}, identity).catch(() => undefined);
}

/** Tells the server that someone is there. Polling does not, or an open tab would never idle out. */
export function useKeepAwake({ sign_in, settings }: Session): void {
  const pause = Math.min(TOUCH_EVERY_MS, (settings.idle_minutes * 60_000) / 4);
  useEffect(() => {
    if (sign_in !== "browser") return;
    let touched = 0;
    const touch = (): void => {
      if (Date.now() - touched < pause) return;
      touched = Date.now();
      call("session.touch", {}).catch(() => undefined);
    };
    for (const event of ACTIVITY) addEventListener(event, touch, { capture: true, passive: true });
    return () => {
      for (const event of ACTIVITY) removeEventListener(event, touch, true);
    };
  }, [sign_in, pause]);
}
