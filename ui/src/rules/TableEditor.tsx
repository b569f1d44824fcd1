import { ClipboardPaste, Plus } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import type { Data, DecisionTable, TablePolicy } from "../api/generated";
import { useSession } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { FieldProblems, Select } from "../kit/inputs";
import { Menu, MenuItem } from "../kit/Menu";
import { FactPicker } from "./FactPicker";
import { focusSoon } from "./focus";
import { orNull } from "./OutcomeEditor";
import { detailsOf, isEffect, presets, tidy, without } from "./outcomes";
import { PasteDialog } from "./PasteDialog";
import { TableGrid } from "./TableGrid";
import { addInput, addOutput, blankRow, insertRow, MAX_INPUTS, MAX_ROWS, rowOf } from "./tables";
import { useRule } from "./useRule";
import "./table.css";

const POLICIES: TablePolicy[] = ["first", "collect"];

export function TableEditor({ table }: { table: DecisionTable }): ReactElement {
  const t = useT();
  const editor = useEditor();
  const currency = useSession().settings.default_currency;
  const { outcomes } = useRule().vocabulary;
  const root = useRef<HTMLDivElement>(null);
  const [pasted, setPasted] = useState<string | null>(null);
  const editable = editor.canEdit("table");
  const { policy = "first", inputs, outputs = [], rows } = table;

  // A button is no target for a paste, so the event has to be caught on the page.
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain");
      if (!editable || !text || !root.current?.contains(document.activeElement)) return;
      event.preventDefault();
      setPasted(text);
    };
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, [editable]);

  /** The shared details follow the columns: a new effect gets its presets, and one that goes takes its details along. */
  const reshape = (next: DecisionTable): void => {
    const columns = next.outputs ?? [];
    const added = columns.filter((key) => !outputs.includes(key));
    const shared = { ...without(presets(added, currency), ...columns), ...editor.value<Data>("then") };
    editor.buffer.setAll({ table: next, then: orNull(tidy(outcomes, shared, columns)) });
  };
  const addRow = (): void => {
    reshape(insertRow(table, rows.length, blankRow(table)));
    focusSoon(() => root.current?.querySelector(`[data-cell="${rows.length}:0"]`));
  };
  const details = detailsOf(outcomes, outputs);
  const offered = outcomes.filter((view) => !outputs.includes(view.key) && (isEffect(view) || details.includes(view)));

  return (
    <div ref={root} className="stack tight">
      <div className="row spread wrap">
        {editable ? (
          <Select
            aria-label={t("ui-rule-policy")}
            value={policy}
            options={POLICIES.map((value) => ({ value, label: t(`ui-rule-policy-${value}`) }))}
            onChange={(next) => reshape({ ...table, policy: next })}
          />
        ) : (
          <p className="muted">{t(`ui-rule-policy-${policy}`)}</p>
        )}
        {editable && (
          <Button small icon={ClipboardPaste} onPress={() => setPasted("")}>
            {t("ui-rule-paste")}
          </Button>
        )}
      </div>
      <TableGrid table={table} onReshape={reshape} />
      <FieldProblems problems={problemsUnder(editor.problems, "table").filter(({ path }) => rowOf(path) === null)} />
      {editable && (
        <div className="row wrap rule-adders">
          <Button small variant="quiet" icon={Plus} isDisabled={rows.length >= MAX_ROWS} onPress={addRow}>
            {t("ui-rule-add-row")}
          </Button>
          <FactPicker except={inputs} onPick={(name) => reshape(addInput(table, name))}>
            <Button small variant="quiet" icon={Plus} isDisabled={inputs.length >= MAX_INPUTS}>
              {t("ui-rule-add-input")}
            </Button>
          </FactPicker>
          {offered.length > 0 && (
            <MenuTrigger>
              <Button small variant="quiet" icon={Plus}>
                {t("ui-rule-add-output")}
              </Button>
              <Menu placement="bottom start">
                {offered.map(({ key, label }) => (
                  <MenuItem key={key} label={label} onAction={() => reshape(addOutput(table, key))} />
                ))}
              </Menu>
            </MenuTrigger>
          )}
          <span className="hint push">{t("ui-rule-rows", { count: rows.length })}</span>
        </div>
      )}
      {pasted !== null && <PasteDialog table={table} text={pasted} onRead={reshape} onClose={() => setPasted(null)} />}
    </div>
  );
}
