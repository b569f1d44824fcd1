// biome-ignore-all lint/a11y/useSemanticElements: rows are placed absolutely, which table elements do not allow
// biome-ignore-all lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the grid holds the focus and the keys
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useState,
} from "react";
import type { CatalogueObject, Page } from "../api/generated";
import { refresh } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { navigate, paths } from "../app/router";
import { CellBox } from "../bulk/CellBox";
import { isLocked } from "../bulk/cells";
import type { Sheet } from "../bulk/useSheet";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { ErrorBanner, errorText } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { clamp } from "../lib/collections";
import { keyOf } from "../model/definitions";
import { useRowHeight } from "../theme/look";
import type { Column } from "./columns";
import { type ListQuery, useRows } from "./useRows";

const MAX_PASTED_ROWS = 10_000;

/** Where the list was left, so that Back returns to the same row. */
let left = { query: "", offset: 0, active: 0 };

interface Props {
  label: string;
  columns: Column[];
  query: ListQuery;
  firstPage: Page;
  onSort: (sort: string) => void;
  scroller: RefObject<HTMLDivElement | null>;
  /** In place of going to a row's editor. */
  onOpen?: (object: CatalogueObject) => void;
  /** Set while the cells are being edited. */
  sheet?: Sheet;
}

function ColumnHead({ column, sort, onSort }: { column: Column; sort: string } & Pick<Props, "onSort">): ReactElement {
  const descending = sort === `-${column.name}`;
  const order = sort === column.name ? "ascending" : descending ? "descending" : undefined;
  if (!column.sortable) {
    return (
      <div role="columnheader" className="truncate">
        {column.label}
      </div>
    );
  }
  return (
    <div role="columnheader" aria-sort={order} className={column.numeric ? "numeric" : undefined}>
      <button type="button" onClick={() => onSort(order === "ascending" ? `-${column.name}` : column.name)}>
        <span className="truncate">{column.label}</span>
        {order && (descending ? <ArrowDown /> : <ArrowUp />)}
      </button>
    </div>
  );
}

