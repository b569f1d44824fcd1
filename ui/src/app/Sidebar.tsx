import type { ReactElement } from "react";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { type Destination, destinations } from "./destinations";
import { paths, useRoute } from "./router";
import { useSession } from "./session";
import { UserMenu } from "./UserMenu";

function ApprovalCount(): ReactElement | null {
  const format = useFormat();
  const total = useApi("approval.list", { limit: 1 }, { refetchInterval: 30_000 }).data?.total;
  return total ? <span className="count">{format.number(total)}</span> : null;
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
