import { type ReactElement, useEffect } from "react";
import { problemsOf } from "../api/errors";
import type { Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Banner, errorText, ProblemList } from "../kit/Feedback";
import { findField, findLink, labelOf } from "../model/definitions";
import { SaveHeld } from "./EditBuffer";
import { itemOf } from "./edits";
import { jumpTo } from "./reveal";
import { useEditor } from "./useEditor";

/** Says that a save failed. A problem is spelled out at its field, so this only leads there. */
export function SaveFailure(): ReactElement | null {
  const t = useT();
  const { failure, typeView, strays } = useEditor();
  useEffect(() => {
    if (failure) document.querySelector<HTMLElement>('.editor [aria-invalid="true"]')?.focus();
  }, [failure]);
  const held = failure instanceof SaveHeld ? failure.reason : null;
  if (!failure || held === "clash" || (held === "stray" && strays.length === 0)) return null;

  const type = typeView.definition;
  const item = ({ path }: Problem): string | undefined =>
    (findField(type, itemOf(path ?? "")) ?? findLink(type, itemOf(path ?? "")))?.name;
  // The core calls a field that has just gone unknown, where the form can say what happened.
  const problems = strays.length > 0 ? [] : problemsOf(failure);
  const reason = strays.length > 0 ? t("ui-save-strays") : held ? t("ui-save-unread") : errorText(t, failure);
  const items = [...new Set(problems.flatMap((problem) => item(problem) ?? []))];
  return (
    <div className="editor-failure">
      <Banner tone="bad">
        <strong>{t("ui-save-failed")}</strong> {problems.length === 0 && reason}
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
