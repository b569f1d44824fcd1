import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { SearchX, SquareTerminal } from "lucide-react";
import { lazy, type ReactElement, Suspense, useEffect, useRef, useState } from "react";
import { problemsOf } from "../api/errors";
import type { CatalogueObject, TypeView } from "../api/generated";
import { apiQuery } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { setParams, useRoute } from "../app/router";
import { usePersonName } from "../app/session";
import { SheetBar } from "../bulk/SheetBar";
import { UndoBanner } from "../bulk/UndoBanner";
import { useSheet } from "../bulk/useSheet";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { iconOf } from "../kit/badges";
import { Banner, Empty, Loaded } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { Page } from "../kit/Page";
import { SearchBox } from "../kit/SearchBox";
import { useDebounced } from "../lib/useDebounced";
import { useFreshModel } from "../model/useFreshModel";
import { nameOf } from "../model/values";
import { DateChip, readMoment } from "../time/DateChip";
import { BulkMenu } from "./BulkMenu";
import { columnsOf, sortOf } from "./columns";
import { FilterChip } from "./FilterChip";
import { chipsOf, current, type Filters, filterKind, readFilters, whereOf, writeFilters } from "./filters";
import { Grid } from "./Grid";
import { QueryBox } from "./QueryBox";
import { SavedViews } from "./SavedViews";
import { StartButtons } from "./StartButtons";
import { keeping, type ListQuery, PAGE_SIZE } from "./useRows";
import "./list.css";

const RevisionDialog = lazy(async () => ({ default: (await import("../history/RevisionDialog")).RevisionDialog }));

