import { type ReactElement, useId } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { setParams, useRoute } from "../app/router";
import { DraftEditor } from "../configuration/DraftEditor";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { type Option, Select } from "../kit/inputs";
import { ownNavigation, ownScreen } from "./audience";
import { NavigationEditor } from "./NavigationEditor";
import { PARTS, TypeScreens } from "./TypeScreens";
import "./screens.css";

function Choice(props: { label: string; param: string; value: string | undefined; options: Option[] }): ReactElement {
  const id = useId();
  const { label, param, ...select } = props;
  return (
    <div className="row screens-choice">
      <label htmlFor={id} className="muted strong nowrap">
        {label}
      </label>
      <Select id={id} {...select} onChange={(value) => setParams({ [param]: value })} />
    </div>
  );
}

function Screens({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const { params } = useRoute();
  const { definition } = draft;
  const role = definition.roles.find(({ name }) => name === params.get("for"));
  const type = definition.types.find(({ name }) => name === params.get("screen"));
  // Scenarios have a page of their own in place of a list, and no customer sees an aid to the work.
  const parts = PARTS.filter((name) =>
    name === "list" ? type?.name !== "scenario" : name === "form" || !type?.workbench,
  );
  const part = parts.find((name) => name === params.get("part")) ?? parts[0] ?? "form";
  const marked = (name: string, isOwn: unknown): string => (isOwn ? t("ui-screens-has-own", { name }) : name);
  const roles = definition.roles.map(({ name, label }) => ({
    value: name,
    label: marked(t(label ?? `role-${name}`), definition.role_screens[name]),
  }));
  const screens = [
    { value: "", label: marked(t("ui-screens-navigation"), role && ownNavigation(definition, role.name)) },
    ...definition.types.map((one) => ({
      value: one.name,
      label: marked(t(one.plural), role && ownScreen(definition, role.name, one)),
    })),
  ];
  return (
    <Tabs className="screens" selectedKey={part} onSelectionChange={(key) => setParams({ part: String(key) })}>
      <div className="screens-bar">
        <Choice
          label={t("ui-screens-for")}
          param="for"
          value={role?.name}
          options={[{ value: "", label: t("ui-screens-everyone") }, ...roles]}
        />
        <Choice label={t("ui-screens-screen")} param="screen" value={type?.name} options={screens} />
        {type && (
          <TabList aria-label={t(type.plural)} className="tabs">
            {parts.map((name) => (
              <Tab key={name} id={name} className="tab">
                {t(`ui-screens-part-${name}`)}
              </Tab>
            ))}
          </TabList>
        )}
      </div>
      {type ? (
        <TabPanel key={part} id={part} className="page">
          <TypeScreens key={`${role?.name} ${type.name}`} {...{ draft, role, type, part }} />
        </TabPanel>
      ) : (
        <NavigationEditor key={role?.name} draft={draft} role={role} />
      )}
    </Tabs>
  );
}

/** Settings › Screens: the navigation, lists and forms, for everyone or for one role. */
export function ScreensEditor(): ReactElement {
  return <DraftEditor name="screens">{(draft) => <Screens draft={draft} />}</DraftEditor>;
}
