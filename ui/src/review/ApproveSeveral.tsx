import { useQueries } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { CatalogueObject, Review } from "../api/generated";
import { apiQuery, useCommand } from "../api/queries";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Explanations } from "../kit/Explanation";
import { ErrorBanner, Loading } from "../kit/Feedback";
import { Check, TextField } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { toggle } from "../lib/collections";
import { keyOf } from "../model/definitions";
import { nameOf } from "../model/values";
import { Diffs } from "./Diffs";
import { Scenarios } from "./Scenarios";

/** As many as someone can be expected to read in one go. */
const MOST = 50;

function approvalOf(review: Review | undefined): Review["actions"][number] | undefined {
  return review?.actions.find(({ action }) => action === "approve");
}

interface Props {
  queue: CatalogueObject[];
  /** With those that have left the queue. */
  onApproved: (objects: CatalogueObject[]) => void;
  onClose: () => void;
}

/** Ticking a submission shows its changes, and exactly what was shown is approved. */
export function ApproveSeveral({ queue, onApproved, onClose }: Props): ReactElement {
  const t = useT();
  const [items] = useState(queue.slice(0, MOST));
  const [ticked, setTicked] = useState<CatalogueObject[]>([]);
  const [comment, setComment] = useState("");
  // These are never read again by themselves, so nothing changes under the reader's eyes.
  const reads = useQueries({
    queries: ticked.map(({ id, version }) => {
      const { queryKey, queryFn } = apiQuery("approval.review", { id, version });
      return { queryKey: [...queryKey, "as read"], queryFn, staleTime: "static" as const, gcTime: 0 };
    }),
  });
  const ready = reads.flatMap(({ data }) => (data && approvalOf(data)?.allowed ? data : []));
  const needsComment = ready.some((review) => approvalOf(review)?.needs_comment);
  const approve = useCommand("approval.approve", ({ items: after }) => {
    const done = after.filter(({ state }) => state !== "pending_approval");
    const waiting = after.length - done.length;
    toast(t(waiting > 0 ? "ui-several-signed" : "ui-several-done", { count: done.length, waiting }));
    onApproved(done);
    onClose();
  });
  const confirm = (): void =>
    approve.mutate({
      items: ready.map(({ object: { id, version }, fingerprint }) => ({ id, version, reviewed: fingerprint })),
      comment,
    });
  return (
    <FormDialog
      wide
      firm
      title={t("ui-several")}
      confirm={t("ui-several-confirm", { count: ready.length })}
      disabled={ready.length === 0 || reads.some(({ isPending }) => isPending) || (needsComment && !comment.trim())}
      command={approve}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Check checked={ticked.length === items.length} onChange={(on) => setTicked(on ? items : [])}>
        {t(items.length < queue.length ? "ui-several-oldest" : "ui-several-all", { count: items.length })}
      </Check>
      <ul className="stack tight several">
        {items.map((item) => {
          const read = reads[ticked.indexOf(item)];
          const review = read?.data;
          const approval = approvalOf(review);
          return (
            <li key={keyOf(item)} className="stack tight">
              <Check checked={read !== undefined} onChange={() => setTicked(toggle(ticked, item))}>
                <bdi className="strong">{nameOf(item)}</bdi> <span className="muted">{item.version}</span>
              </Check>
              {read?.isPending && <Loading />}
              <ErrorBanner error={read?.error} />
              {review && !approval?.allowed && (
                <p className="warn">
                  {t("ui-several-left-out")} {approval?.reason?.message}
                </p>
              )}
              {review && approval?.allowed && (
                <>
                  {review.summary && <p className="prose">{review.summary}</p>}
                  {review.warnings.length > 0 && <Explanations problems={review.warnings} />}
                  <Diffs diffs={review.diffs} />
                  <Scenarios results={review.scenarios.filter(({ passed }) => !passed)} />
                </>
              )}
            </li>
          );
        })}
      </ul>
      {needsComment && <TextField label={t("ui-several-reason")} value={comment} onChange={setComment} />}
    </FormDialog>
  );
}
