// biome-ignore-all lint/suspicious/noArrayIndexKey: pasted columns and their problems have only their place
import { keepPreviousData } from "@tanstack/react-query";
import { type ReactElement, useId, useState } from "react";
import type { DecisionTable, Mark, Problem } from "../api/generated";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Check, Labelled, type Option, Select, TextInput } from "../kit/inputs";
import { isBlank } from "../lib/collections";
import { useDebounced } from "../lib/useDebounced";
import { isOpen } from "./facts";
import { keepColumns } from "./tables";
import { useRule } from "./useRule";
import { useWords } from "./useWords";

const SHOWN_PROBLEMS = 20;
// Stands for a column that has no target yet. A blank target leaves the column out.
const UNDECIDED = "?";

function Problems({ problems }: { problems: Problem[] }): ReactElement {
  const t = useT();
  return (
    <Banner tone="bad">
      <ul className="problems">
        {problems.slice(0, SHOWN_PROBLEMS).map(({ row, column, message }, index) => {
          const place = [row && t("ui-rule-row-number", { row }), column].filter(Boolean).join(", ");
          return (
            <li key={index}>
              {place && <strong>{place}: </strong>}
              {message}
            </li>
          );
        })}
      </ul>
      {problems.length > SHOWN_PROBLEMS && t("ui-rule-more-problems", { count: problems.length - SHOWN_PROBLEMS })}
    </Banner>
  );
}

function useTargets(table: DecisionTable): Option[] {
  const t = useT();
  const words = useWords();
  const { facts, outcomes, characteristics } = useRule().vocabulary;
  const names = facts.flatMap((fact) =>
    isOpen(fact) ? Object.keys(characteristics).map((name) => fact.name + name) : fact.name,
  );
  return [
    { value: "", label: t("ui-rule-leave-out") },
    ...outcomes.map(({ key, label }) => ({
      value: `then.${key}`,
      label: t("ui-labelled", { label: t("ui-rule-then"), value: label }),
    })),
    ...[...new Set([...table.inputs, ...names])].map((name) => ({ value: name, label: words.fact(name) })),
  ];
}

interface Props {
  table: DecisionTable;
  text: string;
  onRead: (table: DecisionTable) => void;
  onClose: () => void;
}

/** Cells from a spreadsheet become rows. The core reads them, and this asks for whatever it cannot tell. */
export function PasteDialog({ table, text: given, onRead, onClose }: Props): ReactElement {
  const t = useT();
  const modeName = useId();
  const { kind, trigger } = useRule();
  const targets = useTargets(table);
  const hasContent = table.rows.some((row) => [...row.when, ...Object.values(row.then)].some((cell) => !isBlank(cell)));
  const [text, setText] = useState(given);
  // A row without conditions matches everything, so rows below it would never be reached.
  const [replace, setReplace] = useState(!hasContent || table.inputs.length === 0);
  const [heading, setHeading] = useState<boolean>();
  const [columns, setColumns] = useState<string[]>();
  const [mark, setMark] = useState<Mark | "">("");
  const [order, setOrder] = useState("");

  const settled = useDebounced(text, 200);
  const base = replace ? { ...table, rows: [] } : table;
  const reading = useApi(
    "rule.read_table",
    {
      kind,
      trigger,
      text: settled,
      table: base,
      has_heading: heading,
      // The core takes targets from the first column on, so those after an open one wait their turn.
      columns: columns?.slice(0, columns.includes(UNDECIDED) ? columns.indexOf(UNDECIDED) : undefined),
      decimal_mark: mark || undefined,
      day_first: order ? order === "dmy" : undefined,
    },
    { enabled: settled.trim() !== "", placeholderData: keepPreviousData, gcTime: 0 },
  );
  const result = text.trim() === "" ? undefined : reading.data;
  const isCurrent = settled === text && !reading.isPlaceholderData;
  const chosen = columns ?? result?.columns.map(({ target }) => target ?? UNDECIDED) ?? [];
  const asks = (code: string): boolean => result?.problems.some((problem) => problem.code === code) ?? false;
  const choose = { value: "", label: t("ui-rule-choose") };

  const apply = (): void => {
    if (!result?.table) return;
    onRead(replace ? keepColumns(result.table, chosen) : result.table);
    onClose();
  };
  return (
    <FormDialog
      title={t("ui-rule-paste")}
      wide
      firm
      confirm={t(replace && hasContent ? "ui-rule-paste-replace" : "ui-rule-paste-add")}
      disabled={!result?.table || !isCurrent}
      command={{ isPending: false, error: reading.error }}
      onConfirm={apply}
      onClose={onClose}
    >
      <div className="paste-cells">
        <Labelled label={t("ui-rule-paste-cells")} help={t("ui-rule-paste-help")}>
          {(control) => (
            <TextInput
              {...control}
              multiline
              autoFocus
              value={text}
              onChange={(next) => {
                setText(next);
                if (next.split("\n")[0] !== text.split("\n")[0]) setColumns(undefined);
              }}
            />
          )}
        </Labelled>
      </div>
      {result && result.columns.length > 0 && (
        <>
          <Check checked={heading ?? result.has_heading} onChange={setHeading}>
            {t("ui-rule-paste-heading")}
          </Check>
          <div className="outcome-grid">
            {result.columns.map((column, index) => (
              <Labelled key={index} label={column.heading || t("ui-rule-column-number", { column: index + 1 })}>
                {(control) => (
                  <Select
                    {...control}
                    aria-invalid={chosen[index] === UNDECIDED}
                    value={chosen[index]}
                    options={chosen[index] === UNDECIDED ? [{ ...choose, value: UNDECIDED }, ...targets] : targets}
                    onChange={(next) => setColumns(chosen.map((old, at) => (at === index ? next : old)))}
                  />
                )}
              </Labelled>
            ))}
            {(mark || asks("import-ambiguous-number")) && (
              <Labelled label={t("ui-reading-decimal_mark")}>
                {(control) => (
                  <Select<Mark | "">
                    {...control}
                    value={mark}
                    options={[
                      { ...choose, value: "" },
                      { value: "point", label: t("ui-mark-point") },
                      { value: "comma", label: t("ui-mark-comma") },
                    ]}
                    onChange={setMark}
                  />
                )}
              </Labelled>
            )}
            {(order || asks("import-ambiguous-date")) && (
              <Labelled label={t("ui-reading-date_order")}>
                {(control) => (
                  <Select
                    {...control}
                    value={order}
                    options={[
                      choose,
                      { value: "dmy", label: t("ui-order-dmy") },
                      { value: "mdy", label: t("ui-order-mdy") },
                    ]}
                    onChange={setOrder}
                  />
                )}
              </Labelled>
            )}
          </div>
        </>
      )}
      {hasContent && (
        <div className="check-group">
          <Check look="radio" name={modeName} checked={!replace} onChange={() => setReplace(false)}>
            {t("ui-rule-paste-mode-append")}
          </Check>
          <Check look="radio" name={modeName} checked={replace} onChange={() => setReplace(true)}>
            {t("ui-rule-paste-mode-replace")}
          </Check>
        </div>
      )}
      {result && result.problems.length > 0 && <Problems problems={result.problems} />}
      {result?.table && isCurrent && (
        <Banner tone="good">{t("ui-rule-paste-read", { count: result.table.rows.length - base.rows.length })}</Banner>
      )}
    </FormDialog>
  );
}
