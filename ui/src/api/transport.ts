import { invoke } from "@tauri-apps/api/core";
import { speech } from "../i18n/speech";
import { ApiError } from "./errors";
import type { Methods } from "./generated";
import { currentIdentity, type Identity, isDesktop, tokenOf } from "./identity";

export type Method = keyof Methods;
export type Input<M extends Method> = Methods[M]["input"];
export type Output<M extends Method> = Methods[M]["output"];

async function overIpc(method: Method, input: unknown, { tenant, user }: Identity): Promise<unknown> {
  try {
    return await invoke("rpc", { method, input, language: speech.get().asked, tenant, user });
  } catch (error) {
    throw ApiError.from(error);
  }
}

async function overHttp(method: Method, input: unknown, identity: Identity): Promise<unknown> {
  const open = method.startsWith("sign_in.");
  const { tenant, user }: Identity = open ? {} : identity;
  const token = tokenOf(identity);
  // A header cannot carry anything but printable ASCII.
  if (!open && !/^[!-~]+$/.test(token ?? "")) throw new ApiError("unauthenticated");
  const response = await fetch(`/api/v1/${method}`, {
    method: "POST",
    body: JSON.stringify(input),
    headers: {
      "Content-Type": "application/json",
      "Accept-Language": speech.get().asked,
      ...(!open && { Authorization: `Bearer ${token}` }),
      ...(tenant && { "Offerloom-Tenant": tenant }),
      ...(user && { "Offerloom-User": user }),
    },
  }).catch(() => null);
  const body = await response?.json().catch(() => null);
  if (!response?.ok || body == null) throw ApiError.from(body?.error);
  return body;
}

/** Calls a method of the core, in the desktop shell or over HTTP. Rejects with an `ApiError`. */
export function call<M extends Method>(
  method: M,
  input: Input<M>,
  identity: Identity = currentIdentity(),
): Promise<Output<M>> {
  return (isDesktop ? overIpc : overHttp)(method, input, identity) as Promise<Output<M>>;
}
