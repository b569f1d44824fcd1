import { useSyncExternalStore } from "react";

/** A value that lives outside React, for state that outlasts a screen. */
export interface Store<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value: T): void {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A store that is remembered in web storage. Whatever cannot be read there falls back to `defaults`. */
export function rememberedStore<T extends object>(storage: Storage, key: string, defaults: T): Store<T> {
  const store = createStore<T>({ ...defaults, ...parseObject(storage.getItem(key)) });
  store.subscribe(() => storage.setItem(key, JSON.stringify(store.get())));
  return store;
}

export function parseObject(json: string | null): object {
  try {
    const value: unknown = JSON.parse(json ?? "{}");
    return typeof value === "object" && value !== null ? value : {};
  } catch {
    return {};
  }
}

export function useStore<T>(store: Store<T>): T {
  return useSyncExternalStore(store.subscribe, store.get);
}
