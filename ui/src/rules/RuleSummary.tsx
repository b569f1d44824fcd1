import type { ReactElement } from "react";
import { useEditor } from "../editor/useEditor";
import { withoutLinkTo } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { Banner, ErrorBanner, ProblemList } from "../kit/Feedback";
import { TryIt } from "./TryIt";
import { useInspection } from "./useRule";

/** The table marks every row that has a warning, so a few are enough here. */
const SHOWN_WARNINGS = 4;

/** The rule in plain language as it is typed, with what the checker holds against it. */
export function RuleSummary(): ReactElement {
  const t = useT();
  const { object, value, settled } = useEditor();
  const { data, error, isPlaceholderData } = useInspection();
  const unread = holdsUnread(settled);
  const hasKind = Boolean(value("kind"));
  const warnings = (data?.warnings ?? []).map((warning) => withoutLinkTo(object.id, warning));
  const waiting = hasKind ? (data || unread ? "ui-rule-summary-unfinished" : "ui-loading") : "ui-rule-summary-no-kind";
  return (
    <section
      className="card padded stack tight rule-summary"
      aria-label={t("ui-rule-summary")}
      data-stale={isPlaceholderData || undefined}
    >
      <h2>{t("ui-rule-summary")}</h2>
      {hasKind && !unread && data?.summary ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long summary scrolls, also by keyboard
        <p className="prose scrolls" tabIndex={0}>
          {data.summary}
        </p>
      ) : (
        !error && <p className="muted">{t(waiting)}</p>
      )}
      <ErrorBanner error={error} />
      {warnings.length > 0 && (
        <Banner tone="warn">
          <ProblemList problems={warnings.slice(0, SHOWN_WARNINGS)} />
          {warnings.length > SHOWN_WARNINGS && t("ui-rule-more-problems", { count: warnings.length - SHOWN_WARNINGS })}
        </Banner>
      )}
      {hasKind && <TryIt />}
    </section>
  );
}
