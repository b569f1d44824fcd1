import { Search } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { type Destination, destinations } from "../app/destinations";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Brand } from "./Brand";
import type { Look } from "./resolve";
import { frameKind } from "./variables";

export function useSampleDestinations(): { all: Destination[]; current?: Destination } {
  const all = destinations(useSession()).slice(0, 9);
  return { all, current: all.find(({ group }) => group) };
}

/** The frame with the tenant's own destinations, around a sample page. */
export function SampleFrame({ look, children }: { look: Look; children: ReactNode }): ReactElement {
  const t = useT();
  const { all, current } = useSampleDestinations();
  const links = all.map((destination) => (
    <li key={destination.href} className="nav-link" aria-current={destination === current || undefined}>
      <destination.icon />
      <span className="truncate">{t(destination.label)}</span>
    </li>
  ));
  const search = (
    <span className="top-search">
      <Search />
      <span className="truncate">{t("ui-palette")}</span>
    </span>
  );
  return (
    <div className="frame" data-layout={look.layout} data-frame={frameKind(look)}>
      {look.layout === "tabs" ? (
        <>
          <div className="top-bar on-frame">
            <Brand look={look} />
            {search}
          </div>
          <div className="top-tabs on-frame">
            <ul>{links}</ul>
          </div>
        </>
      ) : (
        <>
          <div className="sidebar on-frame">
            <Brand look={look} />
            <ul>{links}</ul>
          </div>
          <div className="top-bar">{search}</div>
        </>
      )}
      <div className="frame-page">{children}</div>
    </div>
  );
}
