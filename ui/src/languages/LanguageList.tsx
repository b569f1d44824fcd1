import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { AddedLanguage, Languages } from "../api/generated";
import { setParams } from "../app/router";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { allLanguages, capitalised, ownName } from "../i18n/languages";
import { Button, IconButton } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Check, FieldProblems, Labelled, Select } from "../kit/inputs";
import { toggle } from "../lib/collections";
import { isMissing, withoutLanguage } from "./entries";
import { LanguageDialog } from "./LanguageDialog";
import { useLanguageName } from "./useLanguageName";
import { useMessages } from "./useMessages";

function TextsLink({ draft: { definition }, tag }: { draft: Draft; tag: string }): ReactElement {
  const t = useT();
  const count = useMessages(tag).data?.items.filter((entry) => isMissing(definition, tag, entry)).length;
  const open = (): void => setParams({ part: "texts", language: tag, show: count ? "missing" : "" });
  return (
    <button type="button" className="link" aria-busy={count === undefined} onClick={open}>
      {count === 0 ? t("ui-texts-complete") : count ? t("ui-texts-missing", { count }) : t("ui-texts")}
    </button>
  );
}

function Row({
  draft,
  tag,
  onEdit,
}: {
  draft: Draft;
  tag: string;
  onEdit: (added: AddedLanguage) => void;
}): ReactElement {
  const t = useT();
  const { languages, content_languages, messages } = draft.definition;
  const name = useLanguageName(draft.definition)(tag);
  const added = languages.added.find((language) => language.tag === tag);
  const own = ownName(tag, languages.added);
  const isSource = tag === languages.source;
  const count = Object.keys(messages[tag] ?? {}).length;
  const [isRemoving, setRemoving] = useState(false);
  const remove = (): void =>
    draft.change({
      languages: {
        ...languages,
        interface: languages.interface === tag ? null : languages.interface,
        added: languages.added.filter((other) => other !== added),
      },
      messages: withoutLanguage(messages, tag),
    });
  return (
    <tr>
      <th scope="row">
        {capitalised(name)}{" "}
        {own.toLowerCase() !== name.toLowerCase() && (
          <bdi className="hint" lang={tag}>
            {own}
          </bdi>
        )}
      </th>
      <td>
        {allLanguages(languages.added).includes(tag) ? (
          <TextsLink draft={draft} tag={tag} />
        ) : (
          <span className="muted">{t("ui-languages-content-only")}</span>
        )}
      </td>
      <td>
        {isSource ? (
          <span className="muted">{t("ui-languages-typed")}</span>
        ) : (
          <Check
            look="switch"
            checked={content_languages.includes(tag)}
            onChange={() => draft.change({ content_languages: toggle(content_languages, tag) })}
          >
            <span className="spoken">{t("ui-languages-translate-into", { language: name })}</span>
          </Check>
        )}
      </td>
      <td>
        {added && (
          <div className="row row-end">
            <IconButton small icon={Pencil} label={t("ui-edit-name", { name })} onPress={() => onEdit(added)} />
            <IconButton
              small
              icon={Trash2}
              label={t("ui-remove-name", { name })}
              onPress={count > 0 ? () => setRemoving(true) : remove}
            />
          </div>
        )}
        {isRemoving && (
          <FormDialog
            title={t("ui-remove-name", { name })}
            confirm={t("ui-remove-name", { name })}
            danger
            onConfirm={() => {
              setRemoving(false);
              remove();
            }}
            onClose={() => setRemoving(false)}
          >
            <p>{t("ui-languages-remove-texts", { count })}</p>
          </FormDialog>
        )}
      </td>
    </tr>
  );
}

export function LanguageList({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const { languages, content_languages } = draft.definition;
  const nameOf = useLanguageName(draft.definition);
  const [dialog, setDialog] = useState<{ edited?: AddedLanguage }>();
  const spoken = allLanguages(languages.added);
  const all = [...new Set([...spoken, ...content_languages, ...draft.view.definition.content_languages])];
  const options = (tags: string[]) => tags.map((value) => ({ value, label: capitalised(nameOf(value)) }));
  const change = (next: Partial<Languages>): void => draft.change({ languages: { ...languages, ...next } });
  const put = (added: AddedLanguage): void => {
    const edited = dialog?.edited;
    change({
      added: edited
        ? languages.added.map((old) => (old.tag === edited.tag ? added : old))
        : [...languages.added, added],
    });
    setDialog(undefined);
  };
  return (
    <div className="sheet narrow stack">
      <div className="card padded languages-defaults">
        <Labelled label={t("ui-languages-default")} help={t("ui-languages-default-help")}>
          {(control) => (
            <Select
              {...control}
              value={languages.interface}
              options={[{ value: "", label: t("ui-languages-of-system") }, ...options(spoken)]}
              onChange={(tag) => change({ interface: tag || null })}
            />
          )}
        </Labelled>
        <Labelled label={t("ui-languages-source")} help={t("ui-languages-source-help")}>
          {(control) => (
            <Select
              {...control}
              value={languages.source}
              options={options(all)}
              onChange={(source) => change({ source })}
            />
          )}
        </Labelled>
      </div>
      {languages.source !== draft.view.definition.languages.source && (
        <Banner tone="warn">{t("ui-languages-source-changed", { language: nameOf(languages.source) })}</Banner>
      )}
      <div className="card clipped">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">{t("ui-language")}</th>
              <th scope="col">{t("ui-texts")}</th>
              <th scope="col">{t("ui-languages-content")}</th>
              <td className="languages-actions" />
            </tr>
          </thead>
          <tbody>
            {all.map((tag) => (
              <Row key={tag} draft={draft} tag={tag} onEdit={(edited) => setDialog({ edited })} />
            ))}
          </tbody>
        </table>
      </div>
      <FieldProblems problems={[...problemsAt(draft, "languages"), ...problemsAt(draft, "content_languages")]} />
      <div className="row">
        <Button icon={Plus} onPress={() => setDialog({})}>
          {t("ui-languages-add")}
        </Button>
        <p className="hint grow">{t("ui-languages-model-written")}</p>
      </div>
      {dialog && (
        <LanguageDialog edited={dialog.edited} taken={spoken} onDone={put} onClose={() => setDialog(undefined)} />
      )}
    </div>
  );
}
