import type { ReactElement } from "react";
import type { Note, ReleaseView } from "../api/generated";
import { useApi } from "../api/queries";
import { paths } from "../app/router";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Explanations } from "../kit/Explanation";
import { Banner, type Tone } from "../kit/Feedback";
import { useReleaseTime } from "./words";

/** The step that a release is validated for in each state. */
const NEXT: Record<string, string> = { in_progress: "submit", approved: "launch", scheduled: "launch" };

function Validation({
  release: { id, state, actions, launches, retirements },
}: {
  release: ReleaseView;
}): ReactElement | null {
  const { t } = useFormat();
  const action = NEXT[state] ?? "";
  const enabled = launches + retirements > 0 && actions.some((option) => option.action === action && option.allowed);
  const problems = useApi("release.preview", { id, action }, { enabled, gcTime: 0 }).data?.problems;
  if (!enabled || !problems) return null;
  if (problems.length === 0)
    return state === "in_progress" ? <Banner tone="good">{t("ui-release-valid")}</Banner> : null;
  return (
    <Banner tone="warn">
      <strong>{t(state === "in_progress" ? "ui-release-blocked-submit" : "ui-release-blocked-launch")}</strong>
      <div className="release-problems">
        <Explanations problems={problems} />
      </div>
    </Banner>
  );
}

function Deed({ note, text, tone }: { note: Note; text: string; tone: Tone }): ReactElement {
  const { t, time } = useFormat();
  const name = usePersonName()(note.by);
  return (
    <Banner tone={tone}>
      <strong>{t(text, { name, time: time(note.at) })}</strong>
      {note.comment && (
        <p className="prose">
          <bdi>{note.comment}</bdi>
        </p>
      )}
    </Banner>
  );
}

/** Where a release stands, and what stands in its way. */
export function ReleaseNotices({ release }: { release: ReleaseView }): ReactElement {
  const { t } = useFormat();
  const when = useReleaseTime();
  const { state, submitted, rejected, launched, rolled_back, launch_failure, warnings, actions } = release;
  const refusal = actions.find(({ primary, allowed }) => primary && !allowed)?.reason;
  return (
    <>
      {state === "pending_approval" && submitted && <Deed note={submitted} text="ui-release-submitted" tone="info" />}
      {rejected && <Deed note={rejected} text="ui-release-rejected" tone="warn" />}
      {state === "scheduled" && <Banner>{t("ui-scheduled", { time: when(release) })}</Banner>}
      {state === "active" && launched && <Deed note={launched} text="ui-release-launched" tone="good" />}
      {rolled_back && <Deed note={rolled_back} text="ui-release-rolled-back" tone="info" />}
      {launch_failure && (
        <Banner tone="bad">
          <strong>{t("ui-release-failed")}</strong>
          <Explanations problems={launch_failure} />
        </Banner>
      )}
      {refusal && <p className="hint">{refusal.message}</p>}
      {warnings.map((warning) => (
        <Banner
          key={String(warning.args.release_id)}
          tone="warn"
          actions={
            <a className="button secondary small" href={paths.release(String(warning.args.release_id))}>
              {t("ui-release-open")}
            </a>
          }
        >
          {warning.message}
        </Banner>
      ))}
      <Validation release={release} />
    </>
  );
}
