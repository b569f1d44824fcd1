import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, CircleCheck, Languages, SearchX } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Coverage, TranslationsInput } from "../api/generated";
import { apiQuery } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths, setParams, useRoute } from "../app/router";
import { findType, targetLanguages, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { capitalised } from "../i18n/languages";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Banner, Empty, Loaded } from "../kit/Feedback";
import { Check, Select } from "../kit/inputs";
import { Page } from "../kit/Page";
import { SearchBox } from "../kit/SearchBox";
import { useDebounced } from "../lib/useDebounced";
import { ObjectTexts } from "./ObjectTexts";
import { type Translating, useTranslating } from "./useTranslating";
import "./translations.css";

const PAGE = 20;

function CoverageTiles({ coverage, chosen }: { coverage: Coverage[]; chosen: string | undefined }): ReactElement {
  const t = useT();
  const session = useSession();
  return (
    <div className="coverage">
      {coverage.map(({ type, texts, translated }) => (
        <button
          key={type}
          type="button"
          className="card"
          aria-pressed={type === chosen}
          onClick={() => setParams({ type: type === chosen ? "" : type, from: "" })}
        >
          <span className="strong truncate">{t(findType(session, type)?.definition.plural ?? type)}</span>
          <progress aria-hidden="true" max={texts} value={translated} />
          <span className="hint">
            {translated < texts ? t("ui-texts-missing", { count: texts - translated }) : t("ui-texts-complete")}
          </span>
        </button>
      ))}
    </div>
  );
}

function SaveBar({ translating }: { translating: Translating }): ReactElement | null {
  const t = useT();
  const [isDiscarding, setDiscarding] = useState(false);
  const count = translating.all.reduce((sum, { fields }) => sum + Object.keys(fields).length, 0);
  useHotkeys({ "mod+s": () => void translating.save() });
  if (count === 0) return null;
  const discard = (): void => {
    translating.discard();
    setDiscarding(false);
  };
  return (
    <section className="translations-bar stack tight" aria-label={t("ui-translate-unsaved", { count })}>
      {translating.failures.length > 0 && (
        <Banner tone="bad">
          <p>{t("ui-save-failed")}</p>
          {translating.failures.map(({ id, language, name, message }) => (
            <p key={id + language}>
              <bdi className="strong">{name}</bdi> {message}
            </p>
          ))}
        </Banner>
      )}
      <div className="row">
        <span className="strong grow">{t("ui-translate-unsaved", { count })}</span>
        <Button onPress={() => setDiscarding(true)}>{t("ui-discard")}</Button>
        <Button variant="primary" keys="mod+s" isPending={translating.isSaving} onPress={() => void translating.save()}>
          {t("ui-save")}
        </Button>
      </div>
      {isDiscarding && (
        <FormDialog
          title={t("ui-discard")}
          confirm={t("ui-discard")}
          danger
          onConfirm={discard}
          onClose={() => setDiscarding(false)}
        >
          <p>{t("ui-translate-unsaved", { count })}</p>
        </FormDialog>
      )}
    </section>
  );
}

function Pager({ offset, total }: { offset: number; total: number }): ReactElement | null {
  const t = useT();
  if (offset === 0 && total <= PAGE) return null;
  const go = (from: number): void => setParams({ from: from > 0 ? String(from) : "" });
  return (
    <div className="row push">
      <span className="hint">
        {t("ui-translate-range", { first: Math.min(offset + 1, total), last: Math.min(offset + PAGE, total), total })}
      </span>
      <IconButton
        small
        icon={ChevronLeft}
        label={t("ui-translate-previous")}
        isDisabled={offset === 0}
        onPress={() => go(offset - PAGE)}
      />
      <IconButton
        small
        icon={ChevronRight}
        label={t("ui-translate-next")}
        isDisabled={offset + PAGE >= total}
        onPress={() => go(offset + PAGE)}
      />
    </div>
  );
}

function SideBySide({ targets }: { targets: string[] }): ReactElement {
  const { t, language: nameOf } = useFormat();
  const session = useSession();
  const { params } = useRoute();
  const translating = useTranslating();
  const [search, setSearch] = useState("");
  const input = {
    language: targets.find((tag) => tag === params.get("language")) ?? targets[0] ?? "",
    type: findType(session, params.get("type") ?? undefined)?.definition.name,
    text: useDebounced(search, 200).trim() || undefined,
    missing_only: params.get("show") === "missing",
    offset: Math.max(0, Math.trunc(Number(params.get("from"))) || 0),
    limit: PAGE,
  } satisfies TranslationsInput;
  const { queryKey, queryFn } = apiQuery("translation.list", input);
  // The answer carries its language, so that nothing is typed under another while the next one loads.
  const query = useQuery({
    queryKey,
    queryFn: async () => ({ ...(await queryFn()), language: input.language }),
    placeholderData: keepPreviousData,
  });
  const narrow = (changes: Record<string, string>): void => setParams({ ...changes, from: "" });
  const empty =
    input.missing_only && !input.text && input.offset === 0 ? (
      <Empty icon={CircleCheck} title={t("ui-texts-none-missing")} />
    ) : (
      <Empty icon={SearchX} title={t("ui-list-no-match")} />
    );
  return (
    <>
      <div className="row wrap side-by-side-tools translations-tools">
        <Select
          aria-label={t("ui-translate-into")}
          value={input.language}
          options={targets.map((value) => ({ value, label: capitalised(nameOf(value)) }))}
          onChange={(language) => narrow({ language })}
        />
        <SearchBox
          label={t("ui-search")}
          value={search}
          onChange={(text) => {
            setSearch(text);
            narrow({});
          }}
        />
        <Check look="switch" checked={input.missing_only} onChange={(on) => narrow({ show: on ? "missing" : "" })}>
          {t("ui-texts-show-missing")}
        </Check>
        <Pager offset={input.offset} total={query.data?.total ?? 0} />
      </div>
      <div key={input.offset} className="page-body" aria-busy={query.isPlaceholderData}>
        <Loaded query={query}>
          {({ coverage, items, language }) => (
            <div className="sheet medium stack">
              <CoverageTiles coverage={coverage} chosen={input.type} />
              {items.length === 0 ? (
                empty
              ) : (
                <div className="side-by-side side-by-side-head translations-head">
                  <span>{capitalised(nameOf(session.source_language))}</span>
                  <span>{capitalised(nameOf(language))}</span>
                </div>
              )}
              {items.map((item) => (
                <ObjectTexts key={item.object.id} {...{ item, language, translating }} />
              ))}
            </div>
          )}
        </Loaded>
      </div>
      <SaveBar translating={translating} />
    </>
  );
}

/** The catalogue's texts beside their translations in one language. */
export default function TranslationsPage(): ReactElement {
  const t = useT();
  const session = useSession();
  const targets = targetLanguages(session);
  return (
    <Page title={t("ui-translate")}>
      {targets.length > 0 ? (
        <SideBySide targets={targets} />
      ) : (
        <Empty icon={Languages} title={t("ui-translate-no-languages")} text={t("ui-translate-no-languages-text")}>
          {session.can_administer && (
            <a className="button secondary" href={paths.languageSettings}>
              {t("ui-settings-languages")}
            </a>
          )}
        </Empty>
      )}
    </Page>
  );
}
