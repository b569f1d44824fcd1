import { GitMerge } from "lucide-react";
import type { ReactElement } from "react";
import { useApi } from "../api/queries";
import { paths } from "../app/router";
import { causeText } from "../conflicts/summary";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel } from "../kit/badges";
import { PileCard, SHOWN } from "./PileCard";

export function ConflictsCard(): ReactElement | null {
  const { t, ago } = useFormat();
  const { data } = useApi("conflict.list", {});
  if (!data?.total) return null;
  return (
    <PileCard title={t("ui-conflicts")} icon={GitMerge} total={data.total} more={paths.conflicts}>
      {data.items.slice(0, SHOWN).map((conflict) => (
        <a key={conflict.id} className="card-row" href={paths.conflict(conflict.id)}>
          <ObjectLabel object={conflict.object} plain />
          <span className="hint truncate pile-note">
            {causeText(t, conflict)} · {ago(conflict.at)}
          </span>
        </a>
      ))}
    </PileCard>
  );
}
