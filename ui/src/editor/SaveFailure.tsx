import { type ReactElement, useEffect } from "react";
import { problemsOf } from "../api/errors";
import type { Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Banner, errorText, ProblemList } from "../kit/Feedback";
import { findField, findLink, labelOf } from "../model/definitions";
import { SaveHeld } from "./EditBuffer";
import { itemOf } from "./edits";
import { jumpTo } from "./Sections";
import { useEditor } from "./useEditor";

/** Says that a save failed. A problem is spelled out at its field, so this only leads there. */
export function SaveFailure(): ReactElement | null {
  const t = useT();
  const { failure, typeView } = useEditor();
  useEffect(() => {
    if (failure) document.querySelector<HTMLElement>('.editor [aria-invalid="true"]')?.focus();
  }, [failure]);
  const held = failure instanceof SaveHeld ? failure.reason : null;
  if (!failure || held === "clash") return null;

  const type = typeView.definition;
  const item = ({ path }: Problem): string | undefined =>
    (findField(type, itemOf(path ?? "")) ?? findLink(type, itemOf(path ?? "")))?.name;
  const problems = problemsOf(failure);
  const items = [...new Set(problems.flatMap((problem) => item(problem) ?? []))];
  return (
    <div className="editor-failure">
      <Banner tone="bad">
        <strong>{t("ui-save-failed")}</strong>{" "}
        {problems.length === 0 && (held ? t("ui-save-unread") : errorText(t, failure))}
        {items.length > 0 && `${t("ui-save-check")} `}
        {items.map((name) => (
          <button key={name} type="button" className="link problem-link" onClick={() => jumpTo(name)}>
            {t(labelOf(type, name))}
          </button>
        ))}
        <ProblemList problems={problems.filter((problem) => !item(problem))} />
      </Banner>
    </div>
  );
}
