import { useQueries } from "@tanstack/react-query";
import { Plus, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { CatalogueObject, Link, TypeView } from "../api/generated";
import { apiQuery } from "../api/queries";
import { paths, setParams, useRoute } from "../app/router";
import { ObjectFinder } from "../fields/ObjectFinder";
import { NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { StateBadge } from "../kit/badges";
import { ErrorBanner, Loading } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { Page } from "../kit/Page";
import { toggle } from "../lib/collections";
import { keyOf } from "../model/definitions";
import { nameOf } from "../model/values";
import { type Row, rowsOf } from "./rows";
import "./compare.css";

const MAX_COLUMNS = 12;

function Table(props: { objects: CatalogueObject[]; rows: Row[]; onRemove: (key: string) => void }): ReactElement {
  const { t } = useFormat();
  const { objects, rows, onRemove } = props;
  return (
    <table className="table roomy compared">
      <thead>
        <tr>
          <td />
          {objects.map((object) => (
            <th key={keyOf(object)} scope="col">
              <div className="row">
                <a className="quiet-link truncate" dir="auto" href={paths.object(object)}>
                  {nameOf(object)}
                </a>
                <IconButton
                  small
                  icon={X}
                  label={t("ui-remove-name", { name: nameOf(object) })}
                  onPress={() => onRemove(keyOf(object))}
                />
              </div>
              <div className="row hint">
                {t("ui-version", { version: object.version })} <StateBadge state={object.state} />
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, label, cells, differs }) => (
          <tr key={key} data-differs={differs || undefined}>
            <th scope="row">
              <bdi>{label}</bdi> {differs && <span className="spoken">{t("ui-side-differs")}</span>}
            </th>
            {objects.map((object, index) => (
              <td key={keyOf(object)} className="prose">
                <bdi>{cells[index]?.join("\n") || NOTHING}</bdi>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Several objects of one type side by side. The address lists them as `id@version`. */
export default function ComparePage({ view: { definition: type } }: { view: TypeView }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const { params } = useRoute();
  const keys = [...new Set(params.get("of")?.split(",").filter(Boolean))].slice(0, MAX_COLUMNS);
  const [isPicking, setPicking] = useState(keys.length < 2);
  const onlyDifferences = params.get("show") === "differences";
  const reads = useQueries({
    queries: keys
      .map((key) => key.split("@"))
      .map(([id = "", version]) => apiQuery("object.get", { id, version, depth: 1 })),
  });
  const objects = reads.flatMap(({ data }) => (data?.type === type.name ? data : []));
  const failed = keys.filter((_, index) => reads[index]?.isError);
  const show = (next: string[]): void => setParams({ of: next.join(",") });
  const rows = rowsOf(format, type, objects).filter(({ differs }) => differs || !onlyDifferences);
  const any: Link = { name: "", label: type.plural, kind: "reference", target: type.name };
  const actions = (
    <>
      <Check look="switch" checked={onlyDifferences} onChange={(on) => setParams({ show: on ? "differences" : "" })}>
        {t("ui-side-only-differences")}
      </Check>
      <DialogTrigger isOpen={isPicking} onOpenChange={setPicking}>
        <Button icon={Plus} isDisabled={keys.length >= MAX_COLUMNS}>
          {t("ui-add", { type: t(type.label) })}
        </Button>
        <Popover className="popover" placement="bottom end" aria-label={t(type.plural)}>
          <ObjectFinder
            link={any}
            isChosen={(object) => keys.includes(keyOf(object))}
            onPick={(object) => {
              show(toggle(keys, keyOf(object)));
              setPicking(false);
            }}
          />
        </Popover>
      </DialogTrigger>
    </>
  );
  return (
    <Page title={t("ui-side-title")} actions={actions}>
      <div className="page-body ruled">
        <div className="sheet full stack">
          <ErrorBanner
            error={reads.find(({ error }) => error)?.error}
            actions={
              <Button small onPress={() => show(keys.filter((key) => !failed.includes(key)))}>
                {t("ui-dismiss")}
              </Button>
            }
          />
          {objects.length > 0 && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls sideways, by keyboard too
            <section className="card scrolls compared-card" tabIndex={0} aria-label={t(type.plural)}>
              <Table objects={objects} rows={rows} onRemove={(key) => show(toggle(keys, key))} />
            </section>
          )}
          {reads.some(({ isPending }) => isPending) && <Loading />}
          {keys.length < 2 && <p className="muted">{t("ui-side-help")}</p>}
        </div>
      </div>
    </Page>
  );
}
