import { type CalendarDateTime, getLocalTimeZone, toCalendarDateTime, today } from "@internationalized/date";
import { keepPreviousData } from "@tanstack/react-query";
import { ArrowRight } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ActionOption, CatalogueObject, Move, Summary } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { MomentInput } from "../kit/DateInput";
import { FormDialog } from "../kit/Dialog";
import { Banner, ErrorBanner, ProblemText } from "../kit/Feedback";
import { Check, Labelled, TextInput } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { keyOf, partLinks } from "../model/definitions";
import { Oversight } from "./Oversight";
import { isHeld, outcomeOf } from "./outcome";
import "./lifecycle.css";

const SHOWN_MOVES = 50;
const DRASTIC = ["reject", "cancel", "suspend", "retire"];
const WITH_PARTS: Record<string, string> = { suspend: "ui-suspend-parts", clone: "ui-clone-parts" };

function Moves({ moves }: { moves: Move[] }): ReactElement {
  const t = useT();
  const title = t("ui-moves", { count: moves.length });
  return (
    <div className="field">
      <h3 className="field-label">{title}</h3>
      <ul className="card scrolls moves" aria-label={title} tabIndex={moves.length > 4 ? 0 : undefined}>
        {moves.slice(0, SHOWN_MOVES).map(({ object, to, why }) => (
          <li key={keyOf(object)} className="card-row">
            <ObjectLabel object={object} plain />
            <span className="row push">
              {why !== "chosen" && <span className="hint">{t(`ui-why-${why}`)}</span>}
              <ArrowRight className="muted directional" aria-label={t("ui-becomes")} />
              <StateBadge state={to} />
            </span>
          </li>
        ))}
        {moves.length > SHOWN_MOVES && (
          <li className="card-row muted">{t("ui-and-more", { count: moves.length - SHOWN_MOVES })}</li>
        )}
      </ul>
    </div>
  );
}

/** A launch retires nothing, which is easily assumed. */
function StillOnSale({ object: { id, version } }: { object: Summary }): ReactElement {
  const t = useT();
  const versions = useApi("object.open", { id, version }, { gcTime: 0 }).data?.versions ?? [];
  return (
    <>
      {versions
        .filter((other) => other.state === "active" && other.version !== version)
        .map((other) => (
          <Banner key={other.version}>{t("ui-launch-stays", { version: other.version })}</Banner>
        ))}
    </>
  );
}

/** `undefined` is now; `null` is a time that is not completely typed. */
type When = CalendarDateTime | null | undefined;

function Schedule({ when, onChange }: { when: When; onChange: (when: When) => void }): ReactElement {
  const t = useT();
  const zone = getLocalTimeZone();
  const tomorrowMorning = toCalendarDateTime(today(zone).add({ days: 1 })).set({ hour: 9 });
  return (
    <>
      <fieldset className="check-group" aria-label={t("ui-launch-when")}>
        <Check look="radio" name="when" checked={when === undefined} onChange={() => onChange(undefined)}>
          {t("ui-launch-now")}
        </Check>
        <Check look="radio" name="when" checked={when !== undefined} onChange={() => onChange(tomorrowMorning)}>
          {t("ui-launch-later")}
        </Check>
      </fieldset>
      {when !== undefined && (
        <Labelled label={t("ui-launch-time")} help={t("ui-launch-zone", { zone })}>
          {(control) => <MomentInput {...control} value={when} onChange={onChange} />}
        </Labelled>
      )}
    </>
  );
}

interface Props {
  object: Summary;
  option: ActionOption;
  /** The fingerprint of the review that the action is a decision on. */
  reviewed?: string;
  onClose: () => void;
  onDone?: (result: CatalogueObject) => void;
}

/** Confirms a lifecycle action, after showing everything that it will move. */
export function ActionDialog({ object, option, reviewed, onClose, onDone }: Props): ReactElement {
  const { t, time } = useFormat();
  const session = useSession();
  const hasParts = partLinks(findType(session, object.type)?.definition).length > 0;
  const { action, allowed, needs_comment, reason } = option;
  const { id, version, name } = object;
  const [comment, setComment] = useState("");
  const [withParts, setWithParts] = useState(false);
  const [when, setWhen] = useState<When>(undefined);
  const subject = { id, version, action, with_parts: withParts };
  const preview = useApi("object.preview_transition", subject, {
    enabled: allowed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const at = when?.toDate(getLocalTimeZone());
  const past = at !== undefined && at.getTime() <= Date.now();

  const run = useCommand("object.transition", (result) => {
    onClose();
    onDone?.(result);
    const outcome = { action, name, state: result.state, preview: preview.data, replica: session.replica };
    const [text, tone] = outcomeOf(t, outcome);
    if (at) toast(t("ui-launch-planned", { name, time: time(at.toISOString()) }));
    else toast(text, tone, tone === "bad" ? paths.object(result) : undefined);
    if (result.version !== version) navigate(paths.object(result));
  });
  const staysPending = action === "approve" && preview.data && isHeld(preview.data);
  const partsLabel = hasParts && WITH_PARTS[action];

  return (
    <FormDialog
      title={t("ui-action-title", { action: t(`action-${action}`), name })}
      confirm={t(when === undefined ? `action-${action}` : "ui-launch-schedule")}
      wide
      danger={DRASTIC.includes(action)}
      disabled={!allowed || (needs_comment && comment.trim() === "") || when === null || past}
      focusConfirm={!needs_comment && !DRASTIC.includes(action)}
      command={run}
      onClose={onClose}
      onConfirm={() =>
        run.mutate({ ...subject, reviewed, comment: comment.trim() || undefined, at: at?.toISOString() })
      }
    >
      {!allowed && reason && (
        <Banner tone="warn">
          <ProblemText problem={reason} />
        </Banner>
      )}
      {allowed && (
        <>
          {partsLabel && (
            <Check checked={withParts} onChange={setWithParts}>
              {t(partsLabel)}
            </Check>
          )}
          {preview.data && !staysPending && <Moves moves={preview.data.moves} />}
          {preview.data && <Oversight action={action} preview={preview.data} />}
          {action === "launch" && <StillOnSale object={object} />}
          {preview.isPending && (
            <p className="muted" aria-busy="true">
              {t("ui-loading")}
            </p>
          )}
          {!run.error && <ErrorBanner error={preview.error} />}
          {option.can_schedule && <Schedule when={when} onChange={setWhen} />}
          {past && <Banner tone="warn">{t("ui-launch-past")}</Banner>}
          <Labelled
            label={t(needs_comment ? "ui-reason" : "ui-comment")}
            help={needs_comment ? t("ui-reason-help") : undefined}
          >
            {(control) => (
              <TextInput {...control} multiline autoFocus={needs_comment} value={comment} onChange={setComment} />
            )}
          </Labelled>
        </>
      )}
    </FormDialog>
  );
}
