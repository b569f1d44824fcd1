import type { ReactElement } from "react";
import type { Conflict, Field } from "../api/generated";
import { useApi } from "../api/queries";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { ErrorBanner } from "../kit/Feedback";
import { Check, FieldProblems } from "../kit/inputs";
import { same } from "../lib/collections";
import type { Resolution } from "./useResolution";

interface Props {
  field: Field;
  conflict: Conflict;
  resolution: Resolution;
}

/**
 * A condition, outcome, table or situation that the server refused. It can be left out, and written again in the editor.
 * A conflict has its earlier value only in words, so that is read from the catalogue.
 */
export function WordedFix({ field: { name, label }, conflict, resolution }: Props): ReactElement {
  const t = useT();
  const { id, version } = conflict.object;
  const current = useApi("object.get", { id, version }, { enabled: conflict.exists });
  const kept = current.data?.data[name];
  const isKnown = !conflict.exists || current.isSuccess;
  return (
    <fieldset>
      <legend className="field-label">{t(label)}</legend>
      <div className="field">
        <Check
          disabled={!isKnown}
          checked={isKnown && same(resolution.draft.data[name], kept)}
          onChange={(on) => resolution.correct(name, on ? kept : conflict.data[name])}
        >
          {t("ui-conflict-leave-out-change")}
        </Check>
        <FieldProblems problems={problemsUnder(resolution.problems, name)} />
        <ErrorBanner error={current.error} />
      </div>
    </fieldset>
  );
}
