import { keepPreviousData } from "@tanstack/react-query";
import { CircleCheck, ListChecks, UserRoundCheck } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { DelegationDialog } from "../access/DelegationDialog";
import { DelegationNotices } from "../access/DelegationNotices";
import type { CatalogueObject, Summary } from "../api/generated";
import { useApi } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { navigate, paths } from "../app/router";
import { usePersonName, useSession, useTypeLabel } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge, Distinction } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { keyOf } from "../model/definitions";
import { nameOf } from "../model/values";
import { ReleasePile } from "../releases/ReleasePile";
import { isPending, useReleases } from "../releases/words";
import { useCutOff } from "../sync/status";
import { ApproveSeveral } from "./ApproveSeveral";
import { LaunchOffer } from "./LaunchOffer";
import { QueueItem } from "./QueueItem";
import { ReviewPane } from "./ReviewPane";
import "./review.css";

const STEP = 200;
const MOST = 1000;

function Submission({ object, current }: { object: CatalogueObject; current: boolean }): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  const typeLabel = useTypeLabel();
  return (
    <QueueItem
      href={paths.review(object)}
      title={
        <>
          <bdi>{nameOf(object)}</bdi> <Distinction object={object} />
        </>
      }
      current={current}
      badge={
        object.step && (
          <Badge tone="warn">
            <span className="truncate">{t("ui-signing-awaits", { step: t(object.step) })}</span>
          </Badge>
        )
      }
    >
      {typeLabel(object.type)} {object.version}
      {object.submitted && ` · ${person(object.submitted.by)} · ${ago(object.submitted.at)}`}
    </QueueItem>
  );
}

export default function ApprovalsPage({ id, version }: { id?: string; version?: string }): ReactElement {
  const { t } = useFormat();
  const { settings, user, can_approve, can_delegate } = useSession();
  const cutOff = useCutOff();
  const [delegating, setDelegating] = useState(false);
  const [choosing, setChoosing] = useState(false);
  const [limit, setLimit] = useState(STEP);
  const [approved, setApproved] = useState<Summary | null>(null);
  // What was just decided leaves the queue at once, before the queue has been read again. It may then be back,
  // if the server did not accept the decision.
  const [decided, setDecided] = useState<{ key: string; at: number }[]>([]);
  const query = useApi("approval.list", { limit }, { placeholderData: keepPreviousData, gcTime: 0 });
  const queue = (query.data?.items ?? []).filter(
    (item) => !decided.some(({ key, at }) => key === keyOf(item) && query.dataUpdatedAt <= at),
  );
  const current = id && version ? { id, version } : null;
  const position = queue.findIndex((item) => current && keyOf(item) === keyOf(current));

  const show = (item: CatalogueObject | undefined): void => item && navigate(paths.review(item), { replace: true });
  // The address names the item, so that a refreshed queue never swaps what is about to be approved.
  useEffect(() => {
    if (!current) show(queue[0]);
  });
  useHotkeys({ j: () => show(queue[position + 1]), k: () => show(queue[position - 1]) });

  const advance = (object: CatalogueObject, justApproved: Summary | null): void => {
    const next = queue[position + 1] ?? queue[position - 1];
    setDecided([...decided, { key: keyOf(object), at: Date.now() }]);
    setApproved(justApproved);
    navigate(next ? paths.review(next) : paths.approvals, { replace: true });
  };

  const leave = (objects: CatalogueObject[]): void => {
    setDecided([...decided, ...objects.map((object) => ({ key: keyOf(object), at: Date.now() }))]);
    navigate(paths.approvals, { replace: true });
  };

  const total = query.data?.total ?? 0;
  const releases = useReleases().filter(isPending);
  const waiting = total + releases.length;
  return (
    <Page
      title={t("ui-approvals")}
      beside={waiting > 0 && <span className="muted">{t("ui-approvals-waiting", { count: waiting })}</span>}
      actions={
        <>
          {settings.allow_self_approval && <Badge tone="warn">{t("ui-self-approval-on")}</Badge>}
          {can_approve && queue.length > 1 && (
            <Button icon={ListChecks} onPress={() => setChoosing(true)}>
              {t("ui-several")}
            </Button>
          )}
          {can_delegate && (
            <Button icon={UserRoundCheck} isDisabled={cutOff} onPress={() => setDelegating(true)}>
              {t("ui-delegation-start")}
            </Button>
          )}
        </>
      }
    >
      <DelegationNotices />
      {delegating && <DelegationDialog user={user} onClose={() => setDelegating(false)} />}
      {choosing && <ApproveSeveral queue={queue} onApproved={leave} onClose={() => setChoosing(false)} />}
      {approved && <LaunchOffer key={keyOf(approved)} object={approved} onClose={() => setApproved(null)} />}
      {releases.length > 0 && (
        <div className="launch-offer">
          <ReleasePile releases={releases} />
        </div>
      )}
      <Loaded query={query}>
        {() =>
          current ? (
            <div className="split ruled">
              <nav className="queue" aria-label={t("ui-queue")} hidden={queue.length === 0}>
                <ul>
                  {queue.map((item, index) => (
                    <Submission key={keyOf(item)} object={item} current={index === position} />
                  ))}
                </ul>
                {total > limit && limit < MOST && (
                  <Button small variant="quiet" onPress={() => setLimit(limit + STEP)}>
                    {t("ui-show-more")}
                  </Button>
                )}
              </nav>
              <ReviewPane key={keyOf(current)} {...current} onDecided={advance} />
            </div>
          ) : (
            <div className="page ruled">
              {queue.length + releases.length === 0 && (
                <Empty icon={CircleCheck} title={t("ui-approvals-empty")} text={t("ui-approvals-empty-text")} />
              )}
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
