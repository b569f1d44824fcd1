import { FlaskConical } from "lucide-react";
import { type ReactElement, useState } from "react";
import { problemsOf } from "../api/errors";
import type { CatalogueObject, Recommendation, Summary } from "../api/generated";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { BasketPane } from "./BasketPane";
import { CustomerFields } from "./CustomerFields";
import { isLineOf, type Line, type TabProps } from "./inputs";
import { type Browsing, Offerings, PAGE_SIZE, Recommended } from "./Offerings";
import { OpenScenario } from "./OpenScenario";
import { Pane } from "./Part";
import { SaveDialog } from "./SaveDialog";
import { scenarioData } from "./scenario";
import { missingFacts } from "./situation";
import { useLive } from "./useLive";

function without(basket: Line[], offerings: Summary[]): Line[] {
  return basket.filter((line) => !offerings.some((offering) => isLineOf(line, offering)));
}

export function CustomerTab({
  inputs,
  onChange,
  unsaved,
  scenario,
  asOf,
}: TabProps & { scenario?: CatalogueObject; asOf?: string }): ReactElement {
  const t = useT();
  const { situation, basket, drafts } = inputs;
  const maySave = findType(useSession(), "scenario")?.can_create;
  const [search, setSearch] = useState<Browsing>({ text: "", offset: 0 });
  const [saving, setSaving] = useState(false);
  const live = useLive("simulation.run", {
    context: situation,
    items: basket.map(({ id, code, quantity }) => ({ id, code, quantity })),
    drafts,
    as_of: asOf,
    unsaved,
    text: search.text.trim(),
    offset: search.offset,
    limit: PAGE_SIZE,
  });
  const { data } = live;
  // The result of a rule that failed is not one to expect.
  const errors = [data?.basket, data?.recommendations].flatMap((part) => part?.errors ?? []);
  const hasErrors = errors.length > 0;
  const sound = live.isFresh && !hasErrors ? data : undefined;

  const listed = data?.offerings.items.flatMap((item) => item.errors ?? []) ?? [];
  const problems = [...problemsOf(live.error), ...missingFacts([...errors, ...listed], t("ui-sim-needed"))];

  const add = ({ id, name }: Summary, replaces: Summary[] = []): void =>
    onChange({ basket: [...without(basket, replaces), { id, name }] });
  const toggle = (offering: Summary): void =>
    basket.some((line) => isLineOf(line, offering)) ? onChange({ basket: without(basket, [offering]) }) : add(offering);
  const take = ({ offering, replaces }: Recommendation): void => add(offering, [...replaces, offering]);

  const save = maySave && basket.length > 0 && (
    <Button
      small
      icon={FlaskConical}
      isDisabled={hasErrors || live.isUnread || !!live.error}
      onPress={() => setSaving(true)}
    >
      {t("ui-scenario-save")}
    </Button>
  );
  return (
    <div className="sim-columns">
      <Pane title={t("field-situation")} className="sim-inputs">
        <CustomerFields inputs={inputs} onChange={onChange} problems={problems} />
      </Pane>
      <div className="sim-shelf">
        <Offerings offerings={data?.offerings} search={search} onSearch={setSearch} basket={basket} onToggle={toggle} />
        {data && <Recommended items={data.recommendations.items} onTake={take} />}
      </div>
      <BasketPane live={live} inputs={inputs} onChange={onChange} actions={save}>
        {scenario && (
          <OpenScenario
            scenario={scenario}
            drafts={drafts}
            present={sound ? scenarioData(inputs, sound, scenario.data) : null}
          />
        )}
      </BasketPane>
      {saving && (
        <SaveDialog
          type="scenario"
          title={t("ui-scenario-save")}
          help={t(drafts || unsaved ? "ui-scenario-save-drafts" : "ui-scenario-save-help")}
          data={sound ? scenarioData(inputs, sound) : null}
          onClose={() => setSaving(false)}
        />
      )}
    </div>
  );
}
