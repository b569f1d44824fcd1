import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { useSyncStatus } from "./status";
import { switchCatalogue } from "./switching";

export function DisconnectDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { waiting, conflicts } = useSyncStatus();
  const disconnect = useMutation({
    mutationFn: () => switchCatalogue(() => call("sync.disconnect", {})),
    onSuccess: () => toast(t("ui-disconnected")),
  });
  const unsent = waiting + conflicts;
  return (
    <FormDialog
      title={t("ui-disconnect-title")}
      confirm={t("ui-disconnect")}
      danger={unsent > 0}
      command={disconnect}
      onConfirm={() => disconnect.mutate()}
      onClose={onClose}
    >
      <p>{t("ui-disconnect-text")}</p>
      {unsent > 0 && <Banner tone="warn">{t("ui-disconnect-waiting", { count: unsent })}</Banner>}
    </FormDialog>
  );
}