export function ListPage({ view }: { view: TypeView }): ReactElement {
  const type = view.definition;
  const format = useFormat();
  const { t } = format;
  const person = usePersonName();
  const { params } = useRoute();
  const searchBox = useRef<HTMLInputElement>(null);
  const grid = useRef<HTMLDivElement>(null);
  useHotkeys({ "/": () => searchBox.current?.focus() });

  // The address follows the box with a delay, since WebKit limits how often it may be rewritten.
  const addressed = params.get("text") ?? "";
  const [typed, setTyped] = useState(addressed);
  const settled = useDebounced(typed, 150);
  useEffect(() => setParams({ text: settled }), [settled]);
  useEffect(() => {
    if (document.activeElement !== searchBox.current) setTyped(addressed);
  }, [addressed]);

  const filters = current(type, readFilters(params.get("filters")));
  const setFilters = (next: Filters): void => setParams({ filters: writeFilters(next) });
  const allVersions = params.get("versions") === "all";
  // A query of the user's own takes the place of the chips, and starts as what they stand for.
  const own = params.has("query") ? (params.get("where") ?? "") : null;
  const toggleQuery = (): void =>
    setParams(own === null ? { query: "own", where: whereOf(type, filters) } : { query: "", where: "" });
  const columns = columnsOf(format, type, person);
  const asOf = view.can_see_history ? readMoment(params.get("at")) : undefined;
  const [glimpsed, setGlimpsed] = useState<CatalogueObject>();
  const sheet = useSheet(view);
  const isEditing = sheet.round !== undefined && !asOf;
  const wanted: ListQuery = {
    type: type.name,
    text: addressed.trim() || undefined,
    where: (own ?? whereOf(type, filters)) || undefined,
    sort: sortOf(columns, params.get("sort")),
    all_versions: allVersions,
    as_of: asOf,
  };
  const first = apiQuery("object.query", { ...wanted, limit: PAGE_SIZE });
  // The first page carries its query, so that later pages always belong to the rows on screen.
  const result = useQuery({
    queryKey: [...first.queryKey, "first", sheet.round],
    queryFn: async () => ({ query: wanted, page: await first.queryFn() }),
    placeholderData: keepPreviousData,
    staleTime: keeping(sheet.round).staleTime,
  });

  useFreshModel(result.error);

  const title = t(type.plural);
  const searchLabel = t("ui-list-search", { types: title });
  const howToStart = type.workbench ? "ui-sim-list-empty" : "ui-list-empty-text";
  const empty =
    wanted.text || wanted.where || asOf ? (
      <Empty icon={SearchX} title={t("ui-list-no-match")} text={t("ui-list-no-match-text")}>
        <Button onPress={() => setParams({ text: "", filters: "", where: "", at: "" })}>{t("ui-list-clear")}</Button>
      </Empty>
    ) : (
      <Empty
        icon={iconOf(view)}
        title={t("ui-list-empty", { types: title })}
        text={t(view.can_create ? howToStart : "ui-list-empty-reader")}
      />
    );

  return (
    <Page
      title={title}
      actions={
        <>
          <IconButton
            icon={SquareTerminal}
            label={t(own === null ? "ui-query-open" : "ui-query-close")}
            onPress={toggleQuery}
          />
          <SavedViews type={type.name} />
          {view.can_create && (
            <BulkMenu
              view={view}
              query={result.data?.query ?? wanted}
              total={result.data?.page.total ?? 0}
              isDisabled={!result.data?.page.total || result.isPlaceholderData || !!asOf || isEditing}
              onEditCells={columns.some(({ name }) => sheet.canEdit(name)) ? sheet.open : undefined}
            />
          )}
          {view.can_create && <StartButtons type={type} />}
        </>
      }
      beside={
        <span className="muted" role="status">
          {result.data && t("ui-list-count", { count: result.data.page.total ?? 0 })}
        </span>
      }
    >
      <UndoBanner type={type.name} />
      {asOf && (
        <div className="list-notice" aria-busy={result.isFetching}>
          <Banner>
            {result.isPlaceholderData
              ? t("ui-loading")
              : t(Date.parse(asOf) > Date.now() ? "ui-time-future" : "ui-time-past", { time: format.time(asOf) })}
          </Banner>
        </div>
      )}
      <div className="list-tools">
        <SearchBox
          ref={searchBox}
          label={searchLabel}
          value={typed}
          onChange={setTyped}
          onKeyDown={(event) => {
            if (event.key !== "ArrowDown" && event.key !== "Enter") return;
            event.preventDefault();
            grid.current?.focus();
          }}
        />
        {(own === null ? chipsOf(type, filters) : []).map((name) => {
          const kind = filterKind(type, name);
          const filter = filters[name] ?? {};
          return (
            kind && (
              <FilterChip
                key={name}
                {...{ view, name, kind, filter }}
                others={{ ...wanted, where: whereOf(type, { ...filters, [name]: {} }) }}
                onChange={(next) => setFilters({ ...filters, [name]: next })}
              />
            )
          );
        })}
        {!type.workbench && (
          <div className="row push hint">
            {view.can_see_history && <DateChip value={asOf} onChange={(at) => setParams({ at: at ?? "" })} />}
            <Check look="switch" checked={allVersions} onChange={(on) => setParams({ versions: on ? "all" : "" })}>
              {t("ui-list-all-versions")}
            </Check>
          </div>
        )}
        {own !== null && <QueryBox query={own} error={result.error} onRun={(where) => setParams({ where })} />}
      </div>
      {!(own !== null && problemsOf(result.error).some(({ path }) => path === "where")) && (
        <Loaded query={result}>
          {({ query, page }) =>
            page.items.length === 0 ? (
              empty
            ) : (
              <Grid
                label={title}
                columns={columns}
                query={query}
                firstPage={page}
                onSort={(sort) => setParams({ sort })}
                scroller={grid}
                onOpen={asOf ? setGlimpsed : undefined}
                sheet={isEditing ? sheet : undefined}
              />
            )
          }
        </Loaded>
      )}
      {isEditing && <SheetBar sheet={sheet} type={type} />}
      <Suspense>
        {glimpsed && (
          <RevisionDialog
            id={glimpsed.id}
            revisionId={glimpsed.revision_id}
            title={`${nameOf(glimpsed)} ${glimpsed.version}`}
            onClose={() => setGlimpsed(undefined)}
          />
        )}
      </Suspense>
    </Page>
  );
}
