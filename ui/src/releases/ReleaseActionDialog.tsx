import { getLocalTimeZone } from "@internationalized/date";
import { type ReactElement, useState } from "react";
import type { ActionOption, ReleaseView } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { useFormat } from "../i18n/useFormat";
import { StateBadge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { Explanations } from "../kit/Explanation";
import { Banner, Loaded } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { CommentField, Moves } from "../lifecycle/ActionDialog";
import { isPast, Schedule, type When } from "../lifecycle/Schedule";

const DRASTIC = ["reject", "cancel", "roll_back"];

interface Props {
  release: ReleaseView;
  option: ActionOption;
  /** The fingerprint of what is on screen. */
  reviewed?: string;
  onClose: () => void;
}

/** Confirms an action on a release, after showing all that it will move or all that stands in its way. */
export function ReleaseActionDialog({ release: { id, name }, option, reviewed, onClose }: Props): ReactElement {
  const { t, number } = useFormat();
  const { action, needs_comment, can_schedule } = option;
  const [comment, setComment] = useState("");
  const [when, setWhen] = useState<When>(undefined);
  const [zone, setZone] = useState(getLocalTimeZone());
  const preview = useApi("release.preview", { id, action }, { gcTime: 0 });
  const run = useCommand("release.transition", ({ state }) => {
    onClose();
    const event =
      state === "scheduled" ? "schedule" : action === "approve" && state !== "approved" ? "sign_off" : action;
    toast(t("ui-action-done", { event: t(`event-release_${event}`), name }));
  });
  const time = when && { at: when.toString(), time_zone: zone };
  const warnings = preview.data?.warnings ?? [];
  const isClear = preview.data?.problems.length === 0;
  return (
    <FormDialog
      wide
      title={t("ui-action-title", { action: t(`action-${action}`), name })}
      confirm={t(when === undefined ? `action-${action}` : "ui-launch-schedule")}
      danger={DRASTIC.includes(action)}
      disabled={!isClear || (needs_comment && comment.trim() === "") || when === null || isPast(when, zone)}
      command={run}
      onClose={onClose}
      onConfirm={() => run.mutate({ id, action, reviewed, comment: comment.trim() || undefined, ...time })}
    >
      <Loaded query={preview}>
        {({ problems, moves, counts }) =>
          problems.length > 0 ? (
            <Banner tone="warn">
              <div className="release-problems">
                <Explanations problems={problems} />
              </div>
            </Banner>
          ) : (
            moves.length > 0 && (
              <Moves moves={moves} total={counts.reduce((sum, { count }) => sum + count, 0)}>
                {counts.map(({ to, count }) => (
                  <span key={to} className="row">
                    <span className="numeric">{number(count)}</span> <StateBadge state={to} />
                  </span>
                ))}
              </Moves>
            )
          )
        }
      </Loaded>
      {isClear && warnings.length > 0 && (
        <Banner tone="warn">
          <div className="release-problems">
            <Explanations problems={warnings} />
          </div>
        </Banner>
      )}
      {isClear && can_schedule && <Schedule when={when} onChange={setWhen} zone={zone} onZone={setZone} />}
      {isClear && <CommentField needed={needs_comment} value={comment} onChange={setComment} />}
    </FormDialog>
  );
}
