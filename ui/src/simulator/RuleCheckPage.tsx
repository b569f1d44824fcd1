import { keepPreviousData } from "@tanstack/react-query";
import { Scale, ShieldCheck } from "lucide-react";
import type { ReactElement } from "react";
import type { RuleCheck } from "../api/generated";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Explanation, objectsOf } from "../kit/Explanation";
import { Empty, ErrorBanner, Loaded, ToneIcon } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { DraftsSwitch, useDrafts } from "./DraftsSwitch";
import "./findings.css";

function Findings({ rules, warnings }: RuleCheck): ReactElement {
  const t = useT();
  if (warnings.length === 0) {
    return rules === 0 ? (
      <Empty icon={Scale} title={t("ui-check-no-rules")} text={t("ui-check-help")} />
    ) : (
      <Empty icon={ShieldCheck} title={t("ui-check-clear", { count: rules })} text={t("ui-check-help")} />
    );
  }
  return (
    <div className="sheet medium stack">
      <ul className="card">
        {warnings.map((warning, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rules of one name may have the same warning
          <li key={index} className="card-row finding">
            <ToneIcon tone="warn" />
            <p className="grow">
              <Explanation message={warning.message} objects={objectsOf(warning)} />
            </p>
          </li>
        ))}
      </ul>
      <p className="hint">{t("ui-check-help")}</p>
    </div>
  );
}

export default function RuleCheckPage(): ReactElement {
  const t = useT();
  const query = useApi("rule.check", { drafts: useDrafts() }, { placeholderData: keepPreviousData, gcTime: 0 });
  const { rules = 0, warnings = [] } = query.data ?? {};
  return (
    <Page
      title={t("ui-check")}
      beside={
        <span className="muted" role="status">
          {warnings.length > 0 && t("ui-check-count", { count: warnings.length, rules })}
        </span>
      }
      actions={<DraftsSwitch />}
    >
      <div className="page-body ruled" aria-busy={query.isPlaceholderData}>
        {query.data && <ErrorBanner error={query.error} />}
        <Loaded query={query}>{(check) => <Findings {...check} />}</Loaded>
      </div>
    </Page>
  );
}
