import { Check, Lock } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { hasCode } from "../api/errors";
import type { ObjectType } from "../api/generated";
import { handedFile, type ImportFile } from "../app/commands";
import { importableTypes, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner, Empty, ErrorBanner } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { Progress } from "../kit/Progress";
import { useStore } from "../lib/store";
import { ColumnsStep, Reading } from "./ColumnsStep";
import { FileStep } from "./FileStep";
import { PreviewStep } from "./PreviewStep";
import { ResultStep } from "./ResultStep";
import { useImport } from "./useImport";
import "./import.css";

const STEPS = ["file", "columns", "preview", "result"] as const;
type Step = (typeof STEPS)[number];

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

function Wizard({ step, footer, children }: { step: Step; footer?: ReactNode; children: ReactNode }): ReactElement {
  const t = useT();
  const steps = (
    <ol className="steps" aria-label={t("ui-import-steps")}>
      {STEPS.map((name, index) => (
        <li key={name} aria-current={name === step ? "step" : undefined}>
          <span className="count">{index < STEPS.indexOf(step) ? <Check /> : index + 1}</span>
          {t(`ui-import-step-${name}`)}
        </li>
      ))}
    </ol>
  );
  return (
    <Page title={t("ui-import")} actions={steps}>
      <div key={step} ref={takeFocus} tabIndex={-1} className="page-body ruled">
        {children}
      </div>
      {footer && <div className="wizard-foot">{footer}</div>}
    </Page>
  );
}

function FileImport({
  file,
  type,
  onRestart,
}: {
  file: ImportFile;
  type: ObjectType;
  onRestart: () => void;
}): ReactElement {
  const t = useT();
  const [step, setStep] = useState<Step>("columns");
  const work = useImport(file, type.name);
  const { report, checking, running, result } = work;
  if (result) {
    return (
      <Wizard step="result">
        <ResultStep report={result} type={type} onRestart={onRestart} />
      </Wizard>
    );
  }

  const hasTable = report !== undefined && report.columns.length > 0;
  const changes = report ? report.created + report.updated : 0;
  const footer = (
    <>
      <Button isDisabled={running} onPress={step === "columns" ? onRestart : () => setStep("columns")}>
        {t(step === "columns" ? "ui-import-other-file" : "ui-import-back")}
      </Button>
      <span className="grow muted truncate">
        <bdi>{file.name}</bdi>
        {hasTable && ` · ${t("ui-import-rows", { count: report.rows })}`}
      </span>
      {work.job && (
        <Progress
          job={work.job}
          label={t(running ? "ui-import-running" : "ui-import-checking")}
          onCancel={work.cancel}
        />
      )}
      {step === "columns" ? (
        <Button variant="primary" isDisabled={!hasTable || checking} onPress={() => setStep("preview")}>
          {t("ui-import-to-preview")}
        </Button>
      ) : (
        <Button
          variant="primary"
          isPending={running}
          isDisabled={checking || report?.problem_count !== 0 || changes === 0}
          onSinglePress={work.run}
        >
          {t("ui-import-run", { count: changes })}
        </Button>
      )}
    </>
  );
  const retry = (
    <Button small onPress={work.recheck}>
      {t("ui-retry")}
    </Button>
  );
  return (
    <Wizard step={step} footer={footer}>
      <div className="sheet full stack" aria-busy={checking}>
        <ErrorBanner error={work.checkError} actions={retry} />
        {hasCode(work.runError, "cancelled") ? (
          <Banner>{work.runError?.message}</Banner>
        ) : (
          <ErrorBanner error={work.runError} />
        )}
        {work.checkError && <Reading work={work} unfolded />}
        {!report && checking && <p className="muted">{t("ui-import-checking")}</p>}
        {report &&
          (step === "columns" ? (
            <ColumnsStep work={work} report={report} />
          ) : (
            <PreviewStep report={report} type={type} />
          ))}
      </div>
    </Wizard>
  );
}

export default function ImportPage({ type: asked }: { type?: string }): ReactElement {
  const t = useT();
  const types = importableTypes(useSession()).map(({ definition }) => definition);
  const [typeName, setTypeName] = useState(asked);
  const [chosen, setChosen] = useState<{ file: ImportFile; serial: number } | null>(null);
  const type = types.find(({ name }) => name === typeName) ?? types[0];
  const handed = useStore(handedFile);
  useEffect(() => {
    if (!handed) return;
    setChosen((earlier) => ({ file: handed, serial: (earlier?.serial ?? 0) + 1 }));
    handedFile.set(null);
  }, [handed]);

  if (type && chosen)
    return <FileImport key={chosen.serial} file={chosen.file} type={type} onRestart={() => setChosen(null)} />;
  return (
    <Wizard step="file">
      {type ? (
        <FileStep types={types} type={type} onType={setTypeName} onFile={handedFile.set} />
      ) : (
        <Empty icon={Lock} title={t("ui-import-forbidden")} text={t("ui-import-forbidden-text")} />
      )}
    </Wizard>
  );
}
