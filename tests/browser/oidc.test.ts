import type { Page } from "playwright-core";
import { expect, vi } from "vitest";
import { test as base, button, expectAccessible, expectText, field, userMenu } from "../support/browser";
import { draftOffering, editorPath } from "../support/catalogue";
import { CLIENT, startProvider } from "../support/provider";

const test = base.extend<{ groups: Record<string, string[]> }>({
  groups: [
    async ({ server }, use) => {
      const groups = { maria: ["marketing", "sign-off", "choir"], guest: ["choir"], admin: ["sign-off"] };
      const provider = await startProvider(server.url, groups);
      const { tenant } = await server.call("session.get", {});
      const mapping = ["--group", "marketing=product_manager", "--group", "sign-off=approver"];
      vi.stubEnv("OFFERLOOM_OIDC_SECRET", CLIENT.secret);
      server.workspace.run("tenant", "oidc", tenant, "--issuer", provider.issuer, "--client-id", CLIENT.id, ...mapping);
      vi.unstubAllEnvs();
      await use(groups);
      provider.stop();
    },
    { auto: true },
  ],
});

async function signInAs(page: Page, account: string, answer = "Continue"): Promise<void> {
  await page.context().clearCookies();
  await button(page, "Sign in with single sign-on").click();
  await field(page, "Account").fill(account);
  await button(page, answer).click();
}

test("groups become roles at each sign-in, and the link that was opened is kept", async ({ open, server, groups }) => {
  const page = await open({ token: "", path: "/list/bundle" });
  await button(page, "Sign in with single sign-on").waitFor();
  await expectAccessible(page);
  await signInAs(page, "maria");
  await expectText(page.getByRole("heading", { level: 1 }), "Bundles");
  expect(page.url()).not.toContain("token");
  const roles = async () => (await server.call("session.get", {})).users.find(({ name }) => name === "maria")?.roles;
  expect((await roles())?.sort()).toEqual(["approver", "product_manager"]);

  groups.maria = ["sign-off"];
  await userMenu(page).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await signInAs(page, "maria");
  await expectText(userMenu(page), "Approver");
  expect(await roles()).toEqual(["approver"]);
});

test("someone in no mapped group, or who is denied, is told so and gets no sign-in", async ({ open, server }) => {
  const page = await open({ token: "" });
  await signInAs(page, "guest");
  await expectText(page.getByRole("alert"), "none of your groups has a role");
  await expectAccessible(page);
  await signInAs(page, "maria", "Deny");
  await expectText(page.getByRole("alert"), "Single sign-on did not work");
  expect((await server.call("token.list", {})).items).toEqual([]);
});

test("the provider's admin does not become the local one", async ({ open, server }) => {
  const before = (await server.call("session.get", {})).user;
  const page = await open({ token: "" });
  await signInAs(page, "admin");
  await expectText(userMenu(page), "admin of the provider Approver");
  const [signIn] = (await server.call("token.list", {})).items;
  expect(signIn.user).not.toBe(before.name);
  expect((await server.call("session.get", {})).user).toEqual(before);
});

test("typing that the server never got survives the trip to the provider", async ({ open, server }) => {
  const page = await open({ token: "", path: editorPath(await draftOffering(server, "Fibre 500")) });
  await signInAs(page, "maria");
  await field(page, "Description").waitFor();
  await page.route("**/user_state.set", (route) => route.abort());
  const lost = page.waitForEvent("requestfailed");
  await field(page, "Description").fill("Half a thought");
  await lost;
  const [signIn] = (await server.call("token.list", {})).items;
  await server.call("token.revoke", { id: signIn.id });
  await signInAs(page, "maria");
  expect(await field(page, "Description").inputValue()).toBe("Half a thought");
});
