import { listen } from "@tauri-apps/api/event";
import { useEffect, useEffectEvent } from "react";
import { isDesktop } from "../api/identity";
import { handedFile, type ImportFile, openDemo, overlay, startConnecting } from "./commands";
import { navigate, paths, useRoute } from "./router";
import { creatableTypes, findType, useSession } from "./session";

/** Starts an object of the type whose list is open, else of the main type. */
export function useStartCreating(): () => void {
  const session = useSession();
  const listed = findType(session, useRoute().segments[1]);
  const view = listed?.can_create ? listed : creatableTypes(session)[0];
  return () => view && overlay.set({ kind: "create", type: view.definition.name });
}

/** Carries out what is chosen in the desktop shell's native menu. */
export function useShellMenu(): void {
  const session = useSession();
  const commands: Record<string, () => void> = {
    home: () => navigate(paths.home),
    approvals: () => navigate(paths.approvals),
    settings: () => navigate(paths.settings),
    new: useStartCreating(),
    import: () => navigate(paths.import()),
    palette: () => overlay.set({ kind: "palette" }),
    back: () => history.back(),
    forward: () => history.forward(),
    // The shell waits a moment before it exits, and leaving an editor saves it.
    quit: () => navigate(paths.home),
    demo: () => openDemo(session),
    connect: () => (session.replica ? navigate(paths.serverSettings) : startConnecting()),
  };
  const run = useEffectEvent((command: string): void => commands[command]?.());

  useEffect(() => {
    if (!isDesktop) return;
    const listeners = [
      listen<string>("menu", ({ payload }) => run(payload)),
      listen<ImportFile>("import-file", ({ payload }) => {
        run("import");
        handedFile.set(payload);
      }),
    ];
    return () => {
      for (const listener of listeners) void listener.then((stop) => stop());
    };
  }, []);
}
