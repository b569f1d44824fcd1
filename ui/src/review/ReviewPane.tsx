import { Check, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import type { ActionOption, CatalogueObject, Review, Summary } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths } from "../app/router";
import { usePersonName, useSession } from "../app/session";
import { SwitchUserMenu } from "../app/UserMenu";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge, ObjectLabel, StateBadge } from "../kit/badges";
import { Banner, ErrorBanner, Loaded, ProblemText } from "../kit/Feedback";
import { ActionDialog } from "../lifecycle/ActionDialog";
import { keyOf, summarise } from "../model/definitions";
import { Changes } from "./Changes";

type OnDecided = (object: CatalogueObject, approved: Summary | null) => void;

/** Why this user cannot approve, and the ways out where the reason is that it is their own work. */
function Blocked({ object, option }: { object: CatalogueObject; option?: ActionOption }): ReactElement | null {
  const { t } = useFormat();
  const { user, local, settings, can_approve, can_administer } = useSession();
  if (!option) return <Banner>{t("ui-review-over")}</Banner>;
  if (option.allowed || !option.reason) return null;
  const own = can_approve && !settings.allow_self_approval && object.submitted?.by === user.name;
  return (
    <Banner tone="warn">
      <ProblemText problem={option.reason} />
      <div className="row ways-out">
        {local && (own || !can_approve) && (
          <MenuTrigger>
            <Button small>{t("ui-switch-user")}</Button>
            <SwitchUserMenu />
          </MenuTrigger>
        )}
        {own && can_administer && (
          <a className="button secondary small" href={paths.workspaceSettings}>
            {t("ui-self-approval-setting")}
          </a>
        )}
      </div>
    </Banner>
  );
}

function Decision({ review, onDecided }: { review: Review; onDecided: OnDecided }): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  const { object, diffs, actions, fingerprint } = review;
  const { id, version, submitted } = object;
  const summary = summarise(object);
  const [approval, rejection] = ["approve", "reject"].map((name) => actions.find(({ action }) => action === name));
  const [rejecting, setRejecting] = useState(false);
  const command = useCommand("object.transition", () => onDecided(object, summary));
  const approve = (): void => {
    if (!command.isPending) command.mutate({ id, version, action: "approve", reviewed: fingerprint });
  };
  useHotkeys({ a: approval?.allowed && approve, r: rejection?.allowed && (() => setRejecting(true)) });

  return (
    <>
      <div className="review-head">
        <div className="grow">
          <div className="row">
            <h2 className="truncate">{summary.name}</h2>
            <StateBadge state={object.state} />
          </div>
          {submitted && (
            <p className="hint">{t("ui-submitted-by", { name: person(submitted.by), when: ago(submitted.at) })}</p>
          )}
        </div>
        <Button icon={X} keys="r" isDisabled={!rejection?.allowed} onPress={() => setRejecting(true)}>
          {t("action-reject")}
        </Button>
        <Button
          variant="primary"
          icon={Check}
          keys="a"
          isDisabled={!approval?.allowed}
          isPending={command.isPending}
          onSinglePress={approve}
        >
          {t("action-approve")}
        </Button>
      </div>
      <div className="page-body">
        <div className="sheet full review stack">
          <ErrorBanner error={command.error} />
          <Blocked object={object} option={approval} />
          {submitted?.comment && <blockquote className="prose">{submitted.comment}</blockquote>}
          {diffs.map((diff, index) => (
            <div key={keyOf(diff.object)} className="stack tight">
              {index === 1 && <h3>{t("ui-review-parts", { count: diffs.length - 1 })}</h3>}
              <div className="card clipped">
                <div className="card-head">
                  <ObjectLabel object={diff.object} />
                  <span className="push hint">
                    {diff.baseline == null ? (
                      <Badge tone="good">{t("ui-review-new")}</Badge>
                    ) : (
                      t("ui-review-baseline", { version: diff.baseline })
                    )}
                  </span>
                </div>
                <Changes diff={diff} />
              </div>
            </div>
          ))}
        </div>
      </div>
      {rejecting && rejection && (
        <ActionDialog
          object={summary}
          option={rejection}
          onClose={() => setRejecting(false)}
          onDone={() => onDecided(object, null)}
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
  // The diff must not change under the reader's eyes; a stale one is refused by its fingerprint.
  const query = useApi("approval.review", { id, version }, { gcTime: 0, refetchOnWindowFocus: false });
  return (
    <section className="page" aria-label={t("ui-review")}>
      <Loaded query={query}>{(review) => <Decision review={review} onDecided={onDecided} />}</Loaded>
    </section>
  );
}
