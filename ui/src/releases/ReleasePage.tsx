import { keepPreviousData, type UseQueryResult } from "@tanstack/react-query";
import { ChevronRight, Ellipsis, PencilLine } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import type { ActionOption, ReleaseReview, ReleaseView } from "../api/generated";
import { useApi } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { StateBadge } from "../kit/badges";
import { Explanations } from "../kit/Explanation";
import { Banner, Empty, Loaded } from "../kit/Feedback";
import { Menu, MenuItem } from "../kit/Menu";
import { useTitle } from "../kit/Page";
import { SearchBox } from "../kit/SearchBox";
import { useDebounced } from "../lib/useDebounced";
import { SinceLastReview } from "../review/Diffs";
import { ImpactCard } from "../review/Impact";
import { Scenarios } from "../review/Scenarios";
import { SignOffs } from "../review/SignOffs";
import { Steps } from "../review/Steps";
import { AddToRelease } from "./AddToRelease";
import { ReleaseActionDialog } from "./ReleaseActionDialog";
import { ReleaseDialog } from "./ReleaseDialog";
import { ReleaseItems } from "./ReleaseItems";
import { ReleaseNotices } from "./ReleaseNotices";
import { isOpen, ReleaseIcon, sizeText } from "./words";
import "../review/review.css";
import "./releases.css";

const STEP = 50;
const MOST = 1000;
const AS_BUTTONS = ["reject", "unschedule", "roll_back"];
const KEYS: Record<string, string> = { approve: "a", reject: "r" };

function Actions(props: { release: ReleaseView; reviewed?: string; isHeld: boolean }): ReactElement {
  const { release, reviewed, isHeld } = props;
  const t = useT();
  const [chosen, setChosen] = useState<ActionOption>();
  const [editing, setEditing] = useState(false);
  const isUsable = ({ allowed, action }: ActionOption): boolean => allowed && !(isHeld && action in KEYS);
  const buttons = release.actions.filter(({ primary, action }) => primary || AS_BUTTONS.includes(action)).reverse();
  const others = release.actions.filter((option) => !buttons.includes(option));
  const keyed = buttons.filter((option) => option.action in KEYS && isUsable(option));
  useHotkeys(Object.fromEntries(keyed.map((option) => [KEYS[option.action], () => setChosen(option)])));
  return (
    <div className="row push">
      {release.can_edit && <AddToRelease release={release.id} />}
      {buttons.map((option) => (
        <Button
          key={option.action}
          variant={option.primary ? "primary" : "secondary"}
          keys={KEYS[option.action]}
          isDisabled={!isUsable(option)}
          onPress={() => setChosen(option)}
        >
          {t(`action-${option.action}`)}
        </Button>
      ))}
      {others.length > 0 && (
        <MenuTrigger>
          <IconButton icon={Ellipsis} variant="secondary" label={t("ui-more-actions")} />
          <Menu placement="bottom end">
            {release.can_edit && (
              <MenuItem icon={PencilLine} label={t("ui-release-edit")} onAction={() => setEditing(true)} />
            )}
            {others.map((option) => (
              <MenuItem
                key={option.action}
                label={t(release.state === "scheduled" ? "ui-release-reschedule" : `action-${option.action}`)}
                description={option.reason?.message}
                isDisabled={!option.allowed}
                onAction={() => setChosen(option)}
              />
            ))}
          </Menu>
        </MenuTrigger>
      )}
      {chosen && (
        <ReleaseActionDialog
          release={release}
          option={chosen}
          reviewed={chosen.action in KEYS ? reviewed : undefined}
          onClose={() => setChosen(undefined)}
        />
      )}
      {editing && <ReleaseDialog release={release} onClose={() => setEditing(false)} />}
    </div>
  );
}

