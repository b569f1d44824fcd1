import { getLocalTimeZone } from "@internationalized/date";
import { keepPreviousData } from "@tanstack/react-query";
import { ArrowRight } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { ActionOption, CatalogueObject, Move, Summary } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { Banner, ErrorBanner, ProblemText } from "../kit/Feedback";
import { Check, Labelled, TextInput } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { keyOf, partLinks } from "../model/definitions";
import { Oversight } from "./Oversight";
import { isHeld, outcomeOf } from "./outcome";
import { isPast, Schedule, type When } from "./Schedule";
import "./lifecycle.css";

const SHOWN_MOVES = 50;
const DRASTIC = ["reject", "cancel", "suspend", "retire"];
const WITH_PARTS: Record<string, string> = { suspend: "ui-suspend-parts", clone: "ui-clone-parts" };

/** `total` counts those too that `moves` leaves out. */
export function Moves(props: { moves: Move[]; total?: number; children?: ReactNode }): ReactElement {
  const { moves, total = moves.length, children } = props;
  const t = useT();
  const title = t("ui-moves", { count: total });
  return (
    <div className="field">
      <div className="field-label">
        <h3 className="strong">{title}</h3>
        <div className="row">{children}</div>
      </div>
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
        {total > SHOWN_MOVES && <li className="card-row muted">{t("ui-and-more", { count: total - SHOWN_MOVES })}</li>}
      </ul>
    </div>
  );
}

/** The older versions that are on sale stay so unless this is chosen. */
function Replaced(props: {
  object: Summary;
  retires: boolean;
  moves?: Move[];
  onChange: (retires: boolean) => void;
}): ReactElement {
  const { object, retires, moves = [], onChange } = props;
  const t = useT();
  const versions =
    useApi("object.open", { id: object.id, version: object.version }, { gcTime: 0 }).data?.versions ?? [];
  const onSale = versions.filter((other) => other.state === "active" && other.version !== object.version);
  const staying = onSale.filter((other) => !moves.some((move) => keyOf(move.object) === keyOf(other)));
  return (
    <>
      {onSale.length > 0 && (
        <Check checked={retires} onChange={onChange} help={t("ui-retire-replaced-help")}>
          {t("ui-retire-replaced")}
        </Check>
      )}
      {staying.map((other) => (
        <Banner key={other.version}>{t("ui-launch-stays", { version: other.version })}</Banner>
      ))}
    </>
  );
}

export function CommentField(props: {
  needed: boolean;
  value: string;
  onChange: (text: string) => void;
}): ReactElement {
  const { needed, ...input } = props;
  const t = useT();
  return (
    <Labelled label={t(needed ? "ui-reason" : "ui-comment")} help={needed ? t("ui-reason-help") : undefined}>
      {(control) => <TextInput {...control} {...input} multiline autoFocus={needed} />}
    </Labelled>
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
  const [retires, setRetires] = useState(false);
  const subject = { id, version, action, with_parts: withParts, retire_replaced: retires || undefined };
  const preview = useApi("object.preview_transition", subject, {
    enabled: allowed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const zone = getLocalTimeZone();
  const at = when?.toDate(zone);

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
      disabled={!allowed || (needs_comment && comment.trim() === "") || when === null || isPast(when, zone)}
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
          {action === "launch" && (
            <Replaced object={object} retires={retires} moves={preview.data?.moves} onChange={setRetires} />
          )}
          {preview.isPending && (
            <p className="muted" aria-busy="true">
              {t("ui-loading")}
            </p>
          )}
          {!run.error && <ErrorBanner error={preview.error} />}
          {option.can_schedule && <Schedule when={when} onChange={setWhen} zone={zone} />}
          <CommentField needed={needs_comment} value={comment} onChange={setComment} />
        </>
      )}
    </FormDialog>
  );
}
