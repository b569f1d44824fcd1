import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { AuditEntry } from "../api/generated";
import { findType, useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { findField, findLink } from "../model/definitions";

/** The why of an entry: what it changed, what took it along, and what its author said. */
export function EntryDetails({ entry }: { entry: AuditEntry }): ReactElement {
  const { t } = useFormat();
  const type = findType(useSession(), entry.object?.type)?.definition;
  const changed = entry.changed.flatMap((name) => (findField(type, name) ?? findLink(type, name))?.label ?? []);
  return (
    <>
      {changed.length > 0 && entry.action !== "create" && (
        <p className="hint">{changed.map((label) => t(label)).join(", ")}</p>
      )}
      {entry.cause && <p className="hint">{t("ui-audit-cause", { name: entry.cause.name })}</p>}
      {entry.comment && <p className="prose">{entry.comment}</p>}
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
