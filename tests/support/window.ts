/** The real Tauri window on a virtual display, driven through WebKitWebDriver. */
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "vitest";
import { binary, type Workspace } from "./workspace";

export const ENTER = "\uE007";
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Ends a process with everything that it started. */
async function end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  process.kill(-Number(child.pid), signal);
  await once(child, "exit");
}

export class Display {
  private constructor(
    private readonly server: ChildProcess,
    readonly name: string,
  ) {}

  static async start(): Promise<Display> {
    const args = ["-displayfd", "1", "-screen", "0", "1440x900x24", "-nolisten", "tcp", "-noreset"];
    const server = spawn("Xvfb", args, { stdio: ["ignore", "pipe", "ignore"], detached: true });
    const [number] = await once(server.stdout, "data");
    return new Display(server, `:${String(number).trim()}`);
  }

  /** Real X input, which also reaches the native menu and dialogs. */
  xdotool(...args: string[]): string {
    const options = { env: { ...process.env, DISPLAY: this.name }, encoding: "utf8", timeout: 30_000 } as const;
    return execFileSync("xdotool", args, options).trim();
  }

  /** Waits for a window with this title, gives it the keyboard, and returns its id. */
  focus(title: string): string {
    const [id] = this.xdotool("search", "--sync", "--onlyvisible", "--name", title).split("\n");
    this.xdotool("windowfocus", "--sync", id);
    return id;
  }

  /** Types a path into the native dialog with this title, until it closes. */
  async chooseFile(title: string, path: string): Promise<void> {
    const dialog = this.focus(title);
    // GTK drops keys while it opens its path box and completes a name, and says nothing when it is ready.
    const choose = async () => {
      for (const keys of [
        ["type", "/"],
        ["key", "ctrl+a"],
        ["type", "--delay", "40", path],
        ["key", "Return"],
      ]) {
        this.xdotool(...keys);
        await pause(700);
      }
      return this.xdotool("search", "--onlyvisible", "--name", "").split("\n");
    };
    await expect.poll(choose, { timeout: 90_000 }).not.toContain(dialog);
  }

  stop(): Promise<void> {
    return end(this.server, "SIGTERM");
  }
}

export class AppWindow {
  private session = "";

  private constructor(
    private readonly driver: ChildProcess,
    private readonly url: string,
  ) {}

  /** The app's settings and the page's storage go beside the workspace, and not into the user's home. */
  static async open(display: Display, workspace: Workspace, more: Record<string, string> = {}): Promise<AppWindow> {
    const port = await freePort();
    const home = (kind: string) => join(workspace.folder, kind);
    const env = {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: "x11",
      LC_ALL: "C.UTF-8",
      NO_AT_BRIDGE: "1",
      TAURI_WEBVIEW_AUTOMATION: "true",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      XDG_CONFIG_HOME: home("config"),
      XDG_DATA_HOME: home("share"),
      XDG_CACHE_HOME: home("cache"),
      // With no bus, a test cannot touch the keyring of whoever runs it.
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${home("no-bus")}`,
      ...more,
    };
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore", detached: true });
    const window = new AppWindow(driver, `http://127.0.0.1:${port}`);
    await expect.poll(() => window.send("GET", "/status")).toBeTruthy();
    const options = { binary: join(dirname(binary()), "offerloom-desktop"), args: ["--data", workspace.data] };
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": options } };
    window.session = `/session/${(await window.send("POST", "/session", { capabilities })).sessionId}`;
    return window;
  }

  private async send(method: string, path: string, body?: object) {
    const response = await fetch(this.url + this.session + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  /** Retries until the element is there and takes the command. */
  private async command(xpath: string, command: string, body: object): Promise<void> {
    const attempt = async () => {
      const element = await this.send("POST", "/element", { using: "xpath", value: xpath });
      await this.send("POST", `/element/${element[ELEMENT]}/${command}`, body);
      return true;
    };
    await expect.poll(attempt, { message: xpath }).toBe(true);
  }

  click(xpath: string): Promise<void> {
    return this.command(xpath, "click", {});
  }

  /** Clicks the enabled button or link with this text or label, inside `scope`. */
  press(name: string, scope = ""): Promise<void> {
    const named = `[normalize-space(.)="${name}" or @aria-label="${name}" or text()="${name}"]`;
    return this.click(`${scope}//*[self::button or self::a]${named}[not(@disabled or @aria-disabled="true")]`);
  }

  type(xpath: string, text: string): Promise<void> {
    return this.command(xpath, "value", { text });
  }

  /** Runs the body of an async function in the page. */
  evaluate(body: string): Promise<unknown> {
    const script = `(async () => { ${body} })().catch(String).then(arguments[0])`;
    return this.send("POST", "/execute/async", { script, args: [] });
  }

  async shows(selector: string, text: string): Promise<void> {
    const read = `return document.querySelector(${JSON.stringify(selector)})?.innerText.replace(/\\s+/g, " ") ?? ""`;
    await expect.poll(() => this.evaluate(read)).toContain(text);
  }

  async isOpen(): Promise<boolean> {
    return this.send("GET", "/title").then(
      () => true,
      () => false,
    );
  }

  /** Gives the app no chance to tidy up. */
  kill(): Promise<void> {
    return end(this.driver, "SIGKILL");
  }
}
