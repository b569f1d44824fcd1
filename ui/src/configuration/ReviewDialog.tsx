import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useId, useState } from "react";
import { problemsOf } from "../api/errors";
import type { Definition, Report } from "../api/generated";
import { refresh } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Banner, ErrorBanner, Loading } from "../kit/Feedback";
import { Check, TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { Refusals } from "./Refusals";
import { ReportView } from "./ReportView";
import { useConfiguration } from "./useDraft";
import "./configuration.css";

export interface Terms {
  dry_run: boolean;
  confirm_loss?: boolean;
  comment?: string;
}

interface Props {
  run: (terms: Terms) => Promise<Report>;
  title?: string;
  /** Said above the report. */
  text?: string;
  confirm?: string;
  /** For a call that takes no comment. */
  withoutReason?: boolean;
  /** Has the words for the places of problems. By default the one in force. */
  definition?: Definition;
  onRefused?: (error: unknown) => void;
  onApplied?: () => void;
  onClose: () => void;
}

/** Shows what a new version would do, and then applies it. */
export function ReviewDialog(props: Props): ReactElement {
  const { run, title, text, confirm, withoutReason, definition, onRefused, onApplied, onClose } = props;
  const t = useT();
  const inForce = useConfiguration().data?.definition;
  const [confirmed, setConfirmed] = useState(false);
  const [comment, setComment] = useState("");
  const isUnconfirmed = (error: unknown): boolean => problemsOf(error).some(({ code }) => code === "loss-unconfirmed");
  const told = (terms: Terms): Promise<Report> =>
    run(terms).catch((error: unknown) => {
      if (!isUnconfirmed(error)) onRefused?.(error);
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
    async onSuccess({ version, applied }): Promise<void> {
      // The editor is to go from its draft straight to the new version, without the old one in between.
      await refresh();
      onApplied?.();
      onClose();
      toast(applied ? t("ui-draft-applied", { version: String(version) }) : t("ui-draft-nothing"));
    },
    // Someone has saved a value since the preview, and it would be lost.
    onError: (error) => isUnconfirmed(error) && preview.refetch(),
  });
  const error = preview.error ?? (isUnconfirmed(apply.error) ? null : apply.error);
  const problems = problemsOf(error);
  const report = preview.error ? undefined : preview.data;
  const isLossy = report !== undefined && report.loss_count > 0;
  return (
    <FormDialog
      wide
      firm
      title={title ?? t("ui-draft-review")}
      confirm={confirm ?? t("ui-draft-apply")}
      danger={isLossy}
      disabled={!report || (isLossy && !confirmed)}
      command={{ isPending: apply.isPending, error: null }}
      onConfirm={apply.mutate}
      onClose={onClose}
    >
      {text && <p className="muted">{text}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <section className="report stack" aria-label={t("ui-draft-report")} tabIndex={0}>
        {problems.length > 0 ? (
          <Banner tone="bad">
            <div className="stack tight">
              <p>{t("ui-draft-refused")}</p>
              <Refusals problems={problems} definition={definition ?? inForce} />
            </div>
          </Banner>
        ) : (
          <ErrorBanner
            error={error}
            actions={
              preview.error && (
                <Button small onPress={() => void preview.refetch()}>
                  {t("ui-retry")}
                </Button>
              )
            }
          />
        )}
        {preview.isPending && <Loading />}
        {report && <ReportView report={report} />}
      </section>
      {isLossy && (
        <Check checked={confirmed} onChange={setConfirmed}>
          {t("ui-draft-confirm-loss")}
        </Check>
      )}
      {report && report.changes.length > 0 && !withoutReason && (
        <TextField label={t("ui-draft-comment")} value={comment} onChange={setComment} />
      )}
    </FormDialog>
  );
}
