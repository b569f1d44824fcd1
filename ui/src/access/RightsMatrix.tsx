import { type KeyboardEvent, type ReactElement, useState } from "react";
import { useLocale } from "react-aria-components";
import type { Operation, State } from "../api/generated";
import { useT } from "../i18n/I18n";
import { TypeIcon } from "../kit/badges";
import { clamp, same } from "../lib/collections";
import { cellOf, LATER, OPERATIONS, setCells, toGrants } from "./matrix";
import type { RoleProps } from "./RolePage";
import { StatesCell } from "./StatesCell";
import { matrixOf } from "./summary";

const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function RightsMatrix({ draft: { definition }, role, former, isFixed, onChange }: RoleProps): ReactElement {
  const t = useT();
  const { direction } = useLocale();
  // One stop for Tab, and arrow keys within, as in a spreadsheet.
  const [[atRow, atColumn], setAt] = useState([0, 0]);
  const matrix = matrixOf(definition, role);
  const rows: { label: string; keys: string[]; type?: string }[] = [
    { label: t("ui-access-all-types"), keys: Object.keys(matrix) },
    ...definition.types.map(({ name, plural }) => ({ label: t(plural), keys: [name], type: name })),
    { label: t("ui-access-later"), keys: [LATER] },
  ];
  const common = ([first = "", ...rest]: string[], operation: Operation): State[] | undefined => {
    const states = cellOf(matrix, first, operation);
    return rest.every((key) => same(cellOf(matrix, key, operation), states)) ? states : undefined;
  };
  const change = (keys: string[], operation: Operation, states: State[]): void =>
    onChange({ ...role, grants: toGrants(setCells(matrix, keys, operation, states), (former ?? role).grants) });
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [down, across] = ARROWS[event.key] ?? [];
    // React also brings the keys of a cell's popover here.
    if (down === undefined || across === undefined || !event.currentTarget.contains(event.target as Node)) return;
    event.preventDefault();
    const row = clamp(atRow + down, 0, rows.length - 1);
    const column = clamp(atColumn + (direction === "rtl" ? -across : across), 0, OPERATIONS.length - 1);
    event.currentTarget.querySelectorAll("button")[row * OPERATIONS.length + column]?.focus();
  };
  return (
    <div className="stack tight">
      <p className="hint">{t("ui-access-matrix-help")}</p>
      <div className="card clipped">
        <table className="table rights" aria-label={t("ui-access-types")} onKeyDownCapture={onKeyDown}>
          <thead>
            <tr>
              <th>{t("ui-access-type")}</th>
              {OPERATIONS.map((operation) => (
                <th key={operation}>{t(`ui-access-operation-${operation}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, keys, type }, row) => (
              <tr key={keys.join()} className={type ? undefined : "general"}>
                <th scope="row">
                  <span className="row">
                    {type && <TypeIcon type={type} />}
                    {label}
                  </span>
                </th>
                {OPERATIONS.map((operation, column) => (
                  <td key={operation}>
                    <StatesCell
                      row={label}
                      operation={operation}
                      states={common(keys, operation)}
                      isFixed={isFixed}
                      isCurrent={row === atRow && column === atColumn}
                      onFocus={() => setAt([row, column])}
                      onChange={(states) => change(keys, operation, states)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
