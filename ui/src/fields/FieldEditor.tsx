import { Languages } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Data, Field, Price, Widget } from "../api/generated";
import { useSession } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { FieldProblems, Labelled, TextInput } from "../kit/inputs";
import { isBlank } from "../lib/collections";
import { contentLanguage } from "../model/language";
import { valueText } from "../model/values";
import { PricesField } from "../prices/PricesField";
import { SituationField } from "../simulator/SituationField";
import { CellInput } from "./CellInput";
import { problemsUnder } from "./problems";
import { RecordsField } from "./RecordsField";
import { ValueInput } from "./ValueInput";
import { CheckboxInput, RadioInput, SliderInput } from "./widgets";

interface Translation {
  code: string;
  slot: string;
  text: string | null;
}

function useTranslations(field: Field): Translation[] {
  const { content_languages, source_language } = useSession();
  const editor = useEditor();
  return (field.kind === "translatable_text" ? content_languages : []).flatMap((code) => {
    const slot = `translations.${code}.${field.name}`;
    // The source language needs none. One that is there all the same is what readers see, so can still be changed.
    if (code === source_language && !editor.object.translations[code]?.[field.name]) return [];
    return { code, slot, text: editor.value<string>(slot) };
  });
}

function Translated({ code, text }: Translation): ReactElement {
  return (
    <>
      {useFormat().language(code)}: <bdi lang={code}>{text}</bdi>
    </>
  );
}

function ReadOnlyField({ field }: { field: Field }): ReactElement {
  const format = useFormat();
  const editor = useEditor();
  const value = editor.value(field.name);
  const translated = useTranslations(field).filter(({ text }) => text);
  return (
    <>
      <dl>
        <dt className="field-label muted">{format.t(field.label)}</dt>
        <dd className={isBlank(value) ? "muted" : "prose"}>
          <bdi>{valueText(format, field, value)}</bdi>
        </dd>
        {translated.map((translation) => (
          <dd key={translation.code} className="hint prose">
            <Translated {...translation} />
          </dd>
        ))}
      </dl>
      <FieldProblems problems={problemsUnder(editor.problems, field.name)} />
    </>
  );
}

function SingleField({ field, widget }: { field: Field; widget?: Widget | null }): ReactElement {
  const { t, language } = useFormat();
  const editor = useEditor();
  const translations = useTranslations(field);
  const [opened, setOpened] = useState(false);
  const label = t(field.label);
  const problems = problemsUnder(editor.problems, field.name);
  const open = opened || translations.some(({ slot }) => problemsUnder(editor.problems, slot).length > 0);
  const multiline = field.multiline === true || widget === "area";
  const input = {
    field: { ...field, multiline },
    value: editor.value(field.name),
    onChange: (value: unknown) => editor.buffer.set(field.name, value),
  };

  // A scenario that expects nothing of a result differs from one that expects a no.
  const Usual = editor.typeView.definition.workbench ? CellInput : ValueInput;
  const Input = widget === "slider" ? SliderInput : Usual;
  const SelfLabelled = widget === "radio" ? RadioInput : widget === "checkbox" ? CheckboxInput : ValueInput;
  if (
    SelfLabelled !== ValueInput ||
    (field.kind === "boolean" && Input === ValueInput) ||
    field.kind === "multi_choice"
  ) {
    return (
      <div className="field">
        <SelfLabelled {...input} />
        <FieldProblems problems={problems} />
        {field.help && <p className="hint">{t(field.help)}</p>}
      </div>
    );
  }
  const toggle = translations.length > 0 && (
    <Button small variant="quiet" icon={Languages} aria-expanded={open} onPress={() => setOpened(!open)}>
      {t("ui-translations", { count: translations.filter(({ text }) => text).length })}
      <span className="spoken">{label}</span>
    </Button>
  );
  // Everywhere else the user sees this, and not what is in the box.
  const own = translations.find(({ code, text }) => text && code === contentLanguage.get());
  return (
    <>
      <Labelled label={label} help={field.help ? t(field.help) : undefined} problems={problems} aside={toggle}>
        {(control) => <Input {...control} {...input} />}
      </Labelled>
      {own && !open && (
        <p className="hint truncate">
          <Translated {...own} />
        </p>
      )}
      {open && (
        <div className="translations">
          {translations.map(({ code, slot, text }) => (
            <Labelled key={code} label={`${label} (${language(code)})`} problems={problemsUnder(editor.problems, slot)}>
              {(control) => (
                <TextInput
                  {...control}
                  lang={code}
                  multiline={multiline}
                  value={text}
                  onChange={(next) => editor.buffer.set(slot, next)}
                />
              )}
            </Labelled>
          ))}
        </div>
      )}
    </>
  );
}

/** Any field of the edited object. `alone` says that the section's heading already names it. */
export function FieldEditor({ field, alone }: { field: Field; alone: boolean }): ReactElement {
  const { t } = useFormat();
  const editor = useEditor();
  const editable = editor.canEdit(field.name);
  if (field.kind === "situation") {
    return (
      <SituationField
        value={editor.value<Data>(field.name) ?? {}}
        problems={problemsUnder(editor.problems, field.name)}
        isDisabled={!editable}
        onChange={(value) => editor.buffer.set(field.name, Object.keys(value).length > 0 ? value : null)}
      />
    );
  }
  if (field.kind !== "prices" && field.kind !== "records") {
    const widget = editor.typeView.definition.screen.styles?.[field.name]?.widget;
    return (
      <div className={widget === "monospace" ? "monospace" : undefined}>
        {editable ? <SingleField field={field} widget={widget} /> : <ReadOnlyField field={field} />}
      </div>
    );
  }
  const list = {
    field,
    problems: editor.problems,
    onChange: editable ? (value: unknown[]) => editor.buffer.set(field.name, value) : undefined,
  };
  return (
    <>
      {!alone && <h3 className="field-label">{t(field.label)}</h3>}
      {field.kind === "prices" ? (
        <PricesField {...list} prices={editor.value<Price[]>(field.name) ?? []} />
      ) : (
        <RecordsField {...list} records={editor.value<Data[]>(field.name) ?? []} />
      )}
      {!editable && <FieldProblems problems={problemsUnder(editor.problems, field.name)} />}
      {editable && field.help && <p className="hint">{t(field.help)}</p>}
    </>
  );
}
