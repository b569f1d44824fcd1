import { CalendarClock, CircleCheck, Inbox, Lock, type LucideIcon, PencilLine, Rocket, Undo2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { CatalogueObject, Home, Page as ObjectPage } from "../api/generated";
import { useApi } from "../api/queries";
import { mainTypes } from "../app/destinations";
import { paths } from "../app/router";
import { creatableTypes, useSession } from "../app/session";
import { Deed } from "../editor/Facts";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Distinction, ObjectLabel, TypeIcon } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { StartButtons } from "../list/StartButtons";
import { keyOf, summarise } from "../model/definitions";
import { ReleasePile } from "../releases/ReleasePile";
import { isOpen, useReleases } from "../releases/words";
import { useSyncStatus } from "../sync/status";
import { ConflictsCard } from "./ConflictsCard";
import { PileCard, SHOWN } from "./PileCard";
import { Welcome } from "./Welcome";
import "./home.css";

interface Pile {
  title: string;
  icon: LucideIcon;
  page: ObjectPage;
  note: (object: CatalogueObject) => ReactNode;
  href?: (object: CatalogueObject) => string;
}

function ObjectPile({ title, icon, page, note, href = paths.object }: Pile): ReactElement {
  const shown = page.items.slice(0, SHOWN);
  const [first] = shown;
  const filters = JSON.stringify({ state: { values: [first?.state] } });
  const everything = href === paths.review ? paths.approvals : paths.list(first?.type ?? "", { filters });
  return (
    <PileCard title={title} icon={icon} total={page.total ?? page.items.length} more={everything}>
      {shown.map((object) => (
        <a key={keyOf(object)} className="card-row" href={href(object)}>
          <ObjectLabel object={summarise(object)} plain />
          <Distinction object={object} />
          <span className="hint truncate pile-note">{note(object)}</span>
        </a>
      ))}
    </PileCard>
  );
}

function Counts({ counts }: Pick<Home, "counts">): ReactElement {
  const session = useSession();
  const { t, number } = useFormat();
  return (
    <div className="tiles">
      {mainTypes(session).map(({ definition }) => {
        const count = counts.find(({ type }) => type === definition.name);
        if (!count) return null;
        const { type, total, active } = count;
        return (
          <a key={type} className="card padded tile" href={paths.list(type)}>
            <span className="row muted strong">
              <TypeIcon type={type} />
              {t(definition.plural)}
            </span>
            <span className="figure">
              {number(total)} <span className="hint">{t("ui-home-active", { count: active })}</span>
            </span>
          </a>
        );
      })}
    </div>
  );
}

function Overview({ home, conflicted }: { home: Home; conflicted: boolean }): ReactElement {
  const { t, ago, time } = useFormat();
  const changed = (object: CatalogueObject): string => ago(object.updated_at);
  const piles: Pile[] = [
    {
      title: t("ui-home-approvals"),
      icon: Inbox,
      page: home.approvals,
      href: paths.review,
      note: ({ submitted }) => submitted && <Deed note={submitted} />,
    },
    {
      title: t("ui-home-rejected"),
      icon: Undo2,
      page: home.rejected,
      note: ({ rejected }) => <bdi className="truncate">{rejected?.comment}</bdi>,
    },
    { title: t("ui-home-drafts"), icon: PencilLine, page: home.drafts, note: changed },
    { title: t("ui-home-ready"), icon: Rocket, page: home.ready, note: changed },
    {
      title: t("ui-home-launches"),
      icon: CalendarClock,
      page: home.launches,
      note: (object) => time(object.launch_at ?? ""),
    },
  ];
  const filled = piles.filter(({ page }) => page.items.length > 0);
  const releases = useReleases().filter(isOpen);
  const half = Math.floor(filled.length / 2);
  return (
    <div className="sheet stack">
      <Counts counts={home.counts} />
      {conflicted && <ConflictsCard />}
      <ReleasePile releases={releases} />
      {filled.length + releases.length === 0 && !conflicted && (
        <Empty icon={CircleCheck} title={t("ui-home-clear")} text={t("ui-home-clear-text")} />
      )}
      <div className="piles">
        {[filled.slice(0, half), filled.slice(half)].map(
          (column) =>
            column[0] && (
              <div key={column[0].title} className="stack">
                {column.map((pile) => (
                  <ObjectPile key={pile.title} {...pile} />
                ))}
              </div>
            ),
        )}
      </div>
    </div>
  );
}

export function HomePage(): ReactElement {
  const t = useT();
  const session = useSession();
  const main = mainTypes(session).find(({ can_create }) => can_create) ?? creatableTypes(session)[0];
  const lockedOut = session.user.roles.length === 0;
  const query = useApi("home.get", {}, { enabled: !lockedOut });
  const conflicted = useSyncStatus().conflicts > 0;
  const actions = main && query.data?.empty === false && <StartButtons type={main.definition} />;
  return (
    <Page title={t("ui-home")} actions={actions}>
      <div className="page-body ruled">
        {lockedOut ? (
          <Empty icon={Lock} title={t("ui-user-locked-out")} text={t("ui-locked-out-text")} />
        ) : (
          <Loaded query={query}>
            {(home) => (home.empty && !conflicted ? <Welcome /> : <Overview home={home} conflicted={conflicted} />)}
          </Loaded>
        )}
      </div>
    </Page>
  );
}
