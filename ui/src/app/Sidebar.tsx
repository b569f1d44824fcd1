import { type ReactElement, useEffect, useRef } from "react";
import { useT } from "../i18n/I18n";
import { Brand } from "../theme/Brand";
import { useLook } from "../theme/look";
import { destinations } from "./destinations";
import { NavLink, useIsCurrent } from "./NavLink";
import { useSession } from "./session";
import { UserMenu } from "./UserMenu";

export function Sidebar(): ReactElement {
  const t = useT();
  const all = destinations(useSession());
  const groups = [...new Set(all.map(({ group }) => group))];
  const list = useRef<HTMLDivElement>(null);
  const current = all.find(useIsCurrent())?.href;
  // With large text or many types the list scrolls.
  useEffect(() => {
    if (current) list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [current]);
  return (
    <>
      <Brand look={useLook()} />
      <div ref={list} className="nav-groups">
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
