import { Check, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ActionOption, CatalogueObject, Review, Summary } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { usePersonName } from "../app/session";
import { Comments } from "../comments/Comments";
import { withoutLinkTo } from "../fields/problems";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { StateBadge } from "../kit/badges";
import { Explanations } from "../kit/Explanation";
import { Banner, ErrorBanner, Loaded, ProblemList } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { ActionDialog } from "../lifecycle/ActionDialog";
import { outcomeOf } from "../lifecycle/outcome";
import { summarise } from "../model/definitions";
import { Diffs, SinceLastReview } from "./Diffs";
import { Impact } from "./Impact";
import { Scenarios } from "./Scenarios";
import { SignOffs } from "./SignOffs";
import { Blocked, Consequences } from "./Standing";
import { Steps } from "./Steps";

type OnDecided = (object: CatalogueObject, approved: Summary | null) => void;

/** What an approver's reading of a submission depends on. */
function readingOf({ fingerprint, diffs }: Review): string {
  return [fingerprint, ...diffs.map(({ baseline }) => baseline)].join();
}

function Decision({ review, onDecided }: { review: Review; onDecided: OnDecided }): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  // The diff must not change under the reader's eyes, so a newer one waits until it is asked for.
  const [read, setRead] = useState(review);
  const { diffs, fingerprint } = read;
  const { object, actions, notices, warnings, scenarios, sign_offs, steps } = review;
  const { id, version, submitted } = object;
  const summary = summarise(read.object);
  const [approval, rejection] = ["approve", "reject"].map((name) => actions.find(({ action }) => action === name));
  const outdated = approval !== undefined && readingOf(review) !== readingOf(read);
  const [mayApprove, mayReject] = [approval, rejection].map((option) => option?.allowed && !outdated);
  // A decision that needs a reason is taken in a dialog.
  const [asking, setAsking] = useState<ActionOption>();
  const subject = { id, version, action: "approve" };
  const preview = useApi("object.preview_transition", subject, { enabled: mayApprove === true, gcTime: 0 });
  const decided = ({ state }: CatalogueObject): void => {
    // With other approvals still open it stays in the queue, and on screen to show whose they are.
    if (state !== "pending_approval") onDecided(object, state === "rejected" ? null : { ...summary, state });
  };
  const command = useCommand("object.transition", (result) => {
    const { state } = result;
    if (state === "pending_approval") toast(...outcomeOf(t, { action: "approve", name: summary.name, state }));
    decided(result);
  });
  const approve = (): void => {
    if (approval?.needs_comment) setAsking(approval);
    else if (!command.isPending) command.mutate({ ...subject, reviewed: fingerprint });
  };
  const catchUp = (): void => {
    setRead(review);
    command.reset();
  };
  // A failure comes before the changes, and good news after them.
  const allPassed = scenarios.every(({ passed }) => passed);
  useHotkeys({ a: mayApprove && approve, r: mayReject && (() => setAsking(rejection)) });

  return (
    <>
      <div className="review-head">
        <div className="grow">
          <div className="row">
            <h2 className="truncate">
              <bdi>{summary.name}</bdi>
            </h2>
            <StateBadge state={object.state} />
          </div>
          {submitted && (
            <p className="hint">{t("ui-submitted-by", { name: person(submitted.by), when: ago(submitted.at) })}</p>
          )}
        </div>
        <Button icon={X} keys="r" isDisabled={!mayReject} onPress={() => setAsking(rejection)}>
          {t("action-reject")}
        </Button>
        <Button
          variant="primary"
          icon={Check}
          keys="a"
          isDisabled={!mayApprove}
          isPending={command.isPending}
          onSinglePress={approve}
        >
          {t("action-approve")}
        </Button>
      </div>
      {outdated && (
        <div className="review-outdated">
          <Banner
            tone="warn"
            actions={
              <Button small onPress={catchUp}>
                {t("ui-review-catch-up")}
              </Button>
            }
          >
            {t("ui-review-outdated")}
          </Banner>
        </div>
      )}
      <div className="page-body">
        <div className="sheet full review stack">
          {!outdated && <ErrorBanner error={command.error} />}
          {notices.length > 0 && (
            <Banner tone="warn">
              <ProblemList problems={notices.map((notice) => withoutLinkTo(id, notice))} />
            </Banner>
          )}
          <Blocked object={object} option={approval} />
          {mayApprove && preview.data && <Consequences preview={preview.data} />}
          {submitted?.comment && (
            <blockquote className="prose" dir="auto">
              {submitted.comment}
            </blockquote>
          )}
          {read.summary && (
            <section className="card padded stack tight" aria-label={t("ui-review-summary")}>
              <h3>{t("ui-review-summary")}</h3>
              <p className="prose">{read.summary}</p>
            </section>
          )}
          {warnings.length > 0 && (
            <Banner tone="warn">
              <strong>{t("ui-check")}</strong>
              <Explanations problems={warnings.map((warning) => withoutLinkTo(id, warning))} />
            </Banner>
          )}
          {steps.length > 0 && <Steps title={t("ui-signing-steps")} steps={steps} />}
          {sign_offs.length > 0 && <SignOffs title={t("ui-sign-offs-needed")} signOffs={sign_offs} isAsked />}
          {!allPassed && <Scenarios results={scenarios} />}
          {read.resubmission && <SinceLastReview since={read.resubmission} />}
          <div className="review-columns">
            <div className="stack">
              <Comments objects={diffs.map((diff) => diff.object)}>
                <Diffs diffs={diffs} />
              </Comments>
            </div>
            <Impact id={id} version={version} />
          </div>
          {allPassed && <Scenarios results={scenarios} />}
        </div>
      </div>
      {asking && (
        <ActionDialog
          object={summary}
          option={asking}
          reviewed={fingerprint}
          onClose={() => setAsking(undefined)}
          onDone={decided}
        />
      )}
    </>
  );
}

export function ReviewPane({
  id,
  version,
  onDecided,
}: {
  id: string;
  version: string;
  onDecided: OnDecided;
}): ReactElement {
  const { t } = useFormat();
  const query = useApi("approval.review", { id, version }, { gcTime: 0 });
  return (
    <section className="page" aria-label={t("ui-review")}>
      <Loaded query={query}>{(review) => <Decision review={review} onDecided={onDecided} />}</Loaded>
    </section>
  );
}
