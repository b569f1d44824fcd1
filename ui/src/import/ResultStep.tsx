import { CircleCheck } from "lucide-react";
import type { ReactElement } from "react";
import type { ImportReport, ObjectType } from "../api/generated";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Empty } from "../kit/Feedback";
import { Totals } from "./PreviewStep";

export function ResultStep({
  report,
  type,
  onRestart,
}: {
  report: ImportReport;
  type: ObjectType;
  onRestart: () => void;
}): ReactElement {
  const t = useT();
  return (
    <div className="sheet stack" role="status">
      <Empty
        icon={CircleCheck}
        title={t("ui-import-done", { count: report.created + report.updated })}
        text={t("ui-import-done-text")}
      >
        <Button onPress={onRestart}>{t("ui-import-again")}</Button>
        <a className="button primary" href={paths.list(type.name)}>
          {t("ui-import-show", { types: t(type.plural) })}
        </a>
      </Empty>
      <Totals report={report} />
    </div>
  );
}
