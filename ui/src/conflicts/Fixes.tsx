import type { ReactElement } from "react";
import type { Conflict, Data, Field, Link, ObjectType, Price, Problem } from "../api/generated";
import { problemsUnder } from "../fields/problems";
import { RecordsField } from "../fields/RecordsField";
import { useLinked } from "../fields/useLinked";
import { ValueInput } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Check, FieldProblems, Labelled } from "../kit/inputs";
import { same } from "../lib/collections";
import { nameOf } from "../model/values";
import { PricesField } from "../prices/PricesField";
import { isWorded } from "../review/wording";
import type { Resolution } from "./useResolution";
import { WordedFix } from "./WordedFix";

interface Props {
  conflict: Conflict;
  resolution: Resolution;
}

export interface Faulty {
  fields: Field[];
  links: Link[];
  /** The problems that no field or link can show. */
  others: Problem[];
}

/** Sorts problems by where they can be put right. Without a type, nowhere. */
export function faultsIn(type: ObjectType | undefined, problems: Problem[]): Faulty {
  const placed = new Set<Problem>();
  const holds = (path: string): boolean => {
    const found = problemsUnder(problems, path);
    for (const problem of found) placed.add(problem);
    return found.length > 0;
  };
  const fields = type?.fields.filter(({ name }) => holds(name)) ?? [];
  const links = type?.links.filter(({ name }) => holds(`links.${name}`)) ?? [];
  return { fields, links, others: problems.filter((problem) => !placed.has(problem)) };
}

function FieldFix({ field, conflict, resolution }: Props & { field: Field }): ReactElement {
  const t = useT();
  const { name, kind } = field;
  const value = resolution.draft.data[name];
  const onChange = (next: unknown): void => resolution.correct(name, next);
  const problems = problemsUnder(resolution.problems, name);
  const change = conflict.changes.find((other) => other.kind === "field" && other.field === name && !other.language);
  const revert = change?.kind === "field" && conflict.exists && !same(change.before, value) && (
    <Button small variant="quiet" onPress={() => onChange(change.before)}>
      {t("ui-conflict-revert")}
    </Button>
  );

  if (kind === "prices" || kind === "records") {
    const list = { field, problems, onChange };
    return (
      <fieldset>
        <legend className="field-label">{t(field.label)}</legend>
        {kind === "prices" ? (
          <PricesField {...list} prices={(value as Price[] | null) ?? []} />
        ) : (
          <RecordsField {...list} records={(value as Data[] | null) ?? []} />
        )}
      </fieldset>
    );
  }
  if (kind === "boolean" || kind === "multi_choice") {
    return (
      <div className="field">
        <ValueInput field={field} value={value} onChange={onChange} />
        <FieldProblems problems={problems} />
      </div>
    );
  }
  return (
    <Labelled label={t(field.label)} problems={problems} aside={revert}>
      {(control) => <ValueInput {...control} field={field} value={value} onChange={onChange} />}
    </Labelled>
  );
}

function LinkFix({ link, resolution }: { link: Link; resolution: Resolution }): ReactElement {
  const t = useT();
  const linked = useLinked(resolution.draft.links[link.name] ?? [], []);
  return (
    <fieldset>
      <legend className="field-label">{t(link.label)}</legend>
      <div className="field">
        {linked.map(({ target: { id }, object, failed }) => (
          <Check
            key={id}
            checked={resolution.isLeftOut(link.name, id)}
            onChange={() => resolution.leaveOut(link.name, id)}
          >
            {failed
              ? t("ui-conflict-leave-out-gone")
              : t("ui-conflict-leave-out", { name: object ? nameOf(object) : "…" })}
          </Check>
        ))}
        <FieldProblems problems={problemsUnder(resolution.problems, `links.${link.name}`)} />
      </div>
    </fieldset>
  );
}

/** A control for each field and link that the server objected to. */
export function Fixes({ faulty, ...props }: Props & { faulty: Faulty }): ReactElement {
  return (
    <div className="card padded stack">
      {faulty.fields.map((field) => {
        const Fix = isWorded(field) ? WordedFix : FieldFix;
        return <Fix key={field.name} field={field} {...props} />;
      })}
      {faulty.links.map((link) => (
        <LinkFix key={link.name} link={link} resolution={props.resolution} />
      ))}
    </div>
  );
}
