import { Plus, X } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { MenuTrigger } from "react-aria-components";
import type { Data, OutcomeKey, OutcomeView } from "../api/generated";
import { useSession } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { problemsAt, problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems, Labelled, Select } from "../kit/inputs";
import { Menu, MenuItem } from "../kit/Menu";
import { isBlank } from "../lib/collections";
import { focusSoon } from "./focus";
import { OutcomeInput } from "./OutcomeInput";
import { BOUND_DETAILS, detailsOf, effectsIn, isEffect, tidy, withEffect, without, withValue } from "./outcomes";
import { useRule } from "./useRule";
import { useWords } from "./useWords";

type Slot = "then" | "otherwise";

/** A record with nothing in it is no value. */
export function orNull(record: Data): Data | null {
  return Object.keys(record).length > 0 ? record : null;
}

function KeyField({ slot, view }: { slot: Slot; view: OutcomeView }): ReactElement {
  const editor = useEditor();
  const record = editor.value<Data>(slot) ?? {};
  const change = (value: unknown): void => {
    const next = withValue(record, view.key, value);
    editor.buffer.set(slot, isBlank(value) && !isEffect(view) ? orNull(without(next, view.key)) : next);
  };
  return (
    <div data-key={view.key} className={["codes", "facts"].includes(view.shape) ? "form-wide" : undefined}>
      <Labelled label={view.label} problems={problemsUnder(editor.problems, `${slot}.${view.key}`)}>
        {(control) => <OutcomeInput {...control} view={view} record={record} onChange={change} />}
      </Labelled>
    </div>
  );
}

function OutcomeText({ record }: { record: Data }): ReactElement {
  const t = useT();
  const words = useWords();
  const given = useRule().vocabulary.outcomes.filter(({ key }) => !isBlank(record[key]));
  if (given.length === 0) return <p className="muted">{t("ui-none")}</p>;
  return (
    <dl className="outcome-grid">
      {given.map((view) => (
        <div key={view.key}>
          <dt className="field-label muted">{view.label}</dt>
          <dd className="prose">{words.outcome(view, record)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** With a table: what its rows have in common. */
export function SharedDetails({ columns }: { columns: OutcomeKey[] }): ReactElement | null {
  const t = useT();
  const editor = useEditor();
  const { outcomes } = useRule().vocabulary;
  const record = editor.value<Data>("then") ?? {};
  const editable = editor.canEdit("then");
  const open = detailsOf(outcomes, columns).filter(({ key }) => !columns.includes(key) && !BOUND_DETAILS.includes(key));
  const shown = outcomes.filter((view) => view.key in record || (editable && open.includes(view)));
  if (shown.length === 0) return null;
  return (
    <fieldset className="stack tight rule-shared">
      <legend className="strong">{t("ui-rule-shared")}</legend>
      {editable ? (
        <div className="outcome-grid">
          {shown.map((view) => (
            <KeyField key={view.key} slot="then" view={view} />
          ))}
        </div>
      ) : (
        <OutcomeText record={record} />
      )}
      <FieldProblems problems={problemsAt(editor.problems, "then")} />
    </fieldset>
  );
}

/** What a rule does: one effect for pricing, and otherwise any number, each with its details. */
export function OutcomeEditor({ slot }: { slot: Slot }): ReactElement {
  const t = useT();
  const editor = useEditor();
  const currency = useSession().settings.default_currency;
  const { kind, vocabulary } = useRule();
  const { outcomes } = vocabulary;
  const root = useRef<HTMLDivElement>(null);
  const record = editor.value<Data>(slot) ?? {};
  if (!editor.canEdit(slot)) return <OutcomeText record={record} />;

  const effects = effectsIn(outcomes, Object.keys(record));
  const others = outcomes.filter((view) => isEffect(view) && !effects.includes(view));
  const keys = effects.map(({ key }) => key);
  const set = (next: Data): void => editor.buffer.setAll({ [slot]: orNull(tidy(outcomes, next)) });
  const add = (effect: OutcomeView, to: Data): void => {
    set(withEffect(to, effect, currency));
    if (kind !== "pricing") focusSoon(() => root.current?.querySelector(`[data-key="${effect.key}"]`));
  };
  // A detail that several effects share stands with the first of them.
  const detailsAt = (index: number): OutcomeView[] =>
    detailsOf(outcomes, keys.slice(index, index + 1)).filter(
      (view) => !detailsOf(outcomes, keys.slice(0, index)).includes(view),
    );
  const fields = (effect: OutcomeView, index: number): ReactElement[] =>
    [effect, ...detailsAt(index)].map((view) => <KeyField key={view.key} slot={slot} view={view} />);

  if (kind === "pricing") {
    const options = outcomes.filter(isEffect).map(({ key, label }) => ({ value: key as string, label }));
    const choose = (key: string): void => {
      const effect = outcomes.find((view) => view.key === key);
      if (effect) add(effect, without(record, ...keys, ...(key === "percent_off" ? ["currency"] : [])));
      else set({});
    };
    return (
      <>
        <div className="outcome-grid">
          <Labelled label={t("ui-rule-effect")}>
            {(control) => (
              <Select
                {...control}
                value={keys[0]}
                options={[{ value: "", label: t("ui-rule-choose") }, ...options]}
                onChange={choose}
              />
            )}
          </Labelled>
          {effects.flatMap(fields)}
        </div>
        <FieldProblems problems={problemsAt(editor.problems, slot)} />
      </>
    );
  }
  return (
    <div ref={root} className="stack tight">
      {effects.map((effect, index) => (
        <div key={effect.key} className="rule-effect">
          {effect.key === "refuse" && record.refuse === true ? (
            <p className="row">
              <span className="strong">{effect.label}</span>
              <span className="hint">{t("ui-rule-refuse-help")}</span>
            </p>
          ) : (
            <div className="outcome-grid">{fields(effect, index)}</div>
          )}
          <IconButton
            icon={X}
            label={t("ui-remove-name", { name: effect.label })}
            onPress={() => {
              set(without(record, effect.key));
              focusSoon(() => root.current?.querySelector(".rule-adders"));
            }}
          />
        </div>
      ))}
      <FieldProblems problems={problemsAt(editor.problems, slot)} />
      {others.length > 0 && (
        <div className="row rule-adders">
          <MenuTrigger>
            <Button small variant="quiet" icon={Plus}>
              {t("ui-rule-add-effect")}
            </Button>
            <Menu placement="bottom start">
              {others.map((effect) => (
                <MenuItem key={effect.key} label={effect.label} onAction={() => add(effect, record)} />
              ))}
            </Menu>
          </MenuTrigger>
        </div>
      )}
    </div>
  );
}
