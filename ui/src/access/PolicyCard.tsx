import { Trash2 } from "lucide-react";
import { type ReactElement, useId } from "react";
import type { ApprovalPolicy } from "../api/generated";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { Check, FieldProblems } from "../kit/inputs";
import { removeAt, replaceAt } from "../lib/collections";
import { MoveButtons } from "./MoveButtons";
import { PolicyFlow } from "./PolicyFlow";
import { PolicySteps } from "./PolicySteps";
import { isCovered, moved } from "./policies";
import { withItem } from "./roles";

interface Props {
  draft: Draft;
  /** The same for all cards. */
  list: string;
  policy: ApprovalPolicy;
  index: number;
  onChange: (policies: ApprovalPolicy[]) => void;
}

export function PolicyCard({ draft, list, policy, index, onChange }: Props): ReactElement {
  const format = useFormat();
  const { t } = format;
  const group = useId();
  const { definition } = draft;
  const { policies } = definition.workflow;
  const former = draft.view.definition.workflow.policies[index]?.types ?? [];
  const change = (part: Partial<ApprovalPolicy>): void => onChange(replaceAt(policies, index, { ...policy, ...part }));

  const types = definition.types.filter(({ workbench }) => !workbench);
  const own = types.filter(({ name }) => isCovered([policy], name));
  const taken = own.filter(({ name }) => isCovered(policies.slice(0, index), name));
  const plurals = (some: typeof types): string => format.list(some.map(({ plural }) => t(plural)));
  const general = t(taken.length > 0 ? "ui-policy-rest" : "ui-access-all-types");
  const title = policy.types ? plurals(own) || t("ui-policy-untitled") : general;
  const isIdle = own.length > 0 && taken.length === own.length;
  const chosen = policy.types;
  return (
    <section id={`${list}:${index}`} tabIndex={-1} className="card clipped" aria-label={title}>
      <div className="card-head">
        <h2 className="grow truncate">{title}</h2>
        <MoveButtons
          list={list}
          name={title}
          index={index}
          count={policies.length}
          onMove={(to) => onChange(moved(policies, index, to))}
        />
        <IconButton
          small
          icon={Trash2}
          label={t("ui-policy-remove", { name: title })}
          onPress={() => onChange(removeAt(policies, index))}
        />
      </div>
      <PolicyFlow definition={definition} policy={policy} />
      <div className="policy-body">
        <div className="stack tight">
          <fieldset>
            <legend className="field-label">{t("ui-policy-types")}</legend>
            <div className="check-group">
              <Check look="radio" name={group} checked={!chosen} onChange={() => change({ types: null })}>
                {t("ui-access-all-types")}
              </Check>
              <Check look="radio" name={group} checked={Boolean(chosen)} onChange={() => change({ types: former })}>
                {t("ui-policy-chosen-types")}
              </Check>
            </div>
            {chosen && (
              <div className="check-group" data-layout="columns">
                {types.map(({ name, plural }) => (
                  <Check
                    key={name}
                    checked={chosen.includes(name)}
                    onChange={(on) => change({ types: withItem(chosen, name, on, former) })}
                  >
                    {t(plural)}
                  </Check>
                ))}
              </div>
            )}
          </fieldset>
          {own.length === 0 && <Banner tone="warn">{t("ui-policy-no-types")}</Banner>}
          {isIdle && <Banner tone="warn">{t("ui-policy-idle")}</Banner>}
          {chosen && !isIdle && taken.length > 0 && <Banner>{t("ui-policy-taken", { types: plurals(taken) })}</Banner>}
        </div>
        <div className="stack tight">
          <PolicySteps draft={draft} policy={policy} onChange={(steps) => change({ steps })} />
          <Check
            look="switch"
            checked={policy.approve_automatically}
            disabled={policy.steps.length > 0}
            help={t(policy.steps.length > 0 ? "ui-policy-approve-or-steps" : "ui-policy-approve-help")}
            onChange={(approve_automatically) => change({ approve_automatically })}
          >
            {t("ui-policy-approve")}
          </Check>
          <Check
            look="switch"
            checked={policy.launch_automatically}
            help={t("ui-policy-launch-help")}
            onChange={(launch_automatically) => change({ launch_automatically })}
          >
            {t("ui-policy-launch")}
          </Check>
          {policy.approve_automatically && policy.launch_automatically && (
            <Banner tone="warn">{t("ui-policy-unseen")}</Banner>
          )}
          <FieldProblems problems={problemsAt(draft, `workflow.policies[${index}]`)} />
        </div>
      </div>
    </section>
  );
}
