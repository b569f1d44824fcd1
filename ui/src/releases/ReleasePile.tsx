import type { ReactElement } from "react";
import type { ReleaseView } from "../api/generated";
import { paths } from "../app/router";
import { PileCard, SHOWN } from "../home/PileCard";
import { useT } from "../i18n/I18n";
import { Badge, StateBadge } from "../kit/badges";
import { ReleaseIcon, ReleaseName, sizeText, useReleaseTime } from "./words";

/** Some releases on a screen that is about something else. */
export function ReleasePile({ releases }: { releases: ReleaseView[] }): ReactElement | null {
  const t = useT();
  const when = useReleaseTime();
  if (releases.length === 0) return null;
  return (
    <PileCard title={t("ui-releases")} icon={ReleaseIcon} total={releases.length} more={paths.releases}>
      {releases.slice(0, SHOWN).map((release) => (
        <a key={release.id} className="card-row" href={paths.release(release.id)}>
          <ReleaseName release={release} />
          <span className="hint truncate">{sizeText(t, release)}</span>
          <span className="row push">
            <bdi className="hint">{when(release)}</bdi>
            {release.launch_failure && <Badge tone="bad">{t("event-launch_failed")}</Badge>}
            <StateBadge state={release.state} />
          </span>
        </a>
      ))}
    </PileCard>
  );
}
