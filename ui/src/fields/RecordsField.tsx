// biome-ignore-all lint/suspicious/noArrayIndexKey: a record has no identity but its place while it is typed
import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Data, Field, Problem } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { isBlank, removeAt, replaceAt } from "../lib/collections";
import { defaultsOf } from "../model/definitions";
import { isNumeric, recordParts, valueText } from "../model/values";
import { CellInput } from "./CellInput";
import { problemsAt, problemsUnder } from "./problems";

interface Props {
  field: Field;
  records: Data[];
  problems: Problem[];
  /** Absent when read-only. */
  onChange?: (records: Data[]) => void;
}

function RecordTable({ field, records }: Props): ReactElement {
  const format = useFormat();
  const columns = field.fields ?? [];
  const align = (column: Field): string | undefined => (isNumeric(column) ? "numeric" : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it can scroll sideways, and holds nothing else to focus
    <div className="card scrolls" tabIndex={0}>
      <table className="table" aria-label={format.t(field.label)}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.name} className={align(column)}>
                {format.t(column.label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map((record, index) => (
            <tr key={index}>
              {columns.map((column) => (
                <td key={column.name} className={align(column)}>
                  <bdi>{valueText(format, column, record[column.name])}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function RecordList(props: Props): ReactElement {
  const format = useFormat();
  const { field, records } = props;
  if (records.length === 0) return <p className="muted">{format.t("ui-none")}</p>;
  if (field.name !== "characteristics") return <RecordTable {...props} />;
  return (
    <dl className="form-grid">
      {records.map((record, index) => {
        const [title, rest] = recordParts(format, field, record);
        return (
          <div key={index} className="prose">
            <dt className="field-label muted">
              <bdi>{title}</bdi>
            </dt>
            <dd>
              <bdi>{rest}</bdi>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

/** A table that, like a spreadsheet, always ends in an empty row to type into. */
export function RecordsField(props: Props): ReactElement {
  const { t } = useFormat();
  const { field, records, problems, onChange } = props;
  if (!onChange) return <RecordList {...props} />;
  const columns = field.fields ?? [];
  const rows = [...records, {} as Data];
  // Amounts have two controls each. Past four controls, the table scrolls rather than squeezes them.
  const isWide = columns.length + columns.filter(({ kind }) => kind === "money" || kind === "quantity").length > 4;

  const change = (index: number, name: string, value: unknown): void => {
    const row = index < records.length || isBlank(value) ? rows[index] : defaultsOf(columns);
    const cells = Object.entries({ ...row, [name]: value }).filter(([, cell]) => !isBlank(cell));
    const next = replaceAt(rows, index, Object.fromEntries(cells));
    onChange(next.slice(0, next.findLastIndex((row) => Object.keys(row).length > 0) + 1));
  };

  return (
    <>
      <div className="records scrolls" data-many={isWide || undefined}>
        <table className="input-table" aria-label={t(field.label)}>
          <thead>
            <tr>
              {columns.map(({ name, label, help }) => (
                <th key={name}>
                  {t(label)}
                  {help && <span className="hint">{t(help)}</span>}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((record, index) => (
              <tr key={index}>
                {columns.map((column, at) => {
                  const row = `${field.name}[${index}]`;
                  const own = [
                    ...(at === 0 ? problemsAt(problems, row) : []),
                    ...problemsUnder(problems, `${row}.${column.name}`),
                  ];
                  return (
                    <td key={column.name} data-kind={column.kind}>
                      <CellInput
                        field={column}
                        aria-label={t("ui-cell", { column: t(column.label), row: index + 1 })}
                        aria-invalid={own.length > 0}
                        {...(index === records.length &&
                          at === 0 &&
                          column.kind === "text" && { placeholder: t("ui-add-row") })}
                        value={record[column.name]}
                        onChange={(value) => change(index, column.name, value)}
                      />
                      <FieldProblems problems={own} />
                    </td>
                  );
                })}
                <td>
                  {index < records.length && (
                    <IconButton
                      icon={X}
                      label={t("ui-remove-row", { row: index + 1 })}
                      onPress={() => onChange(removeAt(records, index))}
                    />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <FieldProblems problems={problemsAt(problems, field.name)} />
    </>
  );
}
