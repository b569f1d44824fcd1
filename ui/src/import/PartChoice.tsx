import type { ReactElement } from "react";
import type { ImportReport } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Labelled, Select } from "../kit/inputs";
import type { Import } from "./useImport";

/** The problems that this choice answers. */
export const QUESTIONS = ["file-choose-sheet", "file-choose-rows"];

/** Which sheet of a workbook, or which list of a JSON file, holds the rows. */
export function PartChoice({ work, report }: { work: Import; report: ImportReport }): ReactElement | null {
  const t = useT();
  const [option, parts] =
    report.sheets.length > 0 ? (["sheet", report.sheets] as const) : (["rows", report.row_paths] as const);
  if (parts.length < 2) return null;
  const questions = report.problems.filter(({ code }) => QUESTIONS.includes(code));
  const chosen = work.options[option] ?? (questions.length > 0 ? undefined : parts[0]);
  const label = (part: string): string => (option === "rows" && part === "." ? t("ui-reading-whole-file") : part);
  return (
    <div className="reading">
      <Labelled label={t(`ui-reading-${option}`)} problems={chosen ? [] : questions}>
        {(control) => (
          <Select
            {...control}
            value={chosen}
            options={[
              ...(chosen ? [] : [{ value: "", label: "" }]),
              ...parts.map((value) => ({ value, label: label(value) })),
            ]}
            onChange={(value) => work.change({ [option]: value })}
          />
        )}
      </Labelled>
    </div>
  );
}
