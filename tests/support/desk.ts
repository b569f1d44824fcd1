/** A workspace with a display of its own, on which a test starts the real window. */
import { test as base } from "vitest";
import { AppWindow, Display } from "./window";
import { Workspace } from "./workspace";

interface Desk {
  display: Display;
  workspace: Workspace;
  start(): Promise<AppWindow>;
}

export const test = base.extend<{ desk: Desk }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  desk: async ({}, use) => {
    const [display, workspace, windows] = [await Display.start(), new Workspace(), [] as AppWindow[]];
    const start = async () => {
      const window = await AppWindow.open(display, workspace);
      windows.push(window);
      await window.shows("nav", "Offerings");
      return window;
    };
    await use({ display, workspace, start });
    for (const window of windows) await window.kill();
    await display.stop();
    workspace.remove();
  },
});
