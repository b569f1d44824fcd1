import { ScrollText } from "lucide-react";
import type { ReactElement } from "react";
import type { AuditEntry } from "../api/generated";
import { usePersonName } from "../app/session";
import { EntryDetails, OlderEntries } from "../history/entries";
import { useAudit } from "../history/useAudit";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import "../history/history.css";

const COLUMNS = ["when", "who", "what", "object", "why"];

function EntryRow({ entry }: { entry: AuditEntry }): ReactElement {
  const { t, time } = useFormat();
  const person = usePersonName();
  return (
    <tr>
      <td className="muted nowrap">{time(entry.at)}</td>
      <td className="nowrap">{person(entry.by)}</td>
      <td className="strong">{t(`event-${entry.action}`)}</td>
      <td>
        {entry.object && <ObjectLabel object={entry.object} plain={entry.action === "delete"} />}
        {entry.user?.display_name}
      </td>
      <td>
        <EntryDetails entry={entry} />
      </td>
    </tr>
  );
}

export function AuditTrail(): ReactElement {
  const { t } = useFormat();
  const query = useAudit();
  return (
    <Loaded query={query}>
      {(entries) =>
        entries.length === 0 ? (
          <Empty icon={ScrollText} title={t("ui-audit-empty")} text={t("ui-audit-empty-text")} />
        ) : (
          <div className="sheet full stack">
            <div className="card scrolls">
              <table className="table audit" aria-label={t("ui-audit")}>
                <thead>
                  <tr>
                    {COLUMNS.map((column) => (
                      <th key={column}>{t(`ui-audit-column-${column}`)}</th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {entries.map((entry) => (
                    <EntryRow key={entry.sequence} entry={entry} />
                  ))}
                </tbody>
              </table>
            </div>
            <div>
              <OlderEntries query={query} />
            </div>
          </div>
        )
      }
    </Loaded>
  );
}
