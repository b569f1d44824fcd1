import { type ReactElement, useState } from "react";
import type { CatalogueObject, RuleVocabulary, Unsaved } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Loaded, Loading } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { Tabbed } from "../kit/Page";
import { useVocabulary } from "../rules/vocabulary";
import { DateChip } from "../time/DateChip";
import { ChangeTab } from "./ChangeTab";
import { CustomerTab } from "./CustomerTab";
import { EventTab } from "./EventTab";
import type { Inputs } from "./inputs";
import { keepKnown } from "./situation";
import { useInputs } from "./useInputs";
import { useSamples } from "./useSamples";
import "./simulator.css";
import "./charts.css";

interface Props {
  tab: string | null;
  onTab: (tab: string) => void;
  /** Takes the place of the remembered inputs. */
  start: Partial<Inputs>;
  /** `start` is remembered too. */
  keep?: boolean;
  unsaved?: Unsaved;
  scenario?: CatalogueObject;
}

function Tabs(props: Props & { vocabulary: RuleVocabulary; sample?: CatalogueObject }): ReactElement {
  const { tab, onTab, start, keep = false, unsaved, scenario, vocabulary, sample } = props;
  const t = useT();
  const [given, onChange] = useInputs({ start, keep, sample });
  const inputs = { ...given, situation: keepKnown(given.situation, vocabulary.context) };
  const [asOf, setAsOf] = useState<string>();
  const shared = { inputs, onChange, unsaved };
  const tabs = [
    {
      id: "customer",
      label: t("ui-sim-tab-customer"),
      content: <CustomerTab {...shared} scenario={scenario} asOf={asOf} />,
    },
    { id: "event", label: t("ui-sim-tab-event"), content: <EventTab {...shared} triggers={vocabulary.triggers} /> },
    { id: "change", label: t("ui-sim-tab-change"), content: <ChangeTab {...shared} /> },
  ];
  // What is being typed belongs to today.
  const isForCustomer = tab !== "event" && tab !== "change" && !unsaved;
  const edition = (
    <div className="row">
      {!(asOf && isForCustomer) && (
        <span className="hint truncate">{t(inputs.drafts ? "ui-sim-edition-drafts" : "ui-sim-edition-live")}</span>
      )}
      {isForCustomer && <DateChip value={asOf} onChange={setAsOf} />}
      <div className="nowrap">
        <Check look="switch" checked={inputs.drafts} onChange={(drafts) => onChange({ drafts })}>
          {t("ui-sim-drafts")}
        </Check>
      </div>
    </div>
  );
  return <Tabbed label={t("ui-sim")} tabs={tabs} aside={edition} selected={tab} onSelect={onTab} />;
}

/** The simulator's tabs, on its own page or in a dialog. */
export function Bench(props: Props): ReactElement {
  const samples = useSamples();
  const sample = samples.data?.items[0];
  // Read again after a failure, it counts as loading once more, which must not take the tabs away.
  const isWaiting = samples.isLoading && !samples.isFetched;
  return (
    <div className="page simulator">
      <Loaded query={useVocabulary()}>
        {(vocabulary) => (isWaiting ? <Loading /> : <Tabs {...props} vocabulary={vocabulary} sample={sample} />)}
      </Loaded>
    </div>
  );
}
