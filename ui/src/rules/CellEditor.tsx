import { type FormEvent, type ReactElement, useEffect, useRef } from "react";
import type { Cell, DecisionRow, Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Labelled } from "../kit/inputs";
import { isBlank, replaceAt } from "../lib/collections";
import { firstTest } from "./blocks";
import { findFact } from "./facts";
import { OutcomeInput } from "./OutcomeInput";
import { without, withValue } from "./outcomes";
import type { Layout } from "./TableRow";
import { TestInput } from "./TestInput";
import { useRule } from "./useRule";

interface Props {
  layout: Layout;
  row: DecisionRow;
  column: number;
  problems: Problem[];
  onChange: (row: DecisionRow) => void;
  onClose: () => void;
}

/** One cell, in a popover. Each change goes to the buffer at once, so closing it loses nothing. */
export function CellEditor({ layout, row, column, problems, onChange, onClose }: Props): ReactElement {
  const t = useT();
  const { facts } = useRule().vocabulary;
  const form = useRef<HTMLFormElement>(null);
  const name = layout.inputs[column];
  const view = layout.outputs[column - layout.inputs.length];
  useEffect(() => {
    const control = ":is(input, textarea, select, [role=spinbutton], button)";
    const find = (selector: string) => form.current?.querySelector<HTMLElement>(selector);
    const first = find(`.test-value ${control}`) ?? find(control);
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);

  const setTest = (test: Cell | null): void => onChange({ ...row, when: replaceAt(row.when, column, test) });
  const setValue = (value: unknown): void => {
    if (!view) return;
    const next = withValue(row.then, view.key, value);
    onChange({ ...row, then: isBlank(value) ? without(next, view.key) : next });
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onClose();
  };
  const clear = (): void => {
    if (view) setValue(null);
    else setTest(null);
    onClose();
  };
  return (
    <form ref={form} noValidate className="stack tight cell-editor" onSubmit={submit}>
      {name !== undefined && (
        <>
          <p className="field-label">{layout.words.fact(name)}</p>
          <TestInput
            name={name}
            test={row.when[column] ?? { ...firstTest(findFact(facts, name)), values: [] }}
            problem={problems[0]?.message}
            onChange={setTest}
          />
        </>
      )}
      {view && (
        <Labelled label={view.label} problems={problems}>
          {(control) => (
            <OutcomeInput {...control} view={view} record={{ ...layout.shared, ...row.then }} onChange={setValue} />
          )}
        </Labelled>
      )}
      <div className="row spread">
        <Button small variant="quiet" onPress={clear}>
          {t(view ? "ui-rule-clear-cell" : "ui-rule-match-any")}
        </Button>
        <Button small type="submit">
          {t("ui-rule-cell-done")}
        </Button>
      </div>
    </form>
  );
}
