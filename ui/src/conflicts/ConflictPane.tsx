import { Check, RotateCw, Trash2 } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { problemsOf } from "../api/errors";
import type { Change, Conflict } from "../api/generated";
import { useCommand } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths } from "../app/router";
import { findType, usePersonName, useSession } from "../app/session";
import { withoutLinkTo } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { Banner, ErrorBanner, ProblemList } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { Changes } from "../review/Changes";
import { ClashTable } from "./ClashTable";
import { undisputed } from "./clashes";
import { Fixes, faultsIn } from "./Fixes";
import { LostValues } from "./LostValues";
import { isAbout } from "./lost";
import { causeText, isOutdatedDecision } from "./summary";
import { type Resolution, useResolution } from "./useResolution";

interface Props {
  conflict: Conflict;
  onSettled: () => void;
}

function DiscardDialog({ conflict, onSettled, onClose }: Props & { onClose: () => void }): ReactElement {
  const t = useT();
  const { name } = conflict.object;
  const discard = useCommand("conflict.discard", () => {
    onSettled();
    toast(t("ui-conflict-discarded", { name }));
  });
  return (
    <FormDialog
      title={t("ui-conflict-discard-title", { name })}
      confirm={t("ui-conflict-discard")}
      danger
      command={discard}
      onConfirm={() => discard.mutate({ id: conflict.id })}
      onClose={onClose}
    >
      <p>{t(conflict.exists ? "ui-conflict-discard-text" : "ui-conflict-discard-only-copy")}</p>
    </FormDialog>
  );
}

function Part({ title, text, children }: { title: string; text?: string; children: ReactNode }): ReactElement {
  return (
    <section className="stack tight" aria-label={title}>
      <div>
        <h3>{title}</h3>
        {text && <p className="muted">{text}</p>}
      </div>
      {children}
    </section>
  );
}

function Details({ conflict, resolution }: { conflict: Conflict; resolution: Resolution }): ReactElement {
  const t = useT();
  const person = usePersonName();
  const { object, remedy, clashes, comment, theirs_by } = conflict;
  const type = findType(useSession(), object.type)?.definition;
  const editable = remedy === "edit" ? type : undefined;
  const faulty = faultsIn(editable, resolution.everyProblem);
  // The table of clashes says that problem better.
  const others = faultsIn(editable, resolution.problems)
    .others.filter((problem) => problem.code !== "edits-clash" && !isAbout(resolution.lost, problem))
    .map((problem) => withoutLinkTo(object.id, problem));
  const beingFixed = (change: Change): boolean =>
    change.kind === "field" && !change.language && faulty.fields.some(({ name }) => name === change.field);
  const rest = undisputed(conflict.changes, clashes).filter((change) => !beingFixed(change));
  return (
    <div className="sheet full review stack conflict">
      {problemsOf(resolution.error).length === 0 && <ErrorBanner error={resolution.error} />}
      {others.length > 0 && (
        <Banner tone={resolution.error ? "bad" : "warn"}>
          <ProblemList problems={others} />
        </Banner>
      )}
      {remedy !== "edit" && (
        <p>{t(isOutdatedDecision(conflict) ? "ui-conflict-about-decision" : `ui-conflict-about-${remedy}`)}</p>
      )}
      {conflict.needs_new_version && <Banner>{t("ui-conflict-new-version")}</Banner>}
      {resolution.outdated && <Banner tone="warn">{t("ui-conflict-moved-on")}</Banner>}
      {comment && <blockquote className="prose">{comment}</blockquote>}
      {clashes.length > 0 && (
        <Part title={t("ui-conflict-choose")} text={t("ui-conflict-choose-text")}>
          <ClashTable
            type={type}
            clashes={clashes}
            colleague={theirs_by ? person(theirs_by) : null}
            choices={resolution.choices}
            onChoose={resolution.choose}
          />
        </Part>
      )}
      {faulty.fields.length + faulty.links.length > 0 && (
        <Part title={t("ui-conflict-fix")} text={t("ui-conflict-fix-text")}>
          <Fixes faulty={faulty} conflict={conflict} resolution={resolution} />
        </Part>
      )}
      {resolution.lost.length > 0 && (
        <Part title={t("ui-conflict-lost")} text={t("ui-conflict-lost-text")}>
          <LostValues resolution={resolution} />
        </Part>
      )}
      {rest.length > 0 && (
        <Part
          title={t(rest.length < conflict.changes.length ? "ui-conflict-rest" : "ui-conflict-change")}
          text={t("ui-conflict-rest-text")}
        >
          <div className="card clipped">
            <Changes diff={{ object, changes: rest, baseline: conflict.exists ? object.version : null }} />
          </div>
        </Part>
      )}
    </div>
  );
}

export function ConflictPane({ conflict, onSettled }: Props): ReactElement {
  const { t, ago } = useFormat();
  const { object, remedy, action, at } = conflict;
  const [discarding, setDiscarding] = useState(false);
  const resolution = useResolution(conflict, (saved) => {
    onSettled();
    toast(t("ui-conflict-resolved", { name: saved.name }), "good", paths.object(saved));
  });
  useHotkeys({ "mod+enter": remedy !== "review" && resolution.submit });
  const decision = isOutdatedDecision(conflict);
  const save = conflict.needs_new_version ? "ui-save-new-version" : "ui-save";

  return (
    <section className="page" aria-label={t("ui-conflict")}>
      <div className="review-head">
        <div className="grow">
          <div className="row">
            <h2 className="truncate">
              {conflict.exists ? (
                <a className="quiet-link" href={paths.object(object)}>
                  {object.name}
                </a>
              ) : (
                object.name
              )}
            </h2>
            <Badge tone="warn">{causeText(t, conflict)}</Badge>
          </div>
          <p className="hint">
            {t("ui-version", { version: object.version })} · {t(`event-${action}`)} · {ago(at)}
          </p>
        </div>
        <Button icon={Trash2} onPress={() => setDiscarding(true)}>
          {t("ui-conflict-discard")}
        </Button>
        {remedy === "review" ? (
          conflict.exists && (
            <a className="button primary" href={(decision ? paths.review : paths.object)(object)}>
              {t(decision ? "ui-conflict-review" : "ui-open")}
            </a>
          )
        ) : (
          <Button
            variant="primary"
            icon={remedy === "edit" ? Check : RotateCw}
            isDisabled={!resolution.ready}
            isPending={resolution.pending}
            onSinglePress={resolution.submit}
          >
            {t(remedy === "edit" ? save : "ui-retry")}
          </Button>
        )}
      </div>
      <div className="page-body">
        <Details conflict={conflict} resolution={resolution} />
      </div>
      {discarding && <DiscardDialog conflict={conflict} onSettled={onSettled} onClose={() => setDiscarding(false)} />}
    </section>
  );
}
