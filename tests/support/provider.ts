/** A real OpenID Connect provider on loopback, with a sign-in page of its own that loads nothing. */
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

export const CLIENT = { id: "offerloom", secret: "a secret of this test" };

const FORM = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="account"></label>
<button>Continue</button><button name="deny" value="yes">Deny</button></form>`;

async function interact(provider: Provider, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { params } = await provider.interactionDetails(request, response);
  if (request.method === "GET") return void response.setHeader("Content-Type", "text/html").end(FORM);
  const form = new URLSearchParams(await text(request));
  if (form.has("deny")) return provider.interactionFinished(request, response, { error: "access_denied" });
  const accountId = `subject-${form.get("account")}`;
  const grant = new provider.Grant({ accountId, clientId: CLIENT.id });
  grant.addOIDCScope(String(params.scope));
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

export interface IdentityProvider {
  issuer: string;
  stop(): void;
}

/** `groups` has those of each account, and is read at each sign-in. */
export async function startProvider(app: string, groups: Record<string, string[]>): Promise<IdentityProvider> {
  const http = createServer();
  await once(http.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: CLIENT.id, client_secret: CLIENT.secret, redirect_uris: [`${app}/auth/oidc/callback`] }],
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["a key of this test"] },
    pkce: { required: () => true },
    claims: { profile: ["name", "preferred_username"], email: ["email"], groups: ["groups"] },
    features: { devInteractions: { enabled: false }, rpInitiatedLogout: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    renderError(context, error): void {
      context.body = error;
    },
    findAccount(_, sub) {
      const account = sub.replace("subject-", "");
      const profile = {
        name: `${account} of the provider`,
        preferred_username: account,
        email: `${account}@example.com`,
      };
      return { accountId: sub, claims: () => ({ sub, ...profile, groups: groups[account] }) };
    },
  });
  const answer = provider.callback();
  http.on("request", (request, response) => {
    void (request.url?.startsWith("/interaction/") ? interact(provider, request, response) : answer(request, response));
  });
  return {
    issuer,
    stop(): void {
      http.closeAllConnections();
      http.close();
    },
  };
}
