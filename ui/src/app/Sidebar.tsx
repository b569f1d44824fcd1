import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Brand } from "../theme/Brand";
import { useLook } from "../theme/look";
import { destinations } from "./destinations";
import { NavLink } from "./NavLink";
import { useSession } from "./session";
import { UserMenu } from "./UserMenu";

export function Sidebar(): ReactElement {
  const t = useT();
  const all = destinations(useSession());
  const groups = [...new Set(all.map(({ group }) => group))];
  return (
    <>
      <Brand look={useLook()} />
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
