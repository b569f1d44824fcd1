import { useLocale } from "react-aria-components";
import type { CatalogueObject, CellRow, TypeView } from "../api/generated";
import { newId } from "../api/jobs";
import { useOwner } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { toast } from "../kit/toasts";
import { createStore, useStore } from "../lib/store";
import { keyOf } from "../model/definitions";
import { isEditable, typedText } from "./cells";

interface EditedRow extends CellRow {
  /** What each edited cell held when it was typed over. */
  was: Record<string, string>;
}

interface Edits {
  round: string;
  rows: Record<string, EditedRow>;
}

/** By user and type. They outlast a visit to another screen. A list with none is not being edited. */
const sheets = createStore<Record<string, Edits | undefined>>({});

/** A list whose cells are being edited. */
export interface Sheet {
  /** Names one reading of the list, which stays as it is so that no row moves under the cursor. Unset while closed. */
  round?: string;
  rows: CellRow[];
  open(): void;
  close(): void;
  /** After a save: the cells of these objects stay, to be mended. */
  keepOnly(ids: string[]): void;
  canEdit(column: string): boolean;
  /** What was typed into a cell, if anything. */
  typed(object: CatalogueObject, column: string): string | undefined;
  stored(object: CatalogueObject, column: string): string;
  set(object: CatalogueObject, column: string, text: string): void;
  /** Lays a block of cells over these rows and columns. */
  paste(block: string[][], objects: CatalogueObject[], columns: string[]): void;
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
    const { round, rows: old } = sheets.get()[key] ?? { round: newId(), rows: {} };
    const rows = { ...old };
    for (const [object, column, text] of changes) {
      const { id, version } = object;
      const row = rows[keyOf(object)];
      const { [column]: _, ...others } = row?.cells ?? {};
      const cells = text === stored(object, column) ? others : { ...others, [column]: text };
      // Retyping one cell must not let another overwrite what a colleague has saved since.
      const isCurrent = Object.keys(others).every((name) => row?.was[name] === stored(object, name));
      const revision_id = isCurrent ? object.revision_id : row?.revision_id;
      rows[keyOf(object)] = { id, version, revision_id, cells, was: { ...row?.was, [column]: stored(object, column) } };
      if (Object.keys(cells).length === 0) delete rows[keyOf(object)];
    }
    replace({ round, rows });
  };

  const keepOnly = (ids: string[]): void => {
    const kept = new Set(ids);
    const rows = Object.entries(edits?.rows ?? {}).filter(([, { id }]) => kept.has(id));
    replace(rows.length > 0 ? { round: newId(), rows: Object.fromEntries(rows) } : undefined);
  };

  const paste: Sheet["paste"] = (block, objects, columns) => {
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
    round: edits?.round,
    rows: Object.values(edits?.rows ?? {}).map(({ was: _, ...row }) => row),
    keepOnly,
    open: () => replace({ round: newId(), rows: {} }),
    close: () => replace(undefined),
    canEdit,
    stored,
    typed: (object, column) => edits?.rows[keyOf(object)]?.cells[column],
    set: (object, column, text) => write([[object, column, text]]),
    paste,
  };
}
