import { ScrollText, SearchX } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { AuditEntry, AuditInput } from "../api/generated";
import { paths } from "../app/router";
import { usePersonName } from "../app/session";
import { EntryDetails, OlderEntries } from "../history/entries";
import { useAudit } from "../history/useAudit";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import { useDebounced } from "../lib/useDebounced";
import { ReleaseName } from "../releases/words";
import { AuditTools, inputOf, type Search } from "./AuditTools";
import "../history/history.css";
import "./audit.css";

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
        {entry.release && (
          <a className="quiet-link" href={paths.release(entry.release.id)}>
            <ReleaseName release={entry.release} />
          </a>
        )}
        {entry.user?.display_name}
      </td>
      <td>
        <EntryDetails entry={entry} />
      </td>
    </tr>
  );
}

function Entries({ input }: { input: AuditInput }): ReactElement {
  const { t } = useFormat();
  const query = useAudit(input);
  const empty =
    Object.keys(input).length > 0 ? (
      <Empty icon={SearchX} title={t("ui-list-no-match")} text={t("ui-list-no-match-text")} />
    ) : (
      <Empty icon={ScrollText} title={t("ui-audit-empty")} text={t("ui-audit-empty-text")} />
    );
  return (
    <Loaded query={query}>
      {(entries) =>
        entries.length === 0 ? (
          empty
        ) : (
          <div className="stack">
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

export function AuditTrail(): ReactElement {
  const [search, setSearch] = useState<Search>({});
  return (
    <div className="sheet full stack">
      <AuditTools search={search} onChange={setSearch} />
      <Entries input={inputOf(useDebounced(search, 250))} />
    </div>
  );
}
