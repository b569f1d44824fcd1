import type { ReactElement } from "react";
import { problemsOf } from "../api/errors";
import type { ChangeResult, Field, RuleVocabulary } from "../api/generated";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Explanation, Explanations } from "../kit/Explanation";
import { Banner, Loaded } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { valueText } from "../model/values";
import { SignOffs } from "../review/SignOffs";
import { useVocabulary } from "../rules/vocabulary";
import { FactField } from "./FactField";
import type { TabProps } from "./inputs";
import { LiveNotices, RuleErrors } from "./LiveNotices";
import { Card, Pane } from "./Part";
import { SubjectPicker } from "./SubjectPicker";
import { Trace } from "./Trace";
import { useLive } from "./useLive";

function Ruling({ result }: { result: ChangeResult }): ReactElement {
  const t = useT();
  const { refusals, approved_by, rejected_by } = result;
  const decider = rejected_by ?? approved_by;
  if (refusals.length > 0) {
    const errors = refusals.filter(({ code }) => code === "rule-failed");
    return (
      <>
        <RuleErrors errors={errors} />
        <Banner tone="warn">
          <strong>{t(errors.length === refusals.length ? "ui-sim-change-stopped" : "ui-sim-change-refused")}</strong>
          <Explanations problems={refusals.filter((problem) => !errors.includes(problem))} />
        </Banner>
      </>
    );
  }
  return (
    <Banner tone={rejected_by ? "warn" : "good"}>
      <strong>
        {decider ? (
          <Explanation
            message={t(rejected_by ? "ui-auto-reject" : "ui-auto-approve", { rule: decider.name })}
            objects={[decider]}
          />
        ) : (
          t("ui-sim-change-allowed")
        )}
      </strong>
    </Banner>
  );
}

function Outcome({ result, fillable }: { result: ChangeResult; fillable: Field[] }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const filled = [...new Map(fillable.map((field) => [field.name, field])).values()].filter(
    ({ name }) => name in result.fills,
  );
  return (
    <>
      <Ruling result={result} />
      {result.sign_offs.length > 0 && <SignOffs title={t("ui-sign-offs-needed")} signOffs={result.sign_offs} />}
      {filled.length > 0 && (
        <Card title={t("ui-sim-fills")}>
          {filled.map((field) => (
            <p key={field.name}>
              <span className="muted">{t(field.label)}:</span> {valueText(format, field, result.fills[field.name])}
            </p>
          ))}
        </Card>
      )}
      <Card title={t("type-rule-plural")}>
        <Trace entries={result.trace} />
      </Card>
    </>
  );
}

function Trial({ inputs, onChange, unsaved, vocabulary }: TabProps & { vocabulary: RuleVocabulary }): ReactElement {
  const t = useT();
  const { operation, subject, supposed, drafts } = inputs;
  const { id, version } = subject ?? {};
  const live = useLive("simulation.change", { operation, id, version, facts: supposed, drafts, unsaved });
  const problems = problemsOf(live.error);
  const operations = vocabulary.facts.find(({ name }) => name === "operation");
  const reset = Object.keys(supposed).length > 0 && (
    <Button small variant="quiet" onPress={() => onChange({ supposed: {} })}>
      {t("ui-sim-real-values")}
    </Button>
  );
  return (
    <div className="sim-columns">
      <Pane title={t("ui-sim-change")} className="sim-inputs">
        <Labelled label={operations?.title ?? ""}>
          {(control) => (
            <Select
              {...control}
              value={operation}
              options={operations?.choices ?? []}
              onChange={(next) => onChange({ operation: next })}
            />
          )}
        </Labelled>
        <SubjectPicker value={subject} onChange={(next) => onChange({ subject: next, supposed: {} })} />
      </Pane>
      <Pane title={t("ui-sim-suppose")} className="sim-shelf" actions={reset}>
        {live.data && (
          <p className="hint">{t(live.data.facts.length > 0 ? "ui-sim-suppose-help" : "ui-sim-suppose-none")}</p>
        )}
        {live.data?.facts.map(({ fact, value }) => (
          <FactField
            key={fact.name}
            fact={fact}
            value={supposed[fact.name] ?? value}
            // Blank text keeps the input empty while it is retyped. The core then reads the real value.
            onChange={(next) => onChange({ supposed: { ...supposed, [fact.name]: next ?? "" } })}
            problems={problemsUnder(problems, `facts.${fact.name}`)}
          />
        ))}
      </Pane>
      <Pane title={t("ui-sim-result")} className="sim-result" isBusy={live.isBusy}>
        <LiveNotices live={live} />
        {live.data && <Outcome result={live.data} fillable={vocabulary.fillable} />}
      </Pane>
    </div>
  );
}

export function ChangeTab(props: TabProps): ReactElement {
  return (
    <Loaded query={useVocabulary("governance")}>{(vocabulary) => <Trial {...props} vocabulary={vocabulary} />}</Loaded>
  );
}
