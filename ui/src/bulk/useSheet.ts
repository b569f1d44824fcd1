import { useLocale } from "react-aria-components";
import type { CatalogueObject, CellRow, TypeView } from "../api/generated";
import { call } from "../api/transport";
import { useOwner } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { errorText } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { createStore, useStore } from "../lib/store";
import type { ListQuery } from "../list/useRows";
import { keyOf } from "../model/definitions";
import { isEditable, typedText } from "./cells";

const MAX_ROWS = 10_000;
const PAGE = 1000;

/** By user and type. They outlast a visit to another screen. A list with none is not being edited. */
const sheets = createStore<Record<string, Record<string, CellRow> | undefined>>({});

/** A list whose cells are being edited. */
export interface Sheet {
  isOpen: boolean;
  rows: CellRow[];
  open(): void;
  close(): void;
  canEdit(column: string): boolean;
  /** What was typed into a cell, if anything. */
  typed(object: CatalogueObject, column: string): string | undefined;
  stored(object: CatalogueObject, column: string): string;
  set(object: CatalogueObject, column: string, text: string): void;
  /** Lays a block of cells over the list, from the row `first` on and across `columns`. */
  paste(block: string[][], query: ListQuery, first: number, columns: string[]): Promise<void>;
}

export function useSheet(view: TypeView): Sheet {
  const format = useFormat();
  const { locale } = useLocale();
  const key = `${useOwner()} ${view.definition.name}`;
  const edits = useStore(sheets)[key];
  const replace = (next: typeof edits): void => sheets.set({ ...sheets.get(), [key]: next });
  const canEdit = (column: string): boolean => isEditable(view, column);
  const stored = (object: CatalogueObject, column: string): string => typedText(format, locale, view, object, column);

  const write = (changes: [CatalogueObject, string, string][]): void => {
    const next = { ...sheets.get()[key] };
    for (const [object, column, text] of changes) {
      const { id, version, revision_id } = object;
      const { [column]: _, ...others } = next[keyOf(object)]?.cells ?? {};
      const cells = text === stored(object, column) ? others : { ...others, [column]: text };
      if (Object.keys(cells).length > 0) next[keyOf(object)] = { id, version, revision_id, cells };
      else delete next[keyOf(object)];
    }
    replace(next);
  };

  const paste: Sheet["paste"] = async (block, query, first, columns) => {
    const [objects, wanted]: [CatalogueObject[], number] = [[], Math.min(block.length, MAX_ROWS)];
    for (let from = 0; from < wanted; from += PAGE) {
      const page = { ...query, offset: first + from, limit: Math.min(PAGE, wanted - from), total: false };
      objects.push(...(await call("object.query", page)).items);
    }
    const changes = objects.flatMap((object, row) =>
      (block[row] ?? []).flatMap((text, place): [CatalogueObject, string, string][] => {
        const column = columns[place];
        return column && canEdit(column) ? [[object, column, text]] : [];
      }),
    );
    write(changes);
    const count = block.flat().length - changes.length;
    if (count > 0) toast(format.t("ui-cells-left-over", { count }), "warn");
  };

  return {
    isOpen: edits !== undefined,
    rows: Object.values(edits ?? {}),
    open: () => replace({}),
    close: () => replace(undefined),
    canEdit,
    stored,
    typed: (object, column) => edits?.[keyOf(object)]?.cells[column],
    set: (object, column, text) => write([[object, column, text]]),
    paste: (...block) => paste(...block).catch((error) => toast(errorText(format.t, error), "bad")),
  };
}