function Findings({ review }: { review: ReleaseReview }): ReactElement {
  const t = useT();
  const { warnings, hidden, steps, sign_offs, scenarios, resubmission } = review;
  return (
    <>
      {warnings.length > 0 && (
        <Banner tone="warn">
          <div className="release-problems">
            <Explanations problems={warnings} />
          </div>
        </Banner>
      )}
      {hidden > 0 && <Banner tone="warn">{t("ui-release-hidden", { count: hidden })}</Banner>}
      {steps.length > 0 && <Steps title={t("ui-signing-steps")} steps={steps} />}
      {sign_offs.length > 0 && <SignOffs title={t("ui-sign-offs-needed")} signOffs={sign_offs} isAsked />}
      <Scenarios results={scenarios} />
      {resubmission && <SinceLastReview since={resubmission} />}
    </>
  );
}

function ReleaseImpact({ id }: { id: string }): ReactElement {
  return <ImpactCard query={useApi("release.impact", { id }, { gcTime: 0 })} />;
}

/** A change to a pending release must not slip under an approver's eyes, so it holds their decision until it is seen. */
function useReading(
  release: ReleaseView,
  query: UseQueryResult<ReleaseReview>,
): [string | undefined, boolean, () => void] {
  const latest = query.data?.fingerprint;
  const [read, setRead] = useState<string>();
  if (latest !== read && (read === undefined || release.can_edit)) setRead(latest);
  return [read, release.state === "pending_approval" && read !== latest, () => setRead(latest)];
}

function Opened({ release }: { release: ReleaseView }): ReactElement {
  const t = useT();
  const { id, name, description } = release;
  useTitle(name);
  const [text, setText] = useState("");
  const [limit, setLimit] = useState(STEP);
  const input = { id, limit, text: useDebounced(text, 200) };
  const query = useApi("release.review", input, { placeholderData: keepPreviousData, gcTime: 0 });
  const [reviewed, isOutdated, catchUp] = useReading(release, query);
  const size = release.launches + release.retirements;
  return (
    <div className="page">
      <div className="page-head release-head">
        <a className="muted row quiet-link" href={paths.releases}>
          {t("ui-releases")}
          <ChevronRight />
        </a>
        <h1 className="truncate" dir="auto">
          {name}
        </h1>
        <StateBadge state={release.state} />
        <Actions release={release} reviewed={reviewed} isHeld={isOutdated || reviewed === undefined} />
      </div>
      <div className="page-body ruled">
        <div className="sheet full review stack">
          {description && (
            <p className="prose" dir="auto">
              {description}
            </p>
          )}
          {isOutdated && (
            <Banner
              tone="warn"
              actions={
                <Button small onPress={catchUp}>
                  {t("ui-release-seen")}
                </Button>
              }
            >
              {t("ui-release-changed")}
            </Banner>
          )}
          <ReleaseNotices release={release} />
          {size === 0 && (
            <Empty
              icon={ReleaseIcon}
              title={t("ui-release-empty")}
              text={release.can_edit ? t("ui-release-empty-text") : undefined}
            />
          )}
          {size > 0 && (
            <Loaded query={query}>
              {(review) => (
                <>
                  <Findings review={review} />
                  <div className="release-columns">
                    <div className="stack tight">
                      <div className="row spread">
                        <h2>{sizeText(t, release)}</h2>
                        {size > 10 && <SearchBox label={t("ui-search")} value={text} onChange={setText} />}
                      </div>
                      {review.total === 0 && <p className="muted">{t("ui-list-no-match")}</p>}
                      {review.total > 0 && <ReleaseItems items={review.items} release={release} />}
                      {review.total > limit && (
                        <div className="row">
                          <span className="hint">{t("ui-and-more", { count: review.total - limit })}</span>
                          {limit < MOST && (
                            <Button small onPress={() => setLimit(Math.min(4 * limit, MOST))}>
                              {t("ui-show-more")}
                            </Button>
                          )}
                        </div>
                      )}
                    </div>
                    {isOpen(release) && <ReleaseImpact id={id} />}
                  </div>
                </>
              )}
            </Loaded>
          )}
        </div>
      </div>
    </div>
  );
}

export default function ReleasePage({ id }: { id: string }): ReactElement {
  const query = useApi("release.get", { id }, { gcTime: 0 });
  return <Loaded query={query}>{(release) => <Opened release={release} />}</Loaded>;
}
