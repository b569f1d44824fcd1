import { type ReactElement, useMemo } from "react";
import type { RuleKind, RuleVocabulary } from "../api/generated";
import { useEditor } from "../editor/useEditor";
import { FieldEditor } from "../fields/FieldEditor";
import { problemsUnder } from "../fields/problems";
import { Loaded } from "../kit/Feedback";
import { isBlank } from "../lib/collections";
import { findField } from "../model/definitions";
import { ConditionPart } from "./ConditionPart";
import { KindPicker } from "./KindPicker";
import { SETTINGS } from "./kinds";
import { OtherwisePart, OutcomePart } from "./OutcomePart";
import { ScopePart, TriggerPart } from "./ScopePart";
import { RuleContext, useInspection, useNames } from "./useRule";
import { useVocabulary } from "./vocabulary";
import "./rules.css";

/** The message and the other plain fields, as far as this kind reads them. */
function Settings({ kind }: { kind: RuleKind }): ReactElement {
  const { typeView, problems, value, canEdit } = useEditor();
  const matters = (name: string): boolean =>
    problemsUnder(problems, name).length > 0 ||
    (SETTINGS[name]?.includes(kind) === true && (canEdit(name) || !isBlank(value(name))));
  const fields = Object.keys(SETTINGS).flatMap((name) => (matters(name) && findField(typeView.definition, name)) || []);
  const message = { label: `ui-rule-message-${kind}`, help: `ui-rule-message_help-${kind}` };
  const isWorded = SETTINGS.message?.includes(kind);
  return (
    <div className="form-grid rule-settings">
      {fields.map((field) => (
        <div key={field.name} data-items={field.name} className={field.multiline ? "form-wide" : undefined}>
          <FieldEditor field={field.name === "message" && isWorded ? { ...field, ...message } : field} alone={false} />
        </div>
      ))}
    </div>
  );
}

function Parts({ kind, vocabulary }: { kind: RuleKind; vocabulary: RuleVocabulary }): ReactElement {
  const trigger = useEditor().value<string>("trigger") || null;
  const names = useNames(useInspection().data?.objects);
  const scope = useMemo(() => ({ kind, trigger, vocabulary, names }), [kind, trigger, vocabulary, names]);
  return (
    <RuleContext value={scope}>
      {kind === "event" && <TriggerPart />}
      <ScopePart />
      <ConditionPart />
      <OutcomePart />
      {kind !== "eligibility" && <OtherwisePart />}
      <Settings kind={kind} />
    </RuleContext>
  );
}

function OfKind({ kind }: { kind: RuleKind }): ReactElement {
  const trigger = useEditor().value<string>("trigger");
  const query = useVocabulary(kind, kind === "event" ? trigger : null);
  return <Loaded query={query}>{(vocabulary) => <Parts kind={kind} vocabulary={vocabulary} />}</Loaded>;
}

/** Takes the place of the generic form in a rule's own section. */
export function RuleForm(): ReactElement {
  const kind = useEditor().value<RuleKind>("kind");
  return (
    <div className="stack rule-form">
      <KindPicker />
      {kind && <OfKind key={kind} kind={kind} />}
    </div>
  );
}
