import type { ReactElement } from "react";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { useSyncStatus } from "../sync/status";
import { type Destination, destinations } from "./destinations";
import { paths, useRoute } from "./router";
import { useSession } from "./session";
import { UserMenu } from "./UserMenu";

function Count({ total }: { total: number | null | undefined }): ReactElement | null {
  const format = useFormat();
  return total ? <span className="count">{format.number(total)}</span> : null;
}

function ApprovalCount(): ReactElement {
  return <Count total={useApi("approval.list", { limit: 1 }).data?.total} />;
}

function ConflictCount(): ReactElement {
  return <Count total={useSyncStatus().conflicts} />;
}

function NavLink({ href, label, icon: Icon }: Destination): ReactElement {
  const t = useT();
  const here = `#/${useRoute().segments.join("/")}`;
  const current = here === href || here.startsWith(`${href}/`);
  return (
    <a className="nav-link" href={href} aria-current={current ? "page" : undefined}>
      <Icon />
      <span className="grow truncate">{t(label)}</span>
      {href === paths.approvals && <ApprovalCount />}
      {href === paths.conflicts && <ConflictCount />}
    </a>
  );
}

export function Sidebar(): ReactElement {
  const t = useT();
  const all = destinations(useSession());
  const groups = [...new Set(all.map(({ group }) => group))];
  return (
    <>
      <p className="brand">
        <span className="logo" />
        {t("ui-product")}
      </p>
      <div className="nav-groups">
        {groups.map((group) => (
          <div key={group ?? ""}>
            {group && <p className="menu-title">{t(group)}</p>}
            <ul aria-label={group && t(group)}>
              {all
                .filter((destination) => destination.group === group)
                .map((destination) => (
                  <li key={destination.href}>
                    <NavLink {...destination} />
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
      <UserMenu />
    </>
  );
}
