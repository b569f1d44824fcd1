import { Pencil, Plus, X } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import type { ApprovalPolicy, ApprovalStep } from "../api/generated";
import { usePersonName } from "../app/session";
import type { Draft } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { Badge } from "../kit/badges";
import { Banner } from "../kit/Feedback";
import { removeAt } from "../lib/collections";
import { MoveButtons } from "./MoveButtons";
import { MOST_STEPS, moved, overbooked, signersOf } from "./policies";
import { roleLabel } from "./roles";
import { StepDialog } from "./StepDialog";
import { useApprovers } from "./useApprovers";

interface Props {
  draft: Draft;
  policy: ApprovalPolicy;
  onChange: (steps: ApprovalStep[]) => void;
}

export function PolicySteps({ draft, policy, onChange }: Props): ReactElement {
  const format = useFormat();
  const { t, number } = format;
  const person = usePersonName();
  const list = useId();
  const { definition } = draft;
  const approvers = useApprovers(definition);
  const [edited, setEdited] = useState<ApprovalStep | "new">();
  const { steps, approve_automatically } = policy;
  const crowded = overbooked(steps, approvers).map(({ label }) => t(label));
  const keep = (step: ApprovalStep): void =>
    onChange(edited === "new" ? [...steps, step] : steps.map((old) => (old.name === step.name ? step : old)));
  return (
    <div className="field">
      <div className="field-label">
        <span id={list}>{t("ui-policy-steps")}</span>
        <Button
          small
          icon={Plus}
          isDisabled={approve_automatically || steps.length >= MOST_STEPS}
          onPress={() => setEdited("new")}
        >
          {t("ui-policy-step-add")}
        </Button>
      </div>
      {steps.length === 0 ? (
        <p className="muted">{t(approve_automatically ? "ui-policy-approve-or-steps" : "ui-policy-no-steps")}</p>
      ) : (
        <ol className="card" aria-labelledby={list}>
          {steps.map((step, index) => {
            const name = t(step.label);
            const who = [...step.roles.map((role) => roleLabel(t, definition, role)), ...step.users.map(person)];
            const count = signersOf(step, approvers).length;
            return (
              <li key={step.name} className="card-row policy-step">
                <span className="count">{number(index + 1)}</span>
                <div className="grow">
                  <span className="row wrap">
                    <span className="strong prose">{name}</span>
                    <Badge tone={count < step.needed ? "warn" : undefined}>
                      {t("ui-signing-count", { given: step.needed, needed: count })}
                    </Badge>
                    {step.skippable && <Badge>{t("ui-policy-step-skippable")}</Badge>}
                  </span>
                  <p className="hint">{who.join(" · ") || t("ui-signing-anyone")}</p>
                  {count < step.needed && <p className="hint idle">{t("ui-policy-step-short")}</p>}
                </div>
                <MoveButtons
                  list={list}
                  name={name}
                  index={index}
                  count={steps.length}
                  onMove={(to) => onChange(moved(steps, index, to))}
                />
                <IconButton
                  small
                  icon={Pencil}
                  label={t("ui-policy-step-edit", { name })}
                  onPress={() => setEdited(step)}
                />
                <IconButton
                  small
                  icon={X}
                  label={t("ui-remove-name", { name })}
                  onPress={() => onChange(removeAt(steps, index))}
                />
              </li>
            );
          })}
        </ol>
      )}
      {/* One step that is short by itself says so in its row. */}
      {crowded.length > 1 && <Banner tone="warn">{t("ui-policy-steps-short", { steps: format.list(crowded) })}</Banner>}
      {edited && (
        <StepDialog
          draft={draft}
          steps={steps}
          former={edited === "new" ? undefined : edited}
          onKeep={keep}
          onClose={() => setEdited(undefined)}
        />
      )}
    </div>
  );
}
