import { type ReactElement, useId } from "react";
import type { Field, Translatable } from "../api/generated";
import { findType, useSession } from "../app/session";
import { isRightToLeft } from "../i18n/languages";
import { speech } from "../i18n/speech";
import { useFormat } from "../i18n/useFormat";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { TextInput } from "../kit/inputs";
import { useStore } from "../lib/store";
import { summarise } from "../model/definitions";
import { typedName } from "../model/values";
import { pendingOf, savedText, withTyped } from "./pending";
import type { Translating } from "./useTranslating";

interface Props {
  item: Translatable;
  language: string;
  translating: Translating;
}

function Text({ item: { object, editing }, field, language, translating }: Props & { field: Field }): ReactElement {
  const { t } = useFormat();
  const id = useId();
  const session = useSession();
  const name = typedName(object);
  const pending = pendingOf(translating.all, object.id, language) ?? { id: object.id, name, language, fields: {} };
  const saved = savedText(object, language, field.name);
  const text = pending.fields[field.name]?.text ?? saved;
  const dir = isRightToLeft(language, useStore(speech).added_languages) ? "rtl" : "ltr";
  const isReadOnly = findType(session, object.type)?.read_only_fields.includes(field.name);
  return (
    <div className="side-by-side" data-missing={text === "" || undefined}>
      <div>
        <p id={id} className="hint">
          {t(field.label)}
        </p>
        <p className="prose">
          <bdi lang={session.source_language}>{String(object.data[field.name] ?? "")}</bdi>
        </p>
      </div>
      {editing === "none" || isReadOnly ? (
        <p className="prose translation-locked">
          {saved ? <bdi lang={language}>{saved}</bdi> : <span className="muted">{t("ui-translate-missing")}</span>}
          {editing !== "none" && <span className="hint"> · {t("ui-translate-read-only")}</span>}
        </p>
      ) : (
        <TextInput
          {...{ dir, lang: language, multiline: field.multiline === true }}
          aria-labelledby={id}
          placeholder={t("ui-translate-missing")}
          value={text}
          onChange={(next) => translating.put(withTyped(pending, field.name, next, saved))}
        />
      )}
    </div>
  );
}

export function ObjectTexts(props: Props): ReactElement {
  const { t } = useFormat();
  const { object, fields, editing, edit_refusal } = props.item;
  const all = findType(useSession(), object.type)?.definition.fields ?? [];
  const name = typedName(object);
  return (
    <fieldset className="card" aria-label={name}>
      <div className="card-head">
        <ObjectLabel object={{ ...summarise(object), name }} />
        <StateBadge state={object.state} />
        <span className="hint push" title={edit_refusal?.message}>
          {editing === "new_version" && t("ui-translate-new-version")}
          {editing === "none" && t("ui-translate-locked")}
        </span>
      </div>
      {all
        .filter((field) => fields.includes(field.name))
        .map((field) => (
          <Text key={field.name} {...props} field={field} />
        ))}
    </fieldset>
  );
}
