import { type ReactElement, useState } from "react";
import type { BaseView } from "../api/generated";
import { useCommand } from "../api/queries";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { ReviewDialog } from "./ReviewDialog";

function DeclineDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const decline = useCommand("configuration.follow_base", () => {
    onClose();
    toast(t("ui-versions-base-declined"));
  });
  return (
    <FormDialog
      title={t("ui-versions-base-decline")}
      confirm={t("ui-versions-base-decline")}
      command={decline}
      onConfirm={() => decline.mutate({ decline: true })}
      onClose={onClose}
    >
      <p>{t("ui-versions-base-decline-text")}</p>
    </FormDialog>
  );
}

/** Which tenant this one follows, and the update that waits for a decision. */
export function BaseCard({ base }: { base: BaseView | null }): ReactElement {
  const t = useT();
  const [dialog, setDialog] = useState<"review" | "decline">();
  const close = (): void => setDialog(undefined);
  return (
    <section className="card padded stack tight" aria-label={t("ui-versions-base")}>
      <h2>{t("ui-versions-base")}</h2>
      <p className="muted">
        {base
          ? t("ui-versions-base-follows", { tenant: base.tenant, version: String(base.version) })
          : t("ui-versions-base-none")}
      </p>
      {base?.waiting != null && (
        <>
          <Banner tone="warn">{t("ui-versions-base-waiting", { version: String(base.waiting) })}</Banner>
          <Button variant="primary" onPress={() => setDialog("review")}>
            {t("ui-versions-base-review")}
          </Button>
          <Button onPress={() => setDialog("decline")}>{t("ui-versions-base-decline")}</Button>
        </>
      )}
      {dialog === "review" && (
        <ReviewDialog
          withoutReason
          title={t("ui-versions-base-review")}
          confirm={t("ui-versions-base-accept")}
          run={({ dry_run, confirm_loss }) => call("configuration.follow_base", { dry_run, confirm_loss })}
          onClose={close}
        />
      )}
      {dialog === "decline" && <DeclineDialog onClose={close} />}
    </section>
  );
}
