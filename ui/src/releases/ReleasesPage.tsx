import { Plus, TriangleAlert } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ReleaseView } from "../api/generated";
import { useApi } from "../api/queries";
import { paths } from "../app/router";
import { usePersonName } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Badge, StateBadge } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import { Page, PageTabs } from "../kit/Page";
import { useCutOff } from "../sync/status";
import { Calendar } from "./Calendar";
import { ReleaseDialog } from "./ReleaseDialog";
import { isOpen, ReleaseIcon, ReleaseName, sizeText, useReleaseTime } from "./words";
import "./releases.css";

const COLUMNS = ["field-name", "field-state", "ui-release-contents", "ui-audit-column-when", "ui-release-author"];

function ReleaseTable({ releases }: { releases: ReleaseView[] }): ReactElement {
  const t = useT();
  const person = usePersonName();
  const when = useReleaseTime();
  if (releases.length === 0) {
    return <Empty icon={ReleaseIcon} title={t("ui-releases-empty")} text={t("ui-releases-empty-text")} />;
  }
  return (
    <div className="sheet full">
      <div className="card scrolls">
        <table className="table releases" aria-label={t("ui-releases")}>
          <thead>
            <tr>
              {COLUMNS.map((label) => (
                <th key={label} scope="col">
                  {t(label)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...releases.filter(isOpen), ...releases.filter((release) => !isOpen(release))].map((release) => (
              <tr key={release.id}>
                <th scope="row">
                  <a className="quiet-link row" href={paths.release(release.id)}>
                    <ReleaseName release={release} />
                  </a>
                </th>
                <td>
                  <div className="row">
                    <StateBadge state={release.state} />
                    {release.launch_failure && <Badge tone="bad">{t("event-launch_failed")}</Badge>}
                    {release.warnings.length > 0 && (
                      <Badge tone="warn">
                        <TriangleAlert />
                        {t("ui-release-overlaps")}
                      </Badge>
                    )}
                  </div>
                </td>
                <td className="muted nowrap">{sizeText(t, release)}</td>
                <td className="muted nowrap">
                  <bdi>{when(release)}</bdi>
                </td>
                <td className="muted nowrap">{person(release.created.by)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

export default function ReleasesPage(): ReactElement {
  const t = useT();
  const query = useApi("release.list", {});
  const cutOff = useCutOff();
  const [creating, setCreating] = useState(false);
  const list = <Loaded query={query}>{({ items }) => <ReleaseTable releases={items} />}</Loaded>;
  const tabs = [
    { id: "list", label: t("ui-releases-all"), content: list },
    { id: "calendar", label: t("ui-calendar"), content: <Calendar /> },
  ];
  const create = query.data?.can_create && (
    <Button variant="primary" icon={Plus} isDisabled={cutOff} onPress={() => setCreating(true)}>
      {t("ui-release-new")}
    </Button>
  );
  return (
    <Page title={t("ui-releases")} actions={create}>
      <PageTabs label={t("ui-releases")} tabs={tabs} />
      {creating && <ReleaseDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
