import { type ReactElement, useState } from "react";
import type { LinkTarget, ObjectType } from "../api/generated";
import { useLinked } from "../fields/useLinked";
import { NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { listed } from "../lib/text";
import { findField, findLink } from "../model/definitions";
import { plainText } from "../model/fit";
import { nameOf, valueText } from "../model/values";
import { placeOf } from "./edits";
import { useEditor } from "./useEditor";

function Stray({ slot, types }: { slot: string; types: ObjectType[] }): ReactElement {
  const format = useFormat();
  const value = useEditor().edits[slot]?.value;
  const place = placeOf(slot);
  const [field] = types.flatMap((type) => findField(type, place.name) ?? []);
  const [link] = types.flatMap((type) => findLink(type, place.name) ?? []);
  const linked = useLinked(place.area === "links" ? (value as LinkTarget[] | null) : null, []);
  const names = listed(
    format.t,
    linked.map(({ object }) => (object ? nameOf(object) : "…")),
  );
  const text = place.area === "links" ? names : field ? valueText(format, field, value) : plainText(value);
  const label = (field ?? link)?.label;
  return (
    <div>
      <dt className="strong">
        {label ? format.t(label) : place.name.replaceAll("_", " ")}
        {place.area === "translations" && ` (${format.language(place.language)})`}
      </dt>
      <dd className="prose">
        <bdi>{text || NOTHING}</bdi>
      </dd>
    </div>
  );
}

/** Keeps in view what was typed into fields that have since changed or gone, until the user lets go of it. */
export function StrayNotice(): ReactElement | null {
  const { t } = useFormat();
  const { typeView, strays, buffer } = useEditor();
  // The form as it was opened still has the words for them.
  const [opened] = useState(typeView.definition);
  if (strays.length === 0) return null;
  const drop = (
    <Button small onPress={() => buffer.drop(strays)}>
      {t("ui-strays-drop")}
    </Button>
  );
  return (
    <Banner tone="warn" actions={drop}>
      <p>{t("ui-strays")}</p>
      <dl className="strays">
        {strays.map((slot) => (
          <Stray key={slot} slot={slot} types={[opened, typeView.definition]} />
        ))}
      </dl>
    </Banner>
  );
}
