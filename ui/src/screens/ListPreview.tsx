import { CirclePlus } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import type { CatalogueObject, ObjectType } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { columnsOf } from "../list/columns";
import { filterKind } from "../list/filters";
import { labelOf } from "../model/definitions";
import { presented } from "../model/presented";

export function ListPreview({ type: draft, rows }: { type: ObjectType; rows: CatalogueObject[] }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const type = presented(draft).definition;
  const columns = columnsOf(format, type, usePersonName());
  const filters = type.screen.filters.filter((name) => filterKind(type, name));
  const head = useRef<HTMLTableRowElement>(null);
  const before = useRef(type.screen.columns);
  // The preview is narrower than a list, so it goes to the column that was added or moved.
  useEffect(() => {
    const changed = type.screen.columns.findIndex((name, index) => name !== before.current[index]);
    before.current = type.screen.columns;
    head.current?.children[changed]?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [type.screen.columns]);
  return (
    <div className="card clipped screens-list">
      {filters.length > 0 && (
        <ul className="row wrap" aria-label={t("ui-screens-filters")}>
          {filters.map((name) => (
            <li key={name} className="chip vacant">
              <span>
                <CirclePlus />
                {t(labelOf(type, name))}
              </span>
            </li>
          ))}
        </ul>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls sideways */}
      <div className="scrolls" tabIndex={0}>
        <table className="table nowrap" aria-label={t(type.plural)}>
          <thead>
            <tr ref={head}>
              {columns.map(({ name, label, numeric }) => (
                <th key={name} className={numeric ? "numeric" : undefined}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((object) => (
              <tr key={object.id}>
                {columns.map(({ name, numeric, cell }) => (
                  <td key={name} className={numeric ? "truncate numeric" : "truncate"}>
                    {cell(object)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p className="arranged-note hint">{t("ui-list-empty", { types: t(type.plural) })}</p>}
    </div>
  );
}
