import { CircleCheck, SearchX } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { MessageEntry } from "../api/generated";
import { setParams, useRoute } from "../app/router";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { allLanguages, builtInOf, capitalised } from "../i18n/languages";
import { speech } from "../i18n/speech";
import { Button } from "../kit/Button";
import { Empty, Loaded } from "../kit/Feedback";
import { Select } from "../kit/inputs";
import { SearchBox } from "../kit/SearchBox";
import { useStore } from "../lib/store";
import { isMissing, matching, SHOWN, type Shown } from "./entries";
import { TextRow } from "./TextRow";
import { useLanguageName } from "./useLanguageName";
import { useMessages } from "./useMessages";

const PAGE = 40;

interface RowsProps {
  draft: Draft;
  language: string;
  entries: MessageEntry[];
  shown: Shown;
  search: string;
}

function Rows({ draft, language, entries, shown, search }: RowsProps): ReactElement {
  const t = useT();
  const nameOf = useLanguageName(draft.definition);
  const [limit, setLimit] = useState(PAGE);
  // The choice of rows is made once, or a missing text would vanish with its first letter.
  const [definition] = useState(draft.definition);
  const { fallback } = useStore(speech);
  const spoken = useMessages(fallback).data?.items;
  const familiar = useMemo(() => {
    const items = builtInOf(language) === fallback ? [] : (spoken ?? []);
    return new Map(items.flatMap(({ id, built_in }) => (built_in ? [[id, built_in]] : [])));
  }, [spoken, language, fallback]);
  const rows = useMemo(
    () => matching(definition, language, entries, { shown, search, familiar }),
    [definition, language, entries, shown, search, familiar],
  );
  if (rows.length === 0) {
    return shown === "missing" && !search ? (
      <Empty icon={CircleCheck} title={t("ui-texts-none-missing")} />
    ) : (
      <Empty icon={SearchX} title={t("ui-list-no-match")} text={t("ui-list-no-match-text")} />
    );
  }
  return (
    <>
      <div className="card">
        <div className="side-by-side side-by-side-head" aria-hidden="true">
          <span>{t("ui-preview-base")}</span>
          <span>{capitalised(nameOf(language))}</span>
        </div>
        {rows.slice(0, limit).map((entry) => (
          <TextRow key={entry.id} familiar={familiar.get(entry.id)} {...{ draft, language, entry }} />
        ))}
      </div>
      {rows.length > limit && (
        <div className="row">
          <Button onPress={() => setLimit(limit + 3 * PAGE)}>{t("ui-show-more")}</Button>
          <span className="hint">{t("ui-draft-more", { count: rows.length - limit })}</span>
        </div>
      )}
    </>
  );
}

export function Texts({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const { params } = useRoute();
  const { definition } = draft;
  const nameOf = useLanguageName(definition);
  const spoken = useStore(speech).language;
  const tags = allLanguages(definition.languages.added);
  const language = [params.get("language"), spoken].find((tag) => tag && tags.includes(tag)) ?? "en";
  const shown = SHOWN.find((name) => name === params.get("show")) ?? "all";
  const [search, setSearch] = useState("");
  const query = useMessages(language);
  const count = query.data?.items.filter((entry) => isMissing(definition, language, entry)).length;
  return (
    <div className="sheet medium stack">
      <div className="row wrap side-by-side-tools">
        <Select
          aria-label={t("ui-language")}
          value={language}
          options={tags.map((value) => ({ value, label: capitalised(nameOf(value)) }))}
          onChange={(tag) => setParams({ language: tag })}
        />
        <Select
          aria-label={t("ui-texts-show")}
          value={shown}
          options={SHOWN.map((value) => ({ value, label: t(`ui-texts-show-${value}`) }))}
          onChange={(show) => setParams({ show })}
        />
        <SearchBox label={t("ui-texts-search")} value={search} onChange={setSearch} />
        <span className="hint push" role="status">
          {count !== undefined && (count > 0 ? t("ui-texts-missing", { count }) : t("ui-texts-complete"))}
        </span>
      </div>
      <p className="hint">{t(language === spoken ? "ui-texts-help-live" : "ui-texts-help")}</p>
      <Loaded query={query}>
        {({ items }) => (
          <Rows key={`${language} ${shown} ${search}`} entries={items} {...{ draft, language, shown, search }} />
        )}
      </Loaded>
    </div>
  );
}
