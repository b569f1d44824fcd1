import { Undo2, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { BulkReport } from "../api/generated";
import { cancelJob, newId } from "../api/jobs";
import { useCommand } from "../api/queries";
import { paths } from "../app/router";
import { useOwner } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { Progress } from "../kit/Progress";
import { toast } from "../kit/toasts";
import { rememberedStore, useStore } from "../lib/store";
import "./bulk.css";

type Done = Pick<BulkReport, "changed" | "release" | "undo">;

const last = rememberedStore<{ owner?: string; type?: string; done?: Done }>(sessionStorage, "offerloom.bulk", {});

export function useRememberBulk(): (type: string, report: BulkReport) => void {
  const owner = useOwner();
  return (type, { changed, release, undo }) => undo && last.set({ owner, type, done: { changed, release, undo } });
}

function Offer({ changed, release, undo }: Done): ReactElement {
  const t = useT();
  const [job] = useState(newId);
  const command = useCommand("bulk.undo", () => {
    last.set({});
    toast(t("ui-bulk-undone"));
  });
  const actions = (
    <>
      {release && (
        <a className="button secondary small" href={paths.release(release)}>
          {t("ui-release-open")}
        </a>
      )}
      <Button
        small
        icon={Undo2}
        isPending={command.isPending}
        onPress={() => command.mutate({ undo: undo ?? "", job })}
      >
        {t("ui-undo")}
      </Button>
      <IconButton icon={X} small label={t("ui-dismiss")} onPress={() => last.set({})} />
    </>
  );
  return (
    <div className="stack tight list-notice">
      <Banner tone="good" actions={actions}>
        {t("ui-bulk-done", { count: changed })}
      </Banner>
      {command.isPending && <Progress job={job} label={t("ui-undo")} onCancel={() => cancelJob(job)} />}
      {command.error && (
        <div className="bulk-problems">
          <ErrorBanner error={command.error} />
        </div>
      )}
    </div>
  );
}

/** The user's last bulk change, on the list of its type. */
export function UndoBanner({ type }: { type: string }): ReactElement | null {
  const [kept, owner] = [useStore(last), useOwner()];
  return kept.done && kept.owner === owner && kept.type === type ? <Offer key={kept.done.undo} {...kept.done} /> : null;
}
