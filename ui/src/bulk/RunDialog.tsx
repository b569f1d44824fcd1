import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useEffect, useState } from "react";
import { hasCode } from "../api/errors";
import type { BulkInput, BulkReport, CellsInput, ReleaseChoice } from "../api/generated";
import { cancelJob, newId } from "../api/jobs";
import { apiQuery, useCommand } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Badge, ObjectLabel } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { ErrorBanner, ToneIcon } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { Progress } from "../kit/Progress";
import { keyOf } from "../model/definitions";
import { isUnnamed, NEW_RELEASE, ReleasePicker } from "../releases/ReleasePicker";
import { Changes } from "../review/Changes";
import { useRememberBulk } from "./UndoBanner";
import "./bulk.css";

export type Work = { method: "bulk.apply"; input: BulkInput } | { method: "bulk.edit_cells"; input: CellsInput };

function Outcome({ report }: { report: BulkReport }): ReactElement {
  const t = useT();
  const { changed, new_versions, unchanged, refused, problems, samples } = report;
  return (
    <>
      <div className="row wrap" role="status">
        <Badge tone="info">{t("ui-bulk-changed", { count: changed })}</Badge>
        {unchanged > 0 && <Badge>{t("ui-bulk-unchanged", { count: unchanged })}</Badge>}
        {refused > 0 && <Badge tone="bad">{t("ui-bulk-refused", { count: refused })}</Badge>}
        {new_versions > 0 && <span className="hint">{t("ui-bulk-new-versions", { count: new_versions })}</span>}
      </div>
      {changed + refused > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
        <ul className="card scrolls bulk-samples" aria-label={t("ui-bulk-preview")} tabIndex={0}>
          {problems.map(({ message }) => (
            <li key={message} className="row bulk-refusal">
              <ToneIcon tone="bad" />
              {message}
            </li>
          ))}
          {samples.map((diff) => (
            <li key={keyOf(diff.object)}>
              <div className="card-head">
                <ObjectLabel object={diff.object} plain />
              </div>
              {diff.changes.length > 0 && <Changes diff={diff} />}
            </li>
          ))}
          {changed > samples.length && (
            <li className="card-row muted">{t("ui-and-more", { count: changed - samples.length })}</li>
          )}
        </ul>
      )}
    </>
  );
}

interface Props {
  title: string;
  work: Work;
  /** Whether the work goes into a release. */
  release: "never" | "optional" | "needed";
  onDone: (report: BulkReport) => void;
  onClose: () => void;
}

/** Shows what a bulk change would do, and then does it. */
export function RunDialog({ title, work: { method, input }, release, onDone, onClose }: Props): ReactElement {
  const t = useT();
  const remember = useRememberBulk();
  const [job] = useState(newId);
  const [choice, setChoice] = useState<ReleaseChoice | null>(release === "needed" ? NEW_RELEASE : null);
  const [skips, setSkips] = useState(false);
  // Leaving stops what is under way, which then changes nothing.
  useEffect(() => () => cancelJob(job), [job]);
  const tried = choice && ("id" in choice ? choice : { name: title });
  const trial = apiQuery(method, { ...input, release: tried, dry_run: true, job });
  const preview = useQuery({ ...trial, staleTime: "static", gcTime: 0 });
  const run = useCommand(method, (report) => {
    remember(input.type, report);
    onDone(report);
  });
  const report = preview.data;
  const previewAgain = (error: Error): void => {
    if (hasCode(error, "conflict")) void preview.refetch();
  };
  return (
    <FormDialog
      wide
      firm
      title={title}
      confirm={t("ui-bulk-apply", { count: report?.changed ?? 0 })}
      disabled={preview.isFetching || !report?.changed || (report.refused > 0 && !skips) || isUnnamed(choice)}
      command={run}
      onConfirm={() =>
        run.mutate(
          { ...input, release: choice, skip_refused: skips, previewed: report?.fingerprint, job },
          { onError: previewAgain },
        )
      }
      onClose={onClose}
    >
      {report && <Outcome report={report} />}
      <ErrorBanner error={preview.error} />
      {report && report.refused > 0 && report.changed > 0 && (
        <Check checked={skips} onChange={setSkips}>
          {t("ui-bulk-skip")}
        </Check>
      )}
      {release !== "never" && <ReleasePicker value={choice} onChange={setChoice} optional={release === "optional"} />}
      {(preview.isFetching || run.isPending) && (
        <div aria-busy="true">
          <Progress job={job} label={t("ui-loading")} />
        </div>
      )}
    </FormDialog>
  );
}
