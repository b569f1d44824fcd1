import { createStore, rememberedStore } from "../lib/store";

/** Whom the owner of a local workspace acts as. Left out, each is the default. */
export interface Acting {
  tenant?: string;
  user?: string;
}

export interface Identity extends Acting {
  seat?: number;
  /** Stands in for the seat's token, to find out whose it is. */
  token?: string;
}

export const isDesktop: boolean = "__TAURI_INTERNALS__" in window;
export const acting = rememberedStore<Acting>(localStorage, "offerloom.acting", {});

/** One person's stay in this tab. Screens and cached answers belong to a seat, so they outlast a change of its token. */
export const seat = createStore(0);

const credentials = rememberedStore<{ token?: string }>(sessionStorage, "offerloom.credentials", {});
const tokens: (string | undefined)[] = [credentials.get().token];

export function currentIdentity(): Identity {
  return { seat: seat.get(), ...acting.get() };
}

export function tokenOf(identity: Identity = currentIdentity()): string | undefined {
  return identity.token ?? tokens[identity.seat ?? -1];
}

/** Starts afresh, with nothing on screen or in the cache. Without a token, that is signed out. */
export function takeSeat(token: string | undefined): void {
  credentials.set({ token });
  seat.set(tokens.push(token) - 1);
}

/** The same person has signed in again. */
export function renewToken(token: string): void {
  credentials.set({ token });
  tokens[seat.get()] = token;
}
