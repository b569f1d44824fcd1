import type { ReactElement } from "react";
import { useCommand } from "../api/queries";
import { paths } from "../app/router";
import { usePersonName } from "../app/session";
import { ENDED } from "../fields/ObjectFinder";
import { withoutLinkTo } from "../fields/problems";
import { useAudit } from "../history/useAudit";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Banner, ErrorBanner, ProblemList, ProblemText } from "../kit/Feedback";
import { OldUsers } from "../releases/OldUsers";
import { StrayNotice } from "./StrayNotice";
import { useEditor } from "./useEditor";

function BufferNotice(): ReactElement | null {
  const t = useT();
  const { view, buffer, dirty, restored } = useEditor();
  const stranded = view.editing === "none";
  if (!dirty || !(stranded || restored)) return null;
  return (
    <Banner
      tone="warn"
      actions={
        <Button small onPress={() => buffer.discard()}>
          {t("ui-discard")}
        </Button>
      }
    >
      {t(stranded ? "ui-buffer-stranded" : "ui-buffer-restored")}
    </Banner>
  );
}

function ScheduleNotice({ at }: { at: string }): ReactElement {
  const { t, time } = useFormat();
  const { view } = useEditor();
  const { id, version } = view.object;
  const unschedule = useCommand("object.unschedule");
  const mayLaunch = view.actions.some(({ can_schedule, allowed }) => can_schedule && allowed);
  const callOff = (
    <Button small isPending={unschedule.isPending} onPress={() => unschedule.mutate({ id, version })}>
      {t("ui-unschedule")}
    </Button>
  );
  return (
    <>
      <Banner actions={mayLaunch && callOff}>{t("ui-scheduled", { time: time(at) })}</Banner>
      <ErrorBanner error={unschedule.error} />
    </>
  );
}

function SuspensionNotice(): ReactElement | null {
  const { t, time } = useFormat();
  const person = usePersonName();
  const { id, version } = useEditor().view.object;
  const entry = useAudit({ id }).data?.find(
    ({ action, object }) => action === "suspend" && object?.version === version,
  );
  // One that another object caused is among the core's notices.
  if (!entry || entry.cause) return null;
  return (
    <Banner tone="warn">
      <strong>{t("ui-suspended-by", { name: person(entry.by), time: time(entry.at) })}</strong>
      <p className="prose">
        <bdi>{entry.comment}</bdi>
      </p>
    </Banner>
  );
}

function VersionNotice(): ReactElement | null {
  const t = useT();
  const { view, typeView } = useEditor();
  const { state, version } = view.object;
  const draft = view.versions.find((other) => other.version !== version && other.state === "in_progress");
  if (draft && view.editing !== "in_place") {
    const open = (
      <a className="button secondary small" href={paths.object(draft)}>
        {t("ui-open-draft")}
      </a>
    );
    return <Banner actions={open}>{t("ui-draft-exists", { version: draft.version })}</Banner>;
  }
  if (view.editing === "new_version") return <Banner>{t("ui-edits-open-version", { state })}</Banner>;
  // Someone who can never edit this type needs no reminder on every object.
  if (!view.edit_refusal || !typeView.can_create || state === "rejected" || view.object.launch_at) return null;
  return <Banner>{state === "in_progress" ? view.edit_refusal.message : t("ui-read-only", { state })}</Banner>;
}

function ReleaseNotices(): ReactElement {
  const t = useT();
  const { view, typeView } = useEditor();
  const { id, version, state } = view.object;
  const isSuccessor = view.versions.at(-1)?.version !== version && !ENDED.includes(state) && typeView.can_see_history;
  return (
    <>
      {view.releases
        .filter(({ fate }) => fate === "launch" || fate === "retire")
        .map((release) => (
          <Banner
            key={release.id}
            actions={
              <a className="button secondary small" href={paths.release(release.id)}>
                {t("ui-release-open")}
              </a>
            }
          >
            {t(release.fate === "launch" ? "ui-release-will-launch" : "ui-release-will-retire", {
              release: release.name,
            })}
          </Banner>
        ))}
      {isSuccessor && <OldUsers part={{ id, version }} canMove={typeView.can_create} />}
    </>
  );
}

/** What the user should know about this version before reading or changing it. */
export function Notices(): ReactElement {
  const t = useT();
  const person = usePersonName();
  const { view, typeView, problems, failure } = useEditor();
  // A failed save shows its own problems.
  const refusals = failure ? [] : problems.filter(({ path }) => !path);
  const { state, rejected, launch_at } = view.object;
  return (
    <div className="stack tight notices">
      <BufferNotice />
      <StrayNotice />
      {refusals.length > 0 && (
        <Banner tone="bad">
          <ProblemList problems={refusals.map((problem) => withoutLinkTo(view.object.id, problem))} />
        </Banner>
      )}
      {rejected && (state === "rejected" || state === "in_progress") && (
        <Banner tone="warn">
          <strong>{t("ui-rejected-by", { name: person(rejected.by) })}</strong>
          <p className="prose">
            <bdi>{rejected.comment}</bdi>
          </p>
        </Banner>
      )}
      {state === "suspended" && typeView.can_see_history && <SuspensionNotice />}
      {launch_at && <ScheduleNotice at={launch_at} />}
      {view.notices.map((notice) => (
        <Banner key={notice.message} tone="warn">
          <ProblemText problem={notice} />
        </Banner>
      ))}
      <ReleaseNotices />
      <VersionNotice />
    </div>
  );
}
