import { Check, ChevronDown } from "lucide-react";
import { type ReactElement, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { Button, Header, MenuSection, MenuTrigger } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Menu, MenuItem } from "../kit/Menu";
import { type Destination, destinations } from "./destinations";
import { NavLink, useIsCurrent, Waiting } from "./NavLink";
import { navigate } from "./router";
import { useSession } from "./session";
import "./tabs.css";

/** A destination by itself, or a group of them under its label. */
interface Tab {
  group?: string;
  items: Destination[];
}

function tabsOf(all: Destination[]): Tab[] {
  return [...new Set(all.map(({ group }) => group))].flatMap((group) => {
    const items = all.filter((destination) => destination.group === group);
    return group && items.length > 1 ? { group, items } : items.map((item) => ({ items: [item] }));
  });
}

/** How many of a wrapping list's items are in its first row. */
function useFitting(list: RefObject<HTMLElement | null>, contents: string): number {
  const [fitting, setFitting] = useState(Number.POSITIVE_INFINITY);
  // biome-ignore lint/correctness/useExhaustiveDependencies: other contents are other elements to watch
  useLayoutEffect(() => {
    if (!list.current) return;
    const items = [...list.current.querySelectorAll<HTMLElement>(":scope > li")];
    const measure = (): void => setFitting(items.filter((item) => item.offsetTop === items[0]?.offsetTop).length);
    const observer = new ResizeObserver(measure);
    for (const element of [list.current, ...items]) observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [list, contents]);
  return fitting;
}

function TabMenu({ label, tabs, titled }: { label: string; tabs: Tab[]; titled?: boolean }): ReactElement {
  const t = useT();
  const isCurrent = useIsCurrent();
  const item = (destination: Destination): ReactElement => (
    <MenuItem
      key={destination.href}
      icon={destination.icon}
      label={t(destination.label)}
      aside={isCurrent(destination) ? <Check className="accent" /> : <Waiting href={destination.href} />}
      onAction={() => navigate(destination.href)}
    />
  );
  return (
    <MenuTrigger>
      <Button className="nav-link" aria-current={tabs.some(({ items }) => items.some(isCurrent)) || undefined}>
        <span className="truncate">{label}</span>
        <ChevronDown />
      </Button>
      <Menu placement={titled ? "bottom end" : "bottom start"}>
        {tabs.flatMap(({ group, items }) =>
          titled && group ? (
            <MenuSection key={group} className="menu-group">
              <Header className="menu-title">{t(group)}</Header>
              {items.map(item)}
            </MenuSection>
          ) : (
            items.map(item)
          ),
        )}
      </Menu>
    </MenuTrigger>
  );
}

/** The navigation as one row. A group is a menu, and what the row has no room for goes under "More". */
export function TopTabs(): ReactElement {
  const t = useT();
  const list = useRef<HTMLUListElement>(null);
  const tabs = tabsOf(destinations(useSession()));
  const keys = tabs.map(({ group, items }) => group ?? items[0]?.href);
  const fitting = useFitting(list, keys.join());
  return (
    <>
      <ul ref={list}>
        {tabs.map((tab, index) => (
          <li key={keys[index]} className={index < fitting ? undefined : "unseen"}>
            {tab.group ? <TabMenu label={t(tab.group)} tabs={[tab]} /> : tab.items[0] && <NavLink {...tab.items[0]} />}
          </li>
        ))}
      </ul>
      {/* It keeps its room while it is not needed, or its coming would push out one more tab. */}
      <div className={fitting < tabs.length ? undefined : "unseen"}>
        <TabMenu label={t("ui-tabs-more")} tabs={tabs.slice(fitting)} titled />
      </div>
    </>
  );
}
