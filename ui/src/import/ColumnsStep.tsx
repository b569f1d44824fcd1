import { type ReactElement, useState } from "react";
import type { ImportReport } from "../api/generated";
import { useCurrencyOptions } from "../fields/ValueInput";
import { useFormat } from "../i18n/useFormat";
import { Banner } from "../kit/Feedback";
import { Check, Labelled, type Option, Select } from "../kit/inputs";
import { toggle } from "../lib/collections";
import { isolated } from "../lib/text";
import { PartChoice, QUESTIONS } from "./PartChoice";
import { located, Problems, Warnings } from "./PreviewStep";
import type { Import } from "./useImport";

type Choice = "currency" | "decimal_mark" | "date_order" | "encoding";

/** The problem that each choice answers. */
const ASKED_BY: Record<Choice, string | null> = {
  currency: "import-no-currency",
  decimal_mark: "import-ambiguous-number",
  date_order: "import-ambiguous-date",
  encoding: null,
};
const CHOICES = Object.keys(ASKED_BY) as Choice[];
const ENCODINGS = [
  "UTF-8",
  "UTF-16LE",
  "windows-1252",
  "ISO-8859-15",
  "windows-1250",
  "windows-1251",
  "Shift_JIS",
  "GBK",
];

/** How the file is read. It unfolds by itself when the file leaves a question open. */
export function Reading({ work, unfolded = false }: { work: Import; unfolded?: boolean }): ReactElement {
  const { t } = useFormat();
  const options: Record<Choice, Option[]> = {
    currency: useCurrencyOptions(),
    decimal_mark: ["point", "comma"].map((value) => ({ value, label: t(`ui-mark-${value}`) })),
    date_order: ["dmy", "mdy"].map((value) => ({ value, label: t(`ui-order-${value}`) })),
    encoding: ENCODINGS.map((value) => ({ value, label: value })),
  };
  const question = (choice: Choice): ImportReport["problems"] =>
    work.report?.problems.filter(({ code }) => code === ASKED_BY[choice]).slice(0, 1) ?? [];
  const [open, setOpen] = useState(unfolded);
  if (!open && CHOICES.some((choice) => question(choice).length > 0) && !work.checking) setOpen(true);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t("ui-import-reading")}</summary>
      <div className="reading">
        {CHOICES.map((choice) => (
          <Labelled key={choice} label={t(`ui-reading-${choice}`)} problems={question(choice)}>
            {(control) => (
              <Select
                {...control}
                value={work.options[choice]}
                options={[{ value: "", label: t("ui-import-from-file") }, ...options[choice]]}
                onChange={(value) => work.change({ [choice]: value || undefined })}
              />
            )}
          </Labelled>
        ))}
      </div>
    </details>
  );
}

export function ColumnsStep({ work, report }: { work: Import; report: ImportReport }): ReactElement {
  const { t, list } = useFormat();
  const { options, replacedKey } = work;
  const key = options.key ?? report.key;
  const targets = report.targets.map(({ value, label }) => ({ value, label: t(label) }));
  const repeated = report.problems.find(({ code }) => code === "import-repeated-key");
  const asked = [repeated?.code, ...QUESTIONS, ...Object.values(ASKED_BY)];
  const others = report.problems.filter(({ code }) => !asked.includes(code));
  const setKey = (next: string[]): void => work.change({ key: next.length > 0 ? next : undefined });

  if (report.columns.length === 0) {
    return (
      <div className="stack tight">
        <PartChoice work={work} report={report} />
        {others.length > 1 ? (
          <Problems report={report} />
        ) : (
          others[0] && <Banner tone="bad">{located(t, others[0])}</Banner>
        )}
        {others.length > 0 && <Reading work={work} />}
      </div>
    );
  }
  return (
    <>
      <div className="stack tight">
        <PartChoice work={work} report={report} />
        {replacedKey && (
          <Banner>
            {t("ui-import-key-replaced", { old: list(replacedKey.map(isolated)), key: list(key.map(isolated)) })}
          </Banner>
        )}
        {repeated && !work.checking && (
          <Banner tone="bad">
            {located(t, repeated)}{" "}
            {report.suggested_key.length > 0 &&
              t("ui-import-key-suggestion", { key: list(report.suggested_key.map(isolated)) })}
          </Banner>
        )}
        {others.length > 0 && (
          <Banner tone="bad">{t("ui-import-problems-ahead", { count: report.problem_count })}</Banner>
        )}
        <Warnings report={report} />
        <Reading work={work} />
      </div>
      <div className="card clipped">
        <table className="table mapping" aria-label={t("ui-import-step-columns")}>
          <thead>
            <tr>
              <th>{t("ui-import-column")}</th>
              <th>{t("ui-import-samples")}</th>
              <th>{t("ui-import-target")}</th>
              <th>{t("ui-import-key")}</th>
            </tr>
          </thead>
          <tbody>
            {report.columns.map(({ name, target, samples }) => (
              <tr key={name}>
                <th scope="row" className="truncate">
                  <bdi>{name}</bdi>
                </th>
                <td className="muted truncate">
                  <bdi>{samples.join(" · ")}</bdi>
                </td>
                <td>
                  <Select
                    aria-label={t("ui-import-target-of", { column: name })}
                    value={options.map?.[name] ?? target}
                    options={targets}
                    onChange={(value) => work.change({ map: { ...options.map, [name]: value } })}
                  />
                </td>
                <td>
                  <Check checked={key.includes(name)} onChange={() => setKey(toggle(key, name))}>
                    <span className="spoken">{t("ui-import-key-of", { column: name })}</span>
                  </Check>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="hint">{t("ui-import-key-help")}</p>
    </>
  );
}
