import { type ReactElement, useState } from "react";
import type { Data, FactView } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Select, TextInput } from "../kit/inputs";
import { FactInput } from "./FactInput";
import { without } from "./outcomes";
import { useRule } from "./useRule";

// These stand beside the names of facts in one list, and no fact's name starts with a colon.
const FIXED = ":value";
const CALCULATED = ":expression";

interface SourceProps {
  fact: FactView;
  source: Data | undefined;
  onChange: (source: Data | undefined) => void;
}

function Source({ fact, source, onChange }: SourceProps): ReactElement {
  const t = useT();
  const alike = useRule().vocabulary.facts.filter(({ kind }) => kind === fact.kind);
  // An empty value or expression would be refused, so the choice waits here until something is typed.
  const [asked, setAsked] = useState("");
  const expression = typeof source?.expression === "string" ? source.expression : undefined;
  const copies = asked !== CALCULATED && alike.some(({ name }) => name === expression);
  const stored = expression === undefined ? FIXED : copies ? expression : CALCULATED;
  const mode = source ? stored : asked;
  const label = t("ui-rule-value-of", { fact: fact.title });
  const options = [
    { value: "", label: t("ui-rule-source-carried") },
    { value: FIXED, label: t("ui-rule-source-fixed") },
    ...alike.map(({ name, title }) => ({ value: name, label: t("ui-rule-source-fact", { fact: title }) })),
    { value: CALCULATED, label: t("ui-rule-expression") },
  ];
  const choose = (next: string): void => {
    const isFact = next !== "" && !next.startsWith(":");
    setAsked(isFact ? "" : next);
    onChange(isFact ? { expression: next } : undefined);
  };
  const fix = (values: string[]): void => {
    setAsked(FIXED);
    onChange(values.length > 0 ? { value: fact.kind === "list" ? values : values[0] } : undefined);
  };
  const calculate = (text: string): void => {
    setAsked(CALCULATED);
    onChange(text ? { expression: text } : undefined);
  };
  return (
    <div className="raised-fact">
      <span className="truncate">{fact.title}</span>
      <Select aria-label={fact.title} value={mode} options={options} onChange={choose} />
      {mode === FIXED && (
        <FactInput
          fact={fact}
          label={label}
          hideLabel
          count={fact.kind === "list" ? null : 1}
          values={[source?.value ?? []].flat().map(String)}
          onChange={fix}
        />
      )}
      {mode === CALCULATED && (
        <span className="code">
          <TextInput aria-label={label} dir="ltr" value={expression} onChange={calculate} />
        </span>
      )}
    </div>
  );
}

interface Props {
  trigger: unknown;
  value: Record<string, Data>;
  onChange: (value: Data | null) => void;
}

/** Where each fact of a raised event comes from. */
export function RaisedFacts({ trigger, value, onChange }: Props): ReactElement {
  const t = useT();
  const facts = useRule().vocabulary.triggers.find(({ name }) => name === trigger)?.facts;
  if (!facts?.length) return <p className="muted">{t(facts ? "ui-none" : "ui-rule-choose-event-first")}</p>;
  return (
    <div className="stack tight">
      {facts.map((fact) => {
        const name = fact.name.replace(/^event\./, "");
        const change = (source: Data | undefined): void => {
          const next = source ? { ...value, [name]: source } : without(value, name);
          onChange(Object.keys(next).length > 0 ? next : null);
        };
        return <Source key={`${trigger}.${name}`} fact={fact} source={value[name]} onChange={change} />;
      })}
    </div>
  );
}