export function Grid({ label, columns, query, firstPage, onSort, scroller, onOpen, sheet }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const rowHeight = useRowHeight();
  const isEditing = sheet !== undefined;
  const queryKey = JSON.stringify(query);
  const count = firstPage.total ?? firstPage.items.length;
  const [start] = useState(left.query === queryKey ? left : { offset: 0, active: 0 });
  const [position, setPosition] = useState({ queryKey, row: start.active });
  const active = position.queryKey === queryKey ? Math.min(position.row, count - 1) : 0;
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    initialOffset: start.offset,
    overscan: 12,
    scrollMargin: rowHeight,
    scrollPaddingStart: rowHeight,
  });
  const items = virtualizer.getVirtualItems();
  const rows = useRows(query, firstPage, items[0]?.index ?? 0, items.at(-1)?.index ?? 0, sheet?.round);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the virtualiser keeps the sizes that it was given
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);
  useEffect(() => {
    if (left.query !== queryKey) scroller.current?.scrollTo(0, 0);
  }, [queryKey, scroller]);
  useEffect(() => {
    if (!isEditing && document.activeElement?.matches("body, main, a")) scroller.current?.focus();
  }, [scroller, isEditing]);

  const moveTo = (index: number): void => {
    const row = clamp(index, 0, count - 1);
    setPosition({ queryKey, row });
    virtualizer.scrollToIndex(row);
    if (!sheet) scroller.current?.focus();
  };
  const open = (index: number): void => {
    const object = rows.at(index);
    left = { query: queryKey, offset: scroller.current?.scrollTop ?? 0, active: index };
    if (object && onOpen) onOpen(object);
    else if (object) navigate(paths.object(object));
  };
  const editable = columns.filter(({ name }) => sheet?.canEdit(name)).map(({ name }) => name);
  const [chosenColumn, setColumn] = useState<string>();
  const cursor = editable.find((name) => name === chosenColumn) ?? editable[0];
  const stepColumn = (step: number): boolean => {
    const next = editable[editable.indexOf(cursor ?? "") + step];
    setColumn(next ?? cursor);
    return next !== undefined;
  };
  const sheetCell = (editing: Sheet, object: CatalogueObject, index: number, column: Column): ReactNode => {
    const { name } = column;
    const [typed, stored] = [editing.typed(object, name), editing.stored(object, name)];
    if (index !== active || name !== cursor) {
      // The name is a link otherwise, and may be a translation.
      return typed === undefined && name !== "name" ? column.cell(object) : <bdi>{typed ?? stored}</bdi>;
    }
    const across = columns.slice(columns.indexOf(column)).map((other) => other.name);
    return (
      <CellBox
        key={keyOf(object)}
        label={column.label}
        text={typed ?? stored}
        readOnly={isLocked(object)}
        onText={(text) => editing.set(object, name, text)}
        onReset={() => editing.set(object, name, stored)}
        onRow={(step) => moveTo(active + step)}
        onColumn={stepColumn}
        onBlock={(block) =>
          rows.range(index, Math.min(block.length, MAX_PASTED_ROWS)).then(
            (objects) => editing.paste(block, objects, across),
            (error) => toast(errorText(t, error), "bad"),
          )
        }
      />
    );
  };
  useHotkeys({ j: () => moveTo(active + 1), k: () => moveTo(active - 1) });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const page = Math.floor(event.currentTarget.clientHeight / rowHeight) - 1;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: count,
      Home: -count,
    };
    const step = steps[event.key];
    if (event.key === "Enter" && !sheet) open(active);
    if (step === undefined) return;
    event.preventDefault();
    moveTo(active + step);
  };

  const gridTemplateColumns = columns.map(({ width }) => width).join(" ");
  return (
    <>
      <ErrorBanner
        error={rows.error}
        actions={
          <Button small onPress={refresh}>
            {t("ui-retry")}
          </Button>
        }
      />
      <div
        ref={scroller}
        className="page-body list"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={count + 1}
        aria-activedescendant={items.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
        onKeyDown={onKeyDown}
      >
        <div
          role="row"
          aria-rowindex={1}
          className="list-row list-head"
          style={{ gridTemplateColumns, blockSize: rowHeight }}
        >
          {columns.map((column) => (
            <ColumnHead key={column.name} column={column} sort={query.sort ?? ""} onSort={onSort} />
          ))}
        </div>
        <div role="rowgroup" className="list-rows" style={{ blockSize: virtualizer.getTotalSize() }}>
          {items.map(({ index }) => {
            const object = rows.at(index);
            return (
              <div
                key={index}
                id={`${id}-${index}`}
                role="row"
                className="list-row"
                aria-rowindex={index + 2}
                aria-selected={index === active}
                aria-busy={!object}
                style={{ gridTemplateColumns, blockSize: rowHeight, insetBlockStart: index * rowHeight }}
                onClick={(event) => {
                  if (onOpen) event.preventDefault();
                  if (sheet) setPosition({ queryKey, row: index });
                  else open(index);
                }}
              >
                {columns.map((column) => {
                  const { name, numeric, cell } = column;
                  const className = numeric ? "truncate numeric" : "truncate";
                  return sheet && object && editable.includes(name) ? (
                    <div
                      key={name}
                      role="gridcell"
                      className={`${className} sheet-cell`}
                      aria-readonly={isLocked(object)}
                      data-edited={sheet.typed(object, name) !== undefined || undefined}
                      onClick={() => setColumn(name)}
                    >
                      {sheetCell(sheet, object, index, column)}
                    </div>
                  ) : (
                    <div key={name} role="gridcell" className={className}>
                      {object ? cell(object) : <span className="skeleton" />}
                    </div>
                  );
                })}
              </div>
            );
          })}
        </div>
      </div>
    </>
  );
}
