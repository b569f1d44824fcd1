import { type ReactElement, Suspense } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { navigate, paths, useRoute } from "../app/router";
import { useHasDraft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Loading } from "../kit/Feedback";
import type { PageTab } from "../kit/Page";
import "./settings.css";

export interface TabGroup {
  label: string;
  /** False for a tab that this user does not get. */
  tabs: (PageTab | false)[];
}

/** A vertical list of tabs under headings. The choice is kept in the address. */
export function SettingsTabs({ label, groups }: { label: string; groups: TabGroup[] }): ReactElement {
  const t = useT();
  const hasDraft = useHasDraft();
  const shown = groups.map((group) => ({ ...group, tabs: group.tabs.filter((tab) => tab !== false) }));
  const hasHeadings = shown.filter(({ tabs }) => tabs.length > 0).length > 1;
  const tabs = shown.flatMap((group) =>
    group.tabs.map((tab, index) => ({ ...tab, heading: hasHeadings && index === 0 ? group.label : undefined })),
  );
  const chosen = useRoute().params.get("tab");
  const current = tabs.find(({ id }) => id === chosen) ?? tabs[0];
  // What one editor keeps in the address means nothing to the next.
  const select = (id: string): void => {
    if (id !== current?.id) navigate(`${paths.settings}?tab=${id}`, { replace: true });
  };
  return (
    <Tabs
      className="settings"
      orientation="vertical"
      selectedKey={current?.id}
      onSelectionChange={(key) => select(String(key))}
    >
      <div className="settings-side">
        <h1>{label}</h1>
        <TabList aria-label={label}>
          {tabs.map((tab) => (
            <Tab key={tab.id} id={tab.id} className="settings-tab">
              {/* A tab list may hold nothing but tabs, so a heading hangs above the first of its group. */}
              {tab.heading && <span className="settings-heading" aria-hidden="true" data-text={tab.heading} />}
              {tab.label}
              {hasDraft(tab.id) && <span className="settings-draft" role="img" title={t("ui-draft-unapplied")} />}
            </Tab>
          ))}
        </TabList>
      </div>
      <TabPanel key={current?.id} id={current?.id} className="page-body settings-panel">
        <Suspense fallback={<Loading />}>{current?.content}</Suspense>
      </TabPanel>
    </Tabs>
  );
}
