import { Circle, CircleCheck } from "lucide-react";
import type { ReactElement } from "react";
import { problemsUnder, withoutLinkTo } from "../fields/problems";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { Banner, ProblemList } from "../kit/Feedback";
import { jumpTo } from "./reveal";
import { useEditor } from "./useEditor";

/** What a draft still lacks. Each line leads to its field. */
export function Completeness(): ReactElement | null {
  const { t, percent } = useFormat();
  const { completeness, view, problems, unfinished } = useEditor();
  const objections = [...completeness.rules, ...completeness.parts].map((problem) =>
    withoutLinkTo(view.object.id, problem),
  );
  const items = completeness.items.map((item) => ({
    ...item,
    done: item.done && problemsUnder(problems, item.path).length === 0,
  }));
  if (view.object.state !== "in_progress" || items.length + objections.length === 0) return null;
  const blocked =
    unfinished || problems.length + objections.length > 0 || items.some(({ needed, done }) => needed && !done);
  return (
    <section className="card padded stack tight" aria-label={t("ui-completeness")}>
      <div className="row spread">
        <h2>{t(blocked ? "ui-completeness-missing" : "ui-completeness-ready")}</h2>
        <span className="muted numeric">{percent(String(completeness.percent))}</span>
      </div>
      <progress aria-label={t("ui-completeness")} max={100} value={completeness.percent} />
      <ul>
        {items.map(({ label, done, needed, path }) => (
          <li key={`${path} ${label}`}>
            <button type="button" className="checklist-item" onClick={() => jumpTo(path)}>
              {done ? <CircleCheck className="good" /> : <Circle className="muted" />}
              <span className={done ? "grow muted" : "grow"}>{t(label)}</span>
              {!done && needed ? (
                <Badge tone="warn">{t("ui-needed")}</Badge>
              ) : (
                <span className={done ? "spoken" : "hint"}>{t(done ? "ui-done" : "ui-optional")}</span>
              )}
            </button>
          </li>
        ))}
      </ul>
      {objections.length > 0 && (
        <Banner tone="warn">
          <ProblemList problems={objections} />
        </Banner>
      )}
    </section>
  );
}
