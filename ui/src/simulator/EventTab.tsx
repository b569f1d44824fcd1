import { CornerDownRight, Zap } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { problemsOf } from "../api/errors";
import type { EventResult, FactView, HandledEvent, TriggerView } from "../api/generated";
import { paths } from "../app/router";
import { useSession } from "../app/session";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { NameLink } from "../kit/Explanation";
import { Empty } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { useCodeName } from "../rules/CatalogueFinder";
import { factValueText } from "../rules/facts";
import { CustomerFields } from "./CustomerFields";
import { FactField } from "./FactField";
import type { TabProps } from "./inputs";
import { LiveNotices, RuleErrors, Warnings } from "./LiveNotices";
import { Card, Pane } from "./Part";
import { missingFacts, problemsFor, toValues, withKey } from "./situation";
import { Trace } from "./Trace";
import { useLive } from "./useLive";

function keyOfFact({ name }: { name: string }): string {
  return name.replace(/^event\./, "");
}

function FactValue({ fact, value }: { fact: FactView; value: string }): ReactElement {
  const format = useFormat();
  const name = useCodeName(fact.refers_to, fact.refers_to.length > 0 ? value : "");
  return <Badge>{name || factValueText(format, fact, fact.kind, value)}</Badge>;
}

function EventFacts({ event, trigger }: { event: HandledEvent; trigger?: TriggerView }): ReactNode {
  return trigger?.facts.map((fact) => {
    const values = [...new Set(toValues(event.facts[keyOfFact(fact)]))];
    return (
      values.length > 0 && (
        <p key={fact.name} className="row wrap">
          <span className="hint">{fact.title}</span>
          {values.map((value) => (
            <FactValue key={value} fact={fact} value={value} />
          ))}
        </p>
      )
    );
  });
}

function Outcome({ result, triggers }: { result: EventResult; triggers: TriggerView[] }): ReactElement {
  const t = useT();
  const triggerOf = (index: number): TriggerView | undefined =>
    triggers.find(({ name }) => name === result.events[index]?.trigger);
  const title = (index: number): string =>
    t("ui-sim-event-title", { number: index + 1, name: triggerOf(index)?.label ?? "" });
  return (
    <>
      <RuleErrors errors={result.errors} />
      <Warnings warnings={result.warnings} />
      <Card title={t("ui-sim-actions")}>
        {result.actions.length === 0 && <p className="muted">{t("ui-sim-no-actions")}</p>}
        <ul className="stack tight">
          {result.actions.map(({ description, rule, event }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two actions may be alike
            <li key={index} className="trace-effect">
              <Zap className="accent" />
              <span className="grow">
                <span className="strong">{description}</span>{" "}
                {result.events.length > 1 && <span className="hint">{title(event)}</span>}
              </span>{" "}
              <NameLink object={rule} />
            </li>
          ))}
        </ul>
      </Card>
      {result.events.map((event, index) => (
        <Card key={title(index)} title={title(index)}>
          {event.cause !== null && (
            <p className="trace-effect">
              <CornerDownRight className="muted directional" />
              {t("ui-sim-raised-by", { event: title(event.cause) })}
            </p>
          )}
          <EventFacts event={event} trigger={triggerOf(index)} />
          <Trace entries={event.trace} />
        </Card>
      ))}
    </>
  );
}

type Props = TabProps & { triggers: TriggerView[] };

function Trial({ inputs, onChange, unsaved, triggers, trigger }: Props & { trigger: TriggerView }): ReactElement {
  const t = useT();
  const { situation, eventFacts, drafts } = inputs;
  const facts = Object.fromEntries(trigger.facts.map(keyOfFact).map((key) => [key, eventFacts[key]]));
  const live = useLive("event.evaluate", { trigger: trigger.name, facts, context: situation, drafts, unsaved });
  const problems = [...problemsOf(live.error), ...missingFacts(live.data?.errors ?? [], t("ui-sim-needed"))];
  return (
    <div className="sim-columns">
      <Pane title={t("field-situation")} className="sim-inputs">
        <CustomerFields inputs={inputs} onChange={onChange} problems={problems} />
      </Pane>
      <Pane title={t("ui-sim-tab-event")} className="sim-shelf">
        <Labelled label={t("field-trigger")}>
          {(control) => (
            <Select
              {...control}
              value={trigger.name}
              options={triggers.map(({ name, label }) => ({ value: name, label }))}
              onChange={(name) => onChange({ trigger: name, eventFacts: {} })}
            />
          )}
        </Labelled>
        {trigger.facts.map((fact) => (
          <FactField
            key={trigger.name + fact.name}
            fact={fact}
            value={eventFacts[keyOfFact(fact)]}
            onChange={(value) => onChange({ eventFacts: withKey(eventFacts, keyOfFact(fact), value) })}
            problems={[...problemsUnder(problems, `facts.${keyOfFact(fact)}`), ...problemsFor(problems, fact.name)]}
          />
        ))}
      </Pane>
      <Pane title={t("ui-sim-result")} className="sim-result" isBusy={live.isBusy}>
        <LiveNotices live={live} />
        {live.data && <Outcome result={live.data} triggers={triggers} />}
      </Pane>
    </div>
  );
}

export function EventTab(props: Props): ReactElement {
  const t = useT();
  const { can_administer } = useSession();
  const trigger = props.triggers.find(({ name }) => name === props.inputs.trigger) ?? props.triggers[0];
  if (trigger) return <Trial {...props} trigger={trigger} />;
  return (
    <Empty icon={Zap} title={t("ui-sim-no-triggers")} text={t("ui-sim-no-triggers-text")}>
      {can_administer && (
        <a className="button secondary" href={paths.factSettings}>
          {t("ui-facts")}
        </a>
      )}
    </Empty>
  );
}
