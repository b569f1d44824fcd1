import { Languages } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Data, Field, Price } from "../api/generated";
import { useSession } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { FieldProblems, Labelled, TextInput } from "../kit/inputs";
import { isBlank } from "../lib/collections";
import { valueText } from "../model/values";
import { PricesField } from "../prices/PricesField";
import { SituationField } from "../simulator/SituationField";
import { CellInput } from "./CellInput";
import { problemsUnder } from "./problems";
import { RecordsField } from "./RecordsField";
import { ValueInput } from "./ValueInput";

function useTranslations(field: Field): { code: string; slot: string; text: string | null }[] {
  const { content_languages } = useSession();
  const editor = useEditor();
  return (field.kind === "translatable_text" ? content_languages : []).map((code) => {
    const slot = `translations.${code}.${field.name}`;
    return { code, slot, text: editor.value<string>(slot) };
  });
}

function ReadOnlyField({ field }: { field: Field }): ReactElement {
  const format = useFormat();
  const value = useEditor().value(field.name);
  const translated = useTranslations(field).filter(({ text }) => text);
  return (
    <dl>
      <dt className="field-label muted">{format.t(field.label)}</dt>
      <dd className={isBlank(value) ? "muted" : "prose"}>{valueText(format, field, value)}</dd>
      {translated.map(({ code, text }) => (
        <dd key={code} className="hint prose">
          {format.language(code)}: <span lang={code}>{text}</span>
        </dd>
      ))}
    </dl>
  );
}

function SingleField({ field }: { field: Field }): ReactElement {
  const { t, language } = useFormat();
  const editor = useEditor();
  const translations = useTranslations(field);
  const [opened, setOpened] = useState(false);
  const label = t(field.label);
  const problems = problemsUnder(editor.problems, field.name);
  const open = opened || translations.some(({ slot }) => problemsUnder(editor.problems, slot).length > 0);
  const input = {
    field,
    value: editor.value(field.name),
    onChange: (value: unknown) => editor.buffer.set(field.name, value),
  };

  // A scenario that expects nothing of a result differs from one that expects a no.
  const Input = editor.typeView.definition.workbench ? CellInput : ValueInput;
  if ((field.kind === "boolean" && Input === ValueInput) || field.kind === "multi_choice") {
    return (
      <div className="field">
        <ValueInput {...input} />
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
  return (
    <>
      <Labelled label={label} help={field.help ? t(field.help) : undefined} problems={problems} aside={toggle}>
        {(control) => <Input {...control} {...input} />}
      </Labelled>
      {open && (
        <div className="translations">
          {translations.map(({ code, slot, text }) => (
            <Labelled key={code} label={`${label} (${language(code)})`} problems={problemsUnder(editor.problems, slot)}>
              {(control) => (
                <TextInput
                  {...control}
                  lang={code}
                  multiline={field.multiline ?? false}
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
    return editable ? <SingleField field={field} /> : <ReadOnlyField field={field} />;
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
      {editable && field.help && <p className="hint">{t(field.help)}</p>}
    </>
  );
}
