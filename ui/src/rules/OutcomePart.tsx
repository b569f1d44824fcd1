import { Plus, X } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import type { Data, DecisionTable } from "../api/generated";
import { useEditor } from "../editor/useEditor";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { focusSoon } from "./focus";
import { OutcomeEditor, orNull, SharedDetails } from "./OutcomeEditor";
import { tidy } from "./outcomes";
import { Part } from "./Part";
import { TableEditor } from "./TableEditor";
import { tableFrom } from "./tables";
import { useRule } from "./useRule";

function FormSwitch({ table }: { table: DecisionTable | null }): ReactElement {
  const t = useT();
  const name = useId();
  const { buffer, value } = useEditor();
  const { kind, vocabulary } = useRule();
  const outcome = value<Data>("then") ?? {};
  const flip = (): void => {
    if (!table) {
      const made = tableFrom(vocabulary.outcomes, outcome);
      buffer.setAll({ table: made.table, then: orNull(made.shared) });
      return;
    }
    const first = tidy(vocabulary.outcomes, { ...outcome, ...table.rows[0]?.then });
    buffer.setAll({ table: null, then: kind === "eligibility" ? null : orNull(first) });
    if (table.inputs.length > 0 || table.rows.length > 1) toast(t("ui-rule-table-dropped"), "info");
  };
  const single = kind === "eligibility" ? "ui-rule-no-table" : "ui-rule-one-outcome";
  return (
    <div className="rule-switch" role="radiogroup" aria-label={t("ui-rule-outcome-form")}>
      {[single, "ui-rule-table"].map((label) => (
        <label key={label}>
          <input type="radio" name={name} checked={(label === single) === (table === null)} onChange={flip} />
          {t(label)}
        </label>
      ))}
    </div>
  );
}

export function OutcomePart(): ReactElement | null {
  const t = useT();
  const editor = useEditor();
  const isEligibility = useRule().kind === "eligibility";
  const table = editor.value<DecisionTable>("table");
  const editable = editor.canEdit("table");
  if (isEligibility && !table && !editable) return null;
  return (
    <Part title={t("ui-rule-then")} items="then table" aside={editable && <FormSwitch table={table} />}>
      {table && <TableEditor table={table} />}
      {isEligibility ? (
        <>
          <p className="muted">{t(table ? "ui-rule-table-eligible" : "ui-rule-then-eligible")}</p>
          <FieldProblems problems={problemsUnder(editor.problems, "then")} />
        </>
      ) : table ? (
        <SharedDetails columns={table.outputs ?? []} />
      ) : (
        <OutcomeEditor slot="then" />
      )}
    </Part>
  );
}

/** What happens where the condition does not hold. Most rules have none, so it starts as a button. */
export function OtherwisePart(): ReactElement | null {
  const t = useT();
  const editor = useEditor();
  const [opened, setOpened] = useState(false);
  const editable = editor.canEdit("otherwise");
  const show = (on: boolean): void => {
    setOpened(on);
    if (!on && editor.value("otherwise")) editor.buffer.setAll({ otherwise: null });
    focusSoon(() => document.querySelector('[data-items="otherwise"] :is(select, .rule-adders), .rule-otherwise'));
  };
  if (!editor.value("otherwise") && !(opened && editable)) {
    return editable ? (
      <div className="row rule-otherwise">
        <Button small variant="quiet" icon={Plus} onPress={() => show(true)}>
          {t("ui-rule-add-otherwise")}
        </Button>
      </div>
    ) : null;
  }
  const title = t("field-otherwise");
  const remove = <IconButton icon={X} small label={t("ui-remove-name", { name: title })} onPress={() => show(false)} />;
  return (
    <Part title={title} items="otherwise" aside={editable && remove}>
      <OutcomeEditor slot="otherwise" />
    </Part>
  );
}
