import { type ReactElement, useState } from "react";
import type { LinkTarget, Price } from "../api/generated";
import { useApi } from "../api/queries";
import { usePersonName } from "../app/session";
import { useLinked } from "../fields/useLinked";
import { type Format, NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { FormDialog } from "../kit/Dialog";
import { Check } from "../kit/inputs";
import { toggle } from "../lib/collections";
import { listed } from "../lib/text";
import { findField, labelOf } from "../model/definitions";
import { nameOf, valueText } from "../model/values";
import { priceWords } from "../review/wording";
import { clashes, type EditClash, placeOf } from "./edits";
import { useEditor } from "./useEditor";

function wordsForPrice(format: Format, { mine, theirs }: EditClash): ReturnType<typeof priceWords> {
  return priceWords(format, [theirs, mine].filter(Boolean) as Price[]);
}

/** The whole rule in words, as it would be with one side's condition, outcome or table. */
function RuleValue({ name, value }: { name: string; value: unknown }): ReactElement {
  const { t } = useFormat();
  const { type, id, version } = useEditor().object;
  const { data, isPending } = useApi("rule.inspect", { type, id, version, data: { [name]: value ?? null } });
  return <span className="prose">{data?.summary ?? t(isPending ? "ui-loading" : "ui-rule-not-shown")}</span>;
}

function Value({ clash, side }: { clash: EditClash; side: "mine" | "theirs" }): ReactElement {
  const format = useFormat();
  const { area, name } = placeOf(clash.slot);
  const value = clash[side];
  const field = findField(useEditor().typeView.definition, name);
  const linked = useLinked(area === "links" ? (value as LinkTarget[] | null) : null, []);
  const names = listed(
    format.t,
    linked.map((entry) => (entry.object ? nameOf(entry.object) : "…")),
  );
  const text = (): string => {
    if (!field) return names || NOTHING;
    if (!clash.item) return valueText(format, field, value);
    if (!value) return format.t("ui-removed");
    return field.kind === "prices"
      ? wordsForPrice(format, clash).text(value as Price)
      : valueText(format, field, [value]);
  };
  if (field && ["condition", "outcome", "decision_table"].includes(field.kind))
    return <RuleValue name={name} value={value} />;
  return <span className="prose">{text()}</span>;
}

/** Shown when a colleague has saved the same fields. Everything else from both sides is kept without asking. */
export function ClashDialog(): ReactElement {
  const format = useFormat();
  const { t, language } = format;
  const person = usePersonName();
  const { object, edits, typeView, buffer, save, dismissFailure } = useEditor();
  const [theirs, setTheirs] = useState<string[]>([]);
  const all = clashes(object, edits);
  const name = person(object.updated_by);
  return (
    <FormDialog
      title={t("ui-clash-title", { name })}
      confirm={t("ui-clash-save")}
      wide
      onClose={dismissFailure}
      onConfirm={() => {
        buffer.settle(all.filter(({ key }) => theirs.includes(key)));
        void save();
      }}
    >
      <p>{t("ui-clash-text")}</p>
      {all.map((clash) => {
        const { key } = clash;
        const place = placeOf(clash.slot);
        const isPrice = clash.item && findField(typeView.definition, place.name)?.kind === "prices";
        const flip = (): void => setTheirs(toggle(theirs, key));
        return (
          <fieldset key={key}>
            <legend className="field-label">
              {isPrice ? wordsForPrice(format, clash).label : t(labelOf(typeView.definition, place.name))}
              {place.area === "translations" && ` (${language(place.language)})`}
            </legend>
            <div className="clash">
              <Check look="radio" name={key} checked={!theirs.includes(key)} onChange={flip}>
                <span className="option-text">
                  <strong>{t("ui-clash-mine")}</strong> <Value clash={clash} side="mine" />
                </span>
              </Check>
              <Check look="radio" name={key} checked={theirs.includes(key)} onChange={flip}>
                <span className="option-text">
                  <strong>{t("ui-clash-theirs", { name })}</strong> <Value clash={clash} side="theirs" />
                </span>
              </Check>
            </div>
          </fieldset>
        );
      })}
    </FormDialog>
  );
}
