import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Check } from "../kit/inputs";
import type { Resolution } from "./useResolution";

/** What was typed into fields that are gone. Nothing is dropped unless the user says so. */
export function LostValues({ resolution }: { resolution: Resolution }): ReactElement {
  const t = useT();
  return (
    <div className="card padded stack">
      {resolution.lost.map(({ path, label, text }) => (
        <div key={path} className="field">
          <Check checked={resolution.dropped.includes(path)} onChange={() => resolution.drop(path)}>
            {t("ui-conflict-leave-out", { name: label })}
          </Check>
          {text && (
            <blockquote className="prose" dir="auto">
              {text}
            </blockquote>
          )}
        </div>
      ))}
    </div>
  );
}
