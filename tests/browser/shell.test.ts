import { expect } from "vitest";
import { button, expectText, field, test } from "../support/browser";

// WebDriver cannot reach native menus, so the shell's events are sent here, with its IPC relayed to the real server.
test("the shell's menu and its file dialog drive the app", async ({ open, server }) => {
  const page = await open({ token: "" });
  await page.exposeFunction("relay", ({ method, input, tenant, user }) => server.call(method, input, { tenant, user }));
  await page.addInitScript(() => {
    const listeners = {};
    Object.assign(window, {
      emit: (event, payload) => listeners[event]({ payload }),
      __TAURI_EVENT_PLUGIN_INTERNALS__: { unregisterListener() {} },
      __TAURI_INTERNALS__: {
        transformCallback: (callback) => callback,
        async invoke(command, args) {
          if (command === "plugin:event|listen") listeners[args.event] = args.handler;
          return command === "rpc" ? Reflect.get(window, "relay")(args) : 0;
        },
      },
    });
  });
  await page.reload();
  const main = page.getByRole("main");
  const emit = (...args: unknown[]) => page.evaluate((sent) => Reflect.get(window, "emit")(...sent), args);
  await expectText(main, "Welcome to Offerloom");

  await emit("import-file", { name: "native.csv", content: btoa("Name\nFrom the menu\n") });
  await expectText(main, "native.csv · 1 row");
  await emit("menu", "approvals");
  await expectText(main, "Nothing is waiting for approval");
  await emit("menu", "back");
  await expectText(main, "Drop a file here");
  const { id } = await server.call("object.create", { type: "product", data: { name: "Router" } });
  await page.goto(`${server.url}/#/object/${id}`);
  await field(page, "Description").fill("Last words");
  await emit("menu", "quit");
  await expect.poll(async () => (await server.call("object.get", { id })).data.description).toBe("Last words");
  await emit("menu", "demo");
  await button(page, "Leave the demo").waitFor();
  await emit("menu", "connect");
  await expectText(page.getByRole("dialog"), "Server address");
  expect(await button(page, "Leave the demo").count()).toBe(0);
  await emit("menu", "new");
  await expect.poll(() => page.getByRole("dialog").getAttribute("aria-label")).toBe("New offering");
});
