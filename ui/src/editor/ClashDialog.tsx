import { type ReactElement, useState } from "react";
import type { LinkTarget } from "../api/generated";
import { usePersonName } from "../app/session";
import { useLinked } from "../fields/useLinked";
import { NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { FormDialog } from "../kit/Dialog";
import { Check } from "../kit/inputs";
import { toggle } from "../lib/collections";
import { findField, labelOf } from "../model/definitions";
import { nameOf, valueText } from "../model/values";
import { clashes, type Edits, placeOf, valueAt } from "./edits";
import { useEditor } from "./useEditor";

function SlotValue({ slot, edits }: { slot: string; edits: Edits }): ReactElement {
  const format = useFormat();
  const { object, typeView } = useEditor();
  const { area, name } = placeOf(slot);
  const value = valueAt(object, edits, slot);
  const field = findField(typeView.definition, name);
  const linked = useLinked(area === "links" ? (value as LinkTarget[] | null) : null, []);
  const names = linked.map((entry) => (entry.object ? nameOf(entry.object) : "…")).join(", ");
  return <span className="prose">{field ? valueText(format, field, value) : names || NOTHING}</span>;
}

/** Shown when a colleague has saved the same fields. Everything else from both sides is kept without asking. */
export function ClashDialog(): ReactElement {
  const { t, language } = useFormat();
  const person = usePersonName();
  const { object, edits, typeView, buffer, save, dismissFailure } = useEditor();
  const [theirs, setTheirs] = useState<string[]>([]);
  const name = person(object.updated_by);
  return (
    <FormDialog
      title={t("ui-clash-title", { name })}
      confirm={t("ui-clash-save")}
      wide
      onClose={dismissFailure}
      onConfirm={() => {
        buffer.settle(theirs);
        void save();
      }}
    >
      <p>{t("ui-clash-text")}</p>
      {clashes(object, edits).map((slot) => {
        const place = placeOf(slot);
        const flip = (): void => setTheirs(toggle(theirs, slot));
        return (
          <fieldset key={slot}>
            <legend className="field-label">
              {t(labelOf(typeView.definition, place.name))}
              {place.area === "translations" && ` (${language(place.language)})`}
            </legend>
            <div className="clash">
              <Check look="radio" name={slot} checked={!theirs.includes(slot)} onChange={flip}>
                <span className="option-text">
                  <strong>{t("ui-clash-mine")}</strong> <SlotValue slot={slot} edits={edits} />
                </span>
              </Check>
              <Check look="radio" name={slot} checked={theirs.includes(slot)} onChange={flip}>
                <span className="option-text">
                  <strong>{t("ui-clash-theirs", { name })}</strong> <SlotValue slot={slot} edits={{}} />
                </span>
              </Check>
            </div>
          </fieldset>
        );
      })}
    </FormDialog>
  );
}
