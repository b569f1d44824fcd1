// biome-ignore-all lint/suspicious/noArrayIndexKey: a record has no identity but its place while it is typed
import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Data, Field, Problem } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { isBlank, removeAt, replaceAt } from "../lib/collections";
import { recordParts } from "../model/values";
import { CellInput } from "./CellInput";
import { problemsAt, problemsUnder } from "./problems";

interface Props {
  field: Field;
  records: Data[];
  problems: Problem[];
  /** Absent when read-only. */
  onChange?: (records: Data[]) => void;
}

function RecordList({ field, records }: Props): ReactElement {
  const format = useFormat();
  if (records.length === 0) return <p className="muted">{format.t("ui-none")}</p>;
  return (
    <dl className="form-grid">
      {records.map((record, index) => {
        const [title, rest] = recordParts(format, field, record);
        return (
          <div key={index} className="prose">
            <dt className="field-label muted">{title}</dt>
            <dd>{rest}</dd>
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

  const change = (index: number, name: string, value: unknown): void => {
    const cells = Object.entries({ ...rows[index], [name]: value }).filter(([, cell]) => !isBlank(cell));
    const next = replaceAt(rows, index, Object.fromEntries(cells));
    onChange(next.slice(0, next.findLastIndex((row) => Object.keys(row).length > 0) + 1));
  };

  return (
    <>
      <table className="input-table" aria-label={t(field.label)}>
        <thead>
          <tr>
            {columns.map(({ name, label }) => (
              <th key={name}>{t(label)}</th>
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
                  <td key={column.name}>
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
      <FieldProblems problems={problemsAt(problems, field.name)} />
    </>
  );
}
