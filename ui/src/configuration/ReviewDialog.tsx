import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useId, useState } from "react";
import type { Report } from "../api/generated";
import { refresh } from "../api/queries";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner, Loading, ProblemList } from "../kit/Feedback";
import { Check, TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";

export interface Terms {
  dry_run: boolean;
  confirm_loss?: boolean;
  comment?: string;
}

interface Props {
  run: (terms: Terms) => Promise<Report>;
  onRefused?: (error: unknown) => void;
  onApplied?: () => void;
  onClose: () => void;
}

/** Shows what a new version would do, and then applies it. */
export function ReviewDialog({ run, onRefused, onApplied, onClose }: Props): ReactElement {
  const t = useT();
  const [confirmed, setConfirmed] = useState(false);
  const [comment, setComment] = useState("");
  const told = (terms: Terms): Promise<Report> =>
    run(terms).catch((error: unknown) => {
      onRefused?.(error);
      throw error;
    });
  const preview = useQuery({
    queryKey: ["review", useId()],
    queryFn: () => told({ dry_run: true }),
    gcTime: 0,
    staleTime: "static",
  });
  const apply = useMutation({
    mutationFn: () => told({ dry_run: false, confirm_loss: confirmed, comment }),
    async onSuccess({ version }): Promise<void> {
      // The editor is to go from its draft straight to the new version, without the old one in between.
      await refresh();
      onApplied?.();
      onClose();
      toast(t("ui-draft-applied", { version: String(version) }));
    },
  });
  const report = preview.data;
  return (
    <FormDialog
      wide
      firm
      title={t("ui-draft-review")}
      confirm={t("ui-draft-apply")}
      danger={confirmed}
      disabled={!report || (report.loss_count > 0 && !confirmed)}
      command={{ isPending: apply.isPending, error: apply.error ?? preview.error }}
      onConfirm={apply.mutate}
      onClose={onClose}
    >
      {preview.isPending && <Loading />}
      {report && <ProblemList problems={report.changes} />}
      {report && report.warnings.length > 0 && (
        <Banner tone="warn">
          <ProblemList problems={report.warnings} />
        </Banner>
      )}
      {report && report.loss_count > 0 && (
        <>
          <ProblemList problems={report.losses} />
          <Check checked={confirmed} onChange={setConfirmed}>
            {t("ui-draft-confirm-loss")}
          </Check>
        </>
      )}
      {report && (
        <TextField label={t("ui-draft-comment")} value={comment} onChange={(text) => setComment(text ?? "")} />
      )}
    </FormDialog>
  );
}
