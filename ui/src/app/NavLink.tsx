import type { ReactElement } from "react";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { useStore } from "../lib/store";
import { isPending, useReleases } from "../releases/words";
import { useSyncStatus } from "../sync/status";
import type { Destination } from "./destinations";
import { paths, useRoute } from "./router";
import { within } from "./within";

function Count({ total }: { total: number | null | undefined }): ReactElement | null {
  const format = useFormat();
  return total ? <span className="count">{format.number(total)}</span> : null;
}

function ApprovalCount(): ReactElement {
  const objects = useApi("approval.list", { limit: 1 }).data?.total ?? 0;
  return <Count total={objects + useReleases().filter(isPending).length} />;
}

function ConflictCount(): ReactElement {
  return <Count total={useSyncStatus().conflicts} />;
}

/** How much waits for the user at a destination. */
export function Waiting({ href }: Pick<Destination, "href">): ReactElement | null {
  if (href === paths.approvals) return <ApprovalCount />;
  return href === paths.conflicts ? <ConflictCount /> : null;
}

export function useIsCurrent(): (destination: Destination) => boolean {
  const { segments } = useRoute();
  const here = useStore(within) ?? `#/${segments.join("/")}`;
  return ({ href }) => here === href || here.startsWith(`${href}/`);
}

export function NavLink(destination: Destination): ReactElement {
  const t = useT();
  const { href, label, icon: Icon } = destination;
  return (
    <a className="nav-link" href={href} aria-current={useIsCurrent()(destination) ? "page" : undefined}>
      <Icon />
      <span className="grow truncate">{t(label)}</span>
      <Waiting href={href} />
    </a>
  );
}
