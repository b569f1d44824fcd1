import { Eye } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Problem } from "../api/generated";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner, ProblemList } from "../kit/Feedback";

/** For a role: whether it has a screen of its own, and the way to the other. */
interface Origin {
  isOwn: boolean;
  onChange: (isOwn: boolean) => void;
}

function OriginNote({ isOwn, onChange }: Origin): ReactElement {
  const t = useT();
  return (
    <div className="screens-origin stack tight">
      <p>{t(isOwn ? "ui-screens-own" : "ui-screens-inherited")}</p>
      <div>
        <Button small variant={isOwn ? "secondary" : "primary"} onSinglePress={() => onChange(!isOwn)}>
          {t(isOwn ? "ui-screens-inherit" : "ui-screens-copy")}
        </Button>
      </div>
    </div>
  );
}

interface Props {
  origin?: Origin;
  problems: Problem[];
  preview: ReactNode;
  /** What to know about the preview. */
  note?: string;
  children: ReactNode;
}

/** The controls, and beside them what they make. */
export function Workbench({ origin, problems, preview, note, children }: Props): ReactElement {
  const t = useT();
  return (
    <div className="screens-bench">
      <div className="screens-controls stack">
        <p className="hint">
          {t("ui-screens-no-protection")}{" "}
          <a className="link" href={`${paths.settings}?tab=roles`}>
            {t("ui-screens-to-roles")}
          </a>
        </p>
        {origin && <OriginNote {...origin} />}
        {problems.length > 0 && (
          <Banner tone="bad">
            <ProblemList problems={problems} />
          </Banner>
        )}
        {origin?.isOwn !== false && children}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus */}
      <section className="screens-preview stack tight" aria-label={t("ui-screens-preview")} tabIndex={0}>
        <p className="row hint">
          <Eye />
          <strong className="nowrap">{t("ui-screens-preview")}</strong> {note}
        </p>
        {preview}
      </section>
    </div>
  );
}
