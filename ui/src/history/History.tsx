import { GitCompareArrows } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { AuditEntry } from "../api/generated";
import { useApi } from "../api/queries";
import { isWorkbench, usePersonName, useSession } from "../app/session";
import type { Format } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Empty, Loaded } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { Changes } from "../review/Changes";
import { EntryDetails, OlderEntries } from "./entries";
import { RevisionDialog } from "./RevisionDialog";
import { useAudit } from "./useAudit";
import "./history.css";

interface Pair {
  from: string;
  to: string;
}

interface ComparisonProps {
  id: string;
  revisions: AuditEntry[];
  pair: Pair;
  onChange: (pair: Pair) => void;
}

function revisionLabel({ t, time }: Format, { revision, object, at }: AuditEntry): string {
  return t("ui-revision-option", { version: object?.version ?? "", revision: revision ?? 0, time: time(at) });
}

function Comparison({ id, revisions, pair, onChange }: ComparisonProps): ReactElement {
  const format = useFormat();
  const { t } = format;
  const query = useApi("object.compare", { id, ...pair });
  const options = revisions.map((entry) => ({ value: entry.revision_id ?? "", label: revisionLabel(format, entry) }));
  // Both ends are compared in the present model, in which a migration may have changed nothing.
  const isMigration = revisions.some(({ revision_id, action }) => revision_id === pair.to && action === "migrate");
  return (
    <section className="card comparison" aria-label={t("ui-compare")}>
      <div className="comparison-head">
        {(["from", "to"] as const).map((end) => (
          <Labelled key={end} label={t(`ui-compare-${end}`)}>
            {(control) => (
              <Select
                {...control}
                value={pair[end]}
                options={options}
                onChange={(value) => onChange({ ...pair, [end]: value })}
              />
            )}
          </Labelled>
        ))}
      </div>
      <Loaded query={query}>
        {(diff) =>
          isMigration && diff.changes.length === 0 ? (
            <p className="card-row muted">{t("ui-history-model-only")}</p>
          ) : (
            <Changes diff={diff} />
          )
        }
      </Loaded>
    </section>
  );
}

function Timeline({ id, entries, more }: { id: string; entries: AuditEntry[]; more: ReactElement }): ReactElement {
  const format = useFormat();
  const { t, time } = format;
  const [read, setRead] = useState<AuditEntry>();
  const person = usePersonName();
  const session = useSession();
  const [chosen, setChosen] = useState<Pair | null>(null);
  const revisions = entries.filter(({ revision_id }) => revision_id != null);
  const stepTo = (entry: AuditEntry | undefined): Pair | null => {
    const from = entry && revisions[revisions.indexOf(entry) + 1]?.revision_id;
    return from && entry.revision_id ? { from, to: entry.revision_id } : null;
  };
  const pair = chosen ?? stepTo(revisions[0]);

  return (
    <div className="sheet history">
      <div>
        <ol className="timeline" aria-label={t("ui-tab-history")}>
          {entries.map((entry) => {
            const step = stepTo(entry);
            return (
              <li key={entry.sequence} data-compared={(step && step.to === pair?.to) || undefined}>
                <div className="row wrap">
                  <strong>{t(`event-${entry.action}`)}</strong>
                  {!isWorkbench(session, entry.object?.type ?? "") && (
                    <span className="muted nowrap">{t("ui-version", { version: entry.object?.version ?? "" })}</span>
                  )}
                  <span className="push">
                    {step && (
                      <Button small variant="quiet" onPress={() => setChosen(step)}>
                        {t("ui-show-changes")}
                      </Button>
                    )}
                    {entry.revision_id && (
                      <Button small variant="quiet" onPress={() => setRead(entry)}>
                        {t("ui-history-read")}
                      </Button>
                    )}
                  </span>
                </div>
                <p className="hint">
                  <bdi>{person(entry.by)}</bdi> · {time(entry.at)}
                </p>
                <EntryDetails entry={entry} />
              </li>
            );
          })}
        </ol>
        {more}
      </div>
      {pair ? (
        <Comparison id={id} revisions={revisions} pair={pair} onChange={setChosen} />
      ) : (
        <div className="card">
          <Empty icon={GitCompareArrows} title={t("ui-compare-empty")} text={t("ui-compare-empty-text")} />
        </div>
      )}
      {read?.revision_id && (
        <RevisionDialog
          id={id}
          revisionId={read.revision_id}
          title={revisionLabel(format, read)}
          onClose={() => setRead(undefined)}
        />
      )}
    </div>
  );
}

/** One object's life over all its versions, beside a comparison of any two of its revisions. */
export function History({ id }: { id: string }): ReactElement {
  const query = useAudit({ id });
  return (
    <Loaded query={query}>
      {(entries) => <Timeline id={id} entries={entries} more={<OlderEntries query={query} />} />}
    </Loaded>
  );
}
