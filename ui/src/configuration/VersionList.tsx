import { useInfiniteQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ConfigurationHistory, ConfigurationVersion, Report } from "../api/generated";
import { apiQuery } from "../api/queries";
import { call } from "../api/transport";
import { usePersonName } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { Badge } from "../kit/badges";
import { Loaded, ProblemList } from "../kit/Feedback";
import { ReviewDialog, type Terms } from "./ReviewDialog";
import { useExport } from "./useExport";

const CHANGES_AT_FIRST = 5;

interface EntryProps {
  entry: ConfigurationVersion;
  isInForce: boolean;
  onGoBack: () => void;
}

function Entry({ entry: { version, amendment }, isInForce, onGoBack }: EntryProps): ReactElement {
  const { t, time } = useFormat();
  const person = usePersonName();
  const exporting = useExport();
  const [isWhole, setWhole] = useState(false);
  const changes = amendment?.changes ?? [];
  const named = { version: String(version) };
  return (
    <li className="version">
      <div className="row wrap">
        <h3>{t("ui-versions-version", named)}</h3>
        {isInForce && <Badge tone="good">{t("ui-versions-in-force")}</Badge>}
        {amendment && (
          <span className="hint">
            <bdi>{person(amendment.by)}</bdi> · {time(amendment.at)}
          </span>
        )}
        <span className="row push">
          {!isInForce && (
            <Button small variant="quiet" aria-label={t("ui-versions-go-back-to", named)} onPress={onGoBack}>
              {t("ui-versions-go-back")}
            </Button>
          )}
          <IconButton
            small
            icon={Download}
            label={t("ui-versions-export-one", named)}
            onPress={() => exporting.mutate(version)}
          />
        </span>
      </div>
      {amendment?.comment && (
        <p className="prose" dir="auto">
          {amendment.comment}
        </p>
      )}
      {!amendment && <p className="muted">{t(version === 1 ? "ui-versions-first" : "ui-versions-unrecorded")}</p>}
      {changes.length > 0 && (
        <div className="report-list muted">
          <ProblemList problems={isWhole ? changes : changes.slice(0, CHANGES_AT_FIRST)} />
        </div>
      )}
      {!isWhole && changes.length > CHANGES_AT_FIRST && (
        <Button small variant="quiet" onPress={() => setWhole(true)}>
          {t("ui-versions-all-changes", { count: changes.length })}
        </Button>
      )}
    </li>
  );
}

async function goBack(version: number, terms: Terms): Promise<Report> {
  const { definition } = await call("configuration.get", { version });
  return call("configuration.apply", { definition: { ...definition }, ...terms });
}

function nextPage({ items }: ConfigurationHistory): number | undefined {
  const oldest = items.at(-1)?.version ?? 1;
  return oldest > 1 ? oldest - 1 : undefined;
}

/** Every version of the configuration, newest first. */
export function VersionList({ inForce }: { inForce: number }): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState<number>();
  const query = useInfiniteQuery({
    queryKey: apiQuery("configuration.history", {}).queryKey,
    queryFn: ({ pageParam }) => call("configuration.history", { version: pageParam }),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: nextPage,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    gcTime: 0,
  });
  return (
    <section className="card" aria-label={t("ui-versions-history")}>
      <div className="card-head">
        <h2>{t("ui-versions-history")}</h2>
      </div>
      <Loaded query={query}>
        {(entries) => (
          <ol>
            {entries.map((entry) => (
              <Entry
                key={entry.version}
                entry={entry}
                isInForce={entry.version === inForce}
                onGoBack={() => setChosen(entry.version)}
              />
            ))}
          </ol>
        )}
      </Loaded>
      {query.hasNextPage && (
        <div className="card-row">
          <Button small isPending={query.isFetchingNextPage} onPress={() => void query.fetchNextPage()}>
            {t("ui-versions-older")}
          </Button>
        </div>
      )}
      {chosen !== undefined && (
        <ReviewDialog
          title={t("ui-versions-go-back-to", { version: String(chosen) })}
          text={t("ui-versions-go-back-text")}
          run={(terms) => goBack(chosen, terms)}
          onClose={() => setChosen(undefined)}
        />
      )}
    </section>
  );
}
