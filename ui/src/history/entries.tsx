import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { DelegationDetails } from "../access/DelegationDetails";
import type { AuditEntry, Settings } from "../api/generated";
import { findType, usePersonName, useSession } from "../app/session";
import { rolesText } from "../app/UserMenu";
import type { Translate } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { listed } from "../lib/text";
import { findField, findLink } from "../model/definitions";
import { durationText } from "../settings/duration";

/** Entries that wait in a replica's outbox are numbered from here. */
const FIRST_UNSYNCED = 2 ** 50;
const PROMPT_SYNC_MS = 60_000;
const BY_A_NEW_MODEL = ["migrate", "configuration_update"];

function settingsText(t: Translate, settings: Settings): string {
  const text = (name: string, value: unknown): unknown => {
    if (name === "idle_minutes") return durationText(t, value as number);
    return typeof value === "boolean" ? t(value ? "ui-yes" : "ui-no") : value;
  };
  return Object.entries(settings)
    .map(([name, value]) => t("ui-labelled", { label: t(`ui-setting-${name}`), value: String(text(name, value)) }))
    .join("\n");
}

/** The why of an entry: what it changed, what took it along, and what its author said. */
export function EntryDetails({ entry }: { entry: AuditEntry }): ReactElement {
  const { t, time } = useFormat();
  const type = findType(useSession(), entry.object?.type)?.definition;
  const person = usePersonName();
  const changed = entry.changed.flatMap((name) => (findField(type, name) ?? findLink(type, name))?.label ?? []);
  return (
    <>
      {entry.on_behalf_of && <p className="hint">{t("ui-history-on-behalf", { name: person(entry.on_behalf_of) })}</p>}
      {BY_A_NEW_MODEL.includes(entry.action) && entry.model_version && (
        <p className="hint">{t("ui-history-model-version", { version: String(entry.model_version) })}</p>
      )}
      {changed.length > 0 && entry.action !== "create" && (
        <p className="hint">
          {listed(
            t,
            changed.map((label) => t(label)),
          )}
        </p>
      )}
      {entry.launch_at && <p className="hint">{t("ui-scheduled", { time: time(entry.launch_at) })}</p>}
      {entry.made_at && Date.parse(entry.at) - Date.parse(entry.made_at) > PROMPT_SYNC_MS && (
        <p className="hint">{t("ui-made-offline", { time: time(entry.made_at) })}</p>
      )}
      {entry.user && <p className="hint">{rolesText(t, entry.user)}</p>}
      <DelegationDetails entry={entry} />
      {entry.settings && <p className="hint prose">{settingsText(t, entry.settings)}</p>}
      {entry.in_release && <p className="hint">{t("ui-audit-release", { release: entry.in_release })}</p>}
      {entry.release?.scheduled && (
        <p className="hint">{t("ui-scheduled", { time: time(entry.release.scheduled.at) })}</p>
      )}
      {entry.cause && <p className="hint">{t("ui-audit-cause", { name: entry.cause.name })}</p>}
      {entry.comment && (
        <p className="prose" dir="auto">
          {entry.comment}
        </p>
      )}
      {entry.sequence >= FIRST_UNSYNCED && <Badge tone="warn">{t("ui-not-synced")}</Badge>}
    </>
  );
}

export function OlderEntries({ query }: { query: UseInfiniteQueryResult<AuditEntry[]> }): ReactElement | null {
  const { t } = useFormat();
  if (!query.hasNextPage) return null;
  return (
    <Button small isPending={query.isFetchingNextPage} onPress={() => void query.fetchNextPage()}>
      {t("ui-show-older")}
    </Button>
  );
}
