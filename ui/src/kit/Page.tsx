import { type ReactElement, type ReactNode, useEffect } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { setParams, useRoute } from "../app/router";
import { useT } from "../i18n/I18n";
import { useLook } from "../theme/look";

export function useTitle(title: string): void {
  const t = useT();
  const own = useLook().title;
  useEffect(() => {
    document.title = own ? t("ui-look-window-title", { title, product: t(own) }) : t("ui-window-title", { title });
  }, [t, title, own]);
}

interface Props {
  title: string;
  beside?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, beside, actions, children }: Props): ReactElement {
  useTitle(title);
  return (
    <div className="page">
      <div className="page-head">
        <div className="page-title">
          <h1 className="truncate">{title}</h1>
          {beside}
        </div>
        <div className="row push">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export interface PageTab {
  id: string;
  label: string;
  count?: number;
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: PageTab[];
  aside?: ReactNode;
}

/** Tabs whose choice is kept in the address. */
export function PageTabs(props: TabsProps): ReactElement {
  return <Tabbed {...props} selected={useRoute().params.get("tab")} onSelect={(tab) => setParams({ tab })} />;
}

export function Tabbed(props: TabsProps & { selected: string | null; onSelect: (tab: string) => void }): ReactElement {
  const { label, tabs, aside, selected, onSelect } = props;
  const current = tabs.find(({ id }) => id === selected) ?? tabs[0];
  return (
    <Tabs className="page" selectedKey={current?.id} onSelectionChange={(key) => onSelect(String(key))}>
      <div className="tab-bar">
        <TabList aria-label={label} className="tabs">
          {tabs.map((tab) => (
            <Tab key={tab.id} id={tab.id} className="tab">
              {tab.label}
              {tab.count ? <span className="count">{tab.count}</span> : null}
            </Tab>
          ))}
        </TabList>
        {aside}
      </div>
      <TabPanel key={current?.id} id={current?.id} className="page-body">
        {current?.content}
      </TabPanel>
    </Tabs>
  );
}
