// biome-ignore-all lint/suspicious/noArrayIndexKey: a row has no identity but its place
import { ArrowDown, ArrowUp, Copy, Trash2, X } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, type ReactElement, useMemo, useRef, useState } from "react";
import { Menu, Popover } from "react-aria-components";
import type { Data, DecisionTable } from "../api/generated";
import { useEditor } from "../editor/useEditor";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import { MenuItem } from "../kit/Menu";
import { clamp, removeAt, replaceAt } from "../lib/collections";
import { CellEditor } from "./CellEditor";
import { focusSoon } from "./focus";
import { cellPath, type Layout, TableRow } from "./TableRow";
import { byRow, insertRow, MAX_ROWS, moveRow, removeInput, removeOutput } from "./tables";
import { useInspection, useRule } from "./useRule";
import { useWords } from "./useWords";

type Position = [row: number, column: number];

const STEPS: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-MAX_ROWS, 0],
  End: [MAX_ROWS, 0],
};

function positionOf(target: EventTarget): Position | undefined {
  const cell = (target as Element).closest<HTMLElement>("[data-cell]")?.dataset.cell;
  return cell?.split(":").map(Number) as Position | undefined;
}

interface Props {
  table: DecisionTable;
  /** A change to the rows or columns themselves. */
  onReshape: (table: DecisionTable) => void;
}

/** The cells of a decision table. It is one stop for Tab, and the arrow keys move inside it. */
export function TableGrid({ table, onReshape }: Props): ReactElement {
  const t = useT();
  const editor = useEditor();
  const words = useWords();
  const { outcomes } = useRule().vocabulary;
  const { inputs, outputs: keys, rows } = table;
  const [shared, editable] = [editor.value<Data>("then"), editor.canEdit("table")];
  const layout = useMemo((): Layout => {
    const outputs = (keys ?? []).flatMap((key) => outcomes.find((view) => view.key === key) ?? []);
    return { t, words, inputs, outputs, shared, editable };
  }, [t, words, inputs, keys, outcomes, shared, editable]);
  const warned = useInspection().data?.warnings;
  const warnings = useMemo(() => byRow(warned ?? []), [warned]);
  const problems = byRow(editor.problems);

  const body = useRef<HTMLTableSectionElement>(null);
  const anchor = useRef<HTMLElement | null>(null);
  const [position, setPosition] = useState<Position>([0, 0]);
  const [open, setOpen] = useState(false);
  const actions = inputs.length + layout.outputs.length;
  const [row, column] = [clamp(position[0], 0, rows.length - 1), clamp(position[1], 0, actions)];
  const current = rows[row];
  const cellAt = (at: number, across: number): HTMLElement | null =>
    body.current?.querySelector(`[data-cell="${at}:${across}"]`) ?? null;

  const reshape = (next: DecisionTable, to: number): void => {
    onReshape(next);
    setOpen(false);
    focusSoon(() => cellAt(clamp(to, 0, next.rows.length - 1), column));
  };
  const onClick = ({ target }: MouseEvent): void => {
    const clicked = positionOf(target);
    if (!clicked) return;
    anchor.current = cellAt(...clicked);
    setPosition(clicked);
    setOpen(true);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step || (event.altKey && step[0] === 0)) return;
    event.preventDefault();
    const to = clamp(row + step[0], 0, rows.length - 1);
    const across = document.dir === "rtl" ? -step[1] : step[1];
    if (event.altKey && to !== row) onReshape(moveRow(table, row, to));
    cellAt(to, clamp(column + across, 0, actions))?.focus();
  };
  const heading = (title: string, next: () => DecisionTable): ReactElement => (
    <span className="row spread">
      {title}
      {editable && (
        <IconButton
          icon={X}
          small
          label={t("ui-rule-remove-column", { name: title })}
          onPress={() => onReshape(next())}
        />
      )}
    </span>
  );

  return (
    <>
      {/* Without cells to focus, the keyboard needs the frame itself to scroll it. */}
      <section
        className="card scrolls decision-frame"
        aria-label={t("field-table")}
        tabIndex={editable ? undefined : 0}
      >
        <table className="decision-table" aria-label={t("field-table")}>
          <thead>
            <tr>
              <th scope="col">
                <span className="spoken">{t("ui-rule-row")}</span>
              </th>
              {inputs.map((name, index) => (
                <th key={index} scope="col">
                  {heading(words.fact(name), () => removeInput(table, index))}
                </th>
              ))}
              {layout.outputs.map(({ key, label }, index) => (
                <th key={key} scope="col" className="output" data-first-output={index === 0 || undefined}>
                  {heading(label, () => removeOutput(table, key))}
                </th>
              ))}
              {editable && <td />}
            </tr>
          </thead>
          <tbody
            ref={body}
            onClick={onClick}
            onKeyDown={onKeyDown}
            onFocus={({ target }) => setPosition(positionOf(target) ?? position)}
          >
            {rows.map((each, index) => (
              <TableRow
                key={index}
                layout={layout}
                row={each}
                index={index}
                stop={index === row ? column : null}
                problems={problems.get(index)}
                warnings={warnings.get(index)}
              />
            ))}
          </tbody>
        </table>
      </section>
      {open && current && (
        <Popover
          isOpen
          onOpenChange={setOpen}
          triggerRef={anchor}
          className="popover"
          placement={column < actions ? "bottom start" : "bottom end"}
          offset={2}
          aria-label={t("ui-rule-row-number", { row: row + 1 })}
        >
          {column < actions ? (
            <CellEditor
              layout={layout}
              row={current}
              column={column}
              problems={problemsUnder(editor.problems, cellPath(layout, row, column))}
              onChange={(next) => editor.buffer.set("table", { ...table, rows: replaceAt(rows, row, next) })}
              onClose={() => setOpen(false)}
            />
          ) : (
            <Menu className="menu" autoFocus="first" aria-label={t("ui-rule-row-actions", { row: row + 1 })}>
              <MenuItem
                icon={ArrowUp}
                label={t("ui-rule-move-up")}
                isDisabled={row === 0}
                onAction={() => reshape(moveRow(table, row, row - 1), row - 1)}
              />
              <MenuItem
                icon={ArrowDown}
                label={t("ui-rule-move-down")}
                isDisabled={row === rows.length - 1}
                onAction={() => reshape(moveRow(table, row, row + 1), row + 1)}
              />
              <MenuItem
                icon={Copy}
                label={t("ui-rule-duplicate-row")}
                isDisabled={rows.length >= MAX_ROWS}
                onAction={() => reshape(insertRow(table, row + 1, current), row + 1)}
              />
              <MenuItem
                icon={Trash2}
                danger
                label={t("ui-remove-row", { row: row + 1 })}
                onAction={() => reshape({ ...table, rows: removeAt(rows, row) }, row)}
              />
            </Menu>
          )}
        </Popover>
      )}
    </>
  );
}
