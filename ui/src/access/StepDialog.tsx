import { type ReactElement, useState } from "react";
import type { ApprovalStep } from "../api/generated";
import { usePersonName } from "../app/session";
import type { Draft } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Check, CheckGroup, Labelled, Select } from "../kit/inputs";
import { freeKey } from "../settings/declaredName";
import { labelFault, NameField } from "./NameField";
import { mostNeeded, signersOf } from "./policies";
import { approvingRoles, roleLabel } from "./roles";
import { useApprovers } from "./useApprovers";

interface Props {
  draft: Draft;
  /** All of the policy. */
  steps: ApprovalStep[];
  former?: ApprovalStep;
  onKeep: (step: ApprovalStep) => void;
  onClose: () => void;
}

export function StepDialog({ draft, steps, former, onKeep, onClose }: Props): ReactElement {
  const { t } = useFormat();
  const person = usePersonName();
  const { definition, view } = draft;
  const approvers = useApprovers(definition);
  const shown = former ? t(former.label) : "";
  const [typed, setTyped] = useState(shown);
  const [step, setStep] = useState<ApprovalStep>(former ?? { name: "", label: "", roles: [], users: [], needed: 1 });
  const change = (part: Partial<ApprovalStep>): void => setStep({ ...step, ...part });
  const taken = steps.filter(({ name }) => name !== former?.name).map(({ label }) => t(label));
  const needed = Math.min(step.needed, mostNeeded(step));
  const count = signersOf(step, approvers).length;
  // Those who can no longer approve stay listed, so that they can be taken off.
  const roles = [...new Set([...approvingRoles(definition), ...(former?.roles ?? [])])];
  const people = [...new Set([...approvers.map(({ name }) => name), ...(former?.users ?? [])])];

  const keep = (): void => {
    // Signatures belong to a step's key, so a new step must not take over that of one in force.
    const keys = [...steps, ...view.definition.workflow.policies.flatMap((one) => one.steps)].map(({ name }) => name);
    const label = typed.trim() === shown ? step.label : typed.trim();
    onKeep({ ...step, needed, label, name: step.name || freeKey(typed, "step", keys) });
    onClose();
  };
  return (
    <FormDialog
      wide
      title={former ? t("ui-policy-step-edit", { name: shown }) : t("ui-policy-step-add")}
      confirm={t(former ? "ui-policy-step-keep" : "ui-policy-step-add")}
      disabled={labelFault(typed, taken) !== undefined}
      onConfirm={keep}
      onClose={onClose}
    >
      <NameField value={typed} taken={taken} placeholder={t("ui-policy-step-example")} onChange={setTyped} />
      <div className="stack tight">
        <div className="step-signers">
          <CheckGroup
            label={t("ui-policy-step-roles")}
            layout="list"
            options={roles.map((role) => ({ value: role, label: roleLabel(t, definition, role) }))}
            value={step.roles}
            onChange={(chosen) => change({ roles: chosen })}
          />
          <CheckGroup
            label={t("ui-policy-step-people")}
            layout="list"
            options={people.map((name) => ({ value: name, label: person(name) }))}
            value={step.users}
            onChange={(users) => change({ users })}
          />
        </div>
        <p className="hint">{t("ui-policy-step-who-help")}</p>
      </div>
      <Labelled label={t("ui-policy-step-needed")} help={t("ui-policy-step-needed-help")}>
        {(control) => (
          <Select
            {...control}
            value={String(needed)}
            options={Array.from({ length: mostNeeded(step) }, (_, index) => ({
              value: String(index + 1),
              label: t("ui-signing-count", { given: index + 1, needed: count }),
            }))}
            onChange={(value) => change({ needed: Number(value) })}
          />
        )}
      </Labelled>
      {count < needed && <Banner tone="warn">{t("ui-policy-step-short")}</Banner>}
      <Check
        checked={step.skippable ?? false}
        help={t("ui-policy-step-skippable-help")}
        onChange={(on) => change({ skippable: on || undefined })}
      >
        {t("ui-policy-step-skippable")}
      </Check>
    </FormDialog>
  );
}
