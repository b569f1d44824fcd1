import type { Session } from "../api/generated";
import { acting } from "../api/identity";
import { createStore } from "../lib/store";
import { navigate, paths } from "./router";

/** The dialogs that can be opened from anywhere. */
export type Overlay =
  { kind: "palette" | "add-user" | "keys" | "password" | "connect" | "disconnect" } | { kind: "create"; type: string };

export const overlay = createStore<Overlay | null>(null);

export interface ImportFile {
  name: string;
  /** base64 */
  content: string;
}

/** The file on its way to the import wizard from the shell's native dialog. */
export const handedFile = createStore<ImportFile | null>(null);

export function switchUser(user: string): void {
  acting.set({ ...acting.get(), user });
}

function switchTenant(tenant?: string): void {
  navigate(paths.home);
  acting.set({ tenant });
}

export function openDemo(session: Session, tenant: string = session.demo_tenant): void {
  if (tenant === session.tenant) navigate(paths.home);
  else switchTenant(tenant);
}

export function leaveDemo(): void {
  switchTenant();
}

/** It is the real workspace that connects, never the demo. */
export function startConnecting(): void {
  if (acting.get().tenant) leaveDemo();
  overlay.set({ kind: "connect" });
}
