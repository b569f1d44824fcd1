import { Cloud, CloudAlert, CloudOff, GitMerge, HardDrive, type LucideIcon, RefreshCw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button, DialogTrigger, Popover } from "react-aria-components";
import { paths } from "../app/router";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import type { Tone } from "../kit/Feedback";
import { ConnectionPanel } from "./ConnectionPanel";
import { type Connection, useSyncStatus } from "./status";
import "./sync.css";

const LOOKS: Record<Connection["state"], [LucideIcon, Tone | undefined]> = {
  connecting: [RefreshCw, undefined],
  online: [Cloud, undefined],
  offline: [CloudOff, "warn"],
  signed_out: [CloudAlert, "bad"],
};

/** The status in the top bar. `unreachable` means that the core itself does not answer. */
export function SyncControl({ unreachable }: { unreachable: boolean }): ReactElement {
  const t = useT();
  const { local } = useSession();
  const { connection, waiting, conflicts } = useSyncStatus();
  const [open, setOpen] = useState(false);
  if (unreachable || !local) {
    return (
      <p className="sync-pill push" role="status" data-tone={unreachable ? "bad" : undefined}>
        {unreachable ? <CloudOff /> : <Cloud className="good" />}
        {t(unreachable ? "ui-sync-unreachable" : "ui-sync-state-online")}
      </p>
    );
  }
  const [Icon, tone] = connection ? LOOKS[connection.state] : [HardDrive];
  const state = t(connection ? `ui-sync-state-${connection.state}` : "ui-local-workspace");
  return (
    <div className="row push">
      {conflicts > 0 && (
        <a className="sync-pill" data-tone="bad" href={paths.conflicts}>
          <GitMerge />
          {t("ui-conflict-count", { count: conflicts })}
        </a>
      )}
      <DialogTrigger isOpen={open} onOpenChange={setOpen}>
        <Button className="sync-pill" data-tone={tone}>
          <Icon className={connection?.state === "online" ? "good" : undefined} />
          <span className="spoken">{t("ui-sync-status")}:</span>
          <span aria-live="polite">{state}</span>
          {waiting > 0 && <span>· {t("ui-sync-waiting-short", { count: waiting })}</span>}
        </Button>
        <Popover className="popover sync-panel" placement="bottom end" offset={4} aria-label={t("ui-sync-status")}>
          <ConnectionPanel onLeave={() => setOpen(false)} />
        </Popover>
      </DialogTrigger>
    </div>
  );
}
