import { CircleCheck } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { Conflict } from "../api/generated";
import { useApi } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { navigate, paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { Empty, Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { QueueItem } from "../review/QueueItem";
import { ConflictPane } from "./ConflictPane";
import { causeText } from "./summary";
import "./conflicts.css";

export default function ConflictsPage({ id }: { id?: string }): ReactElement {
  const { t, ago } = useFormat();
  const query = useApi("conflict.list", {}, { gcTime: 0 });
  // What was just settled leaves the list at once, before the list has been read again.
  const [settled, setSettled] = useState({ id: "", at: 0 });
  const items = query.data?.items ?? [];
  const queue = items.filter((item) => item.id !== settled.id || query.dataUpdatedAt > settled.at);
  const position = queue.findIndex((item) => item.id === id);
  const current = queue[position];

  const show = (item: Conflict | undefined): void => item && navigate(paths.conflict(item.id), { replace: true });
  useEffect(() => {
    if (!current) show(queue[0]);
  });
  useHotkeys({ j: () => show(queue[position + 1]), k: () => show(queue[position - 1]) });

  const total = query.data?.total ?? 0;
  return (
    <Page
      title={t("ui-conflicts")}
      beside={total > 0 && <span className="muted">{t("ui-conflicts-open", { count: total })}</span>}
    >
      <Loaded query={query}>
        {() =>
          queue.length === 0 ? (
            <div className="page ruled">
              <Empty icon={CircleCheck} title={t("ui-conflicts-empty")} text={t("ui-conflicts-empty-text")} />
            </div>
          ) : (
            <div className="split ruled">
              <nav className="queue slim" aria-label={t("ui-conflicts")}>
                <ul>
                  {queue.map((item) => (
                    <QueueItem
                      key={item.id}
                      href={paths.conflict(item.id)}
                      title={item.object.name}
                      current={item === current}
                    >
                      {causeText(t, item)} · {ago(item.at)}
                    </QueueItem>
                  ))}
                </ul>
                {total > items.length && (
                  <p className="hint queue-item">{t("ui-and-more", { count: total - items.length })}</p>
                )}
              </nav>
              {current && (
                <ConflictPane
                  key={current.id}
                  conflict={current}
                  onSettled={() => {
                    setSettled({ id: current.id, at: Date.now() });
                    show(queue[position + 1]);
                  }}
                />
              )}
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
