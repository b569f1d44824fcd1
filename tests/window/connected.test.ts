import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { post, test } from "../support/nodes";
import { AppWindow, Display } from "../support/window";
import type { Workspace } from "../support/workspace";

/** A desktop session's bus of its own, with an unlocked keyring on it. Gives the variable that finds it. */
async function startBus(workspace: Workspace): Promise<Record<string, string>> {
  const socket = join(workspace.folder, "bus");
  const env = {
    ...process.env,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${socket}`,
    XDG_DATA_HOME: join(workspace.folder, "share"),
    XDG_RUNTIME_DIR: workspace.folder,
  };
  const bus = spawn("dbus-daemon", ["--session", "--nofork", "--print-address", `--address=unix:path=${socket}`], {
    env,
  });
  await once(bus.stdout, "data");
  const keyring = spawn("gnome-keyring-daemon", ["--foreground", "--unlock", "--components=secrets"], { env });
  keyring.stdin.end("a keyring's password");
  onTestFinished(() => {
    keyring.kill();
    bus.kill();
  });
  const names = ["--session", "--print-reply", "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames"];
  await expect.poll(() => String(spawnSync("dbus-send", names, { env }).stdout)).toContain("org.freedesktop.secrets");
  return { DBUS_SESSION_BUS_ADDRESS: env.DBUS_SESSION_BUS_ADDRESS };
}

test("the desktop keeps its token in the keyring, and shows and announces new work for an approver", async ({
  site,
}) => {
  const [central, laptop, display] = [site.workspace(), site.workspace(), await Display.start()];
  const [maker, approver] = [central.token("mia", "product_manager"), central.token("ada", "approver")];
  const [{ url }, bus] = [await site.serve(central), await startBus(laptop)];
  let heard = "";
  const monitor = spawn("dbus-monitor", ["--session", "interface=org.freedesktop.Notifications"], {
    env: { ...process.env, ...bus },
  });
  monitor.stdout.on("data", (chunk) => {
    heard += chunk;
  });
  let window = await AppWindow.open(display, laptop, bus);
  try {
    await window.shows("nav", "Offerings");
    const call = JSON.stringify({ method: "sync.connect", input: { url, token: approver }, language: "en" });
    expect(await window.evaluate(`return __TAURI_INTERNALS__.invoke("rpc", ${call})`)).toMatchObject({ conflicts: 0 });
    expect(readdirSync(join(laptop.data, "replicas")).filter((name) => name.endsWith(".token"))).toEqual([]);

    await window.kill();
    window = await AppWindow.open(display, laptop, bus);
    await window.shows(".frame", "Online");
    // What is already waiting at the first look is not news.
    await pause(1500);
    const { id, version } = (await post(url, maker, "object.create", { type: "product", data: { name: "Router" } }))
      .body;
    await post(url, maker, "object.transition", { id, version, action: "submit" });
    await window.shows("main", "Router");
    await expect.poll(() => heard).toContain("Waiting for your approval: Router");
  } finally {
    monitor.kill();
    await window.kill();
    await display.stop();
  }
});
