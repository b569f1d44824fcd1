import type { PointerEvent, ReactNode } from "react";
import type { CatalogueObject, FieldKind, ObjectType } from "../api/generated";
import { paths } from "../app/router";
import { type Format, NOTHING } from "../i18n/format";
import { StateBadge } from "../kit/badges";
import { findField, firstPrice, labelOf } from "../model/definitions";
import { isTiered, priceAmount, priceCadence, priceFigure, priceText } from "../model/prices";
import { firstRecord, isNumeric, nameOf, shownOf, valueText } from "../model/values";

export interface Column {
  name: string;
  label: string;
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  sortable: boolean;
  cell: (object: CatalogueObject) => ReactNode;
}

type Look = Omit<Column, "name" | "label" | "sortable">;

const UNSORTED: FieldKind[] = ["multi_choice", "condition", "outcome", "decision_table", "situation"];

function priceCell(format: Format, type: ObjectType, object: CatalogueObject): ReactNode {
  const price = firstPrice(type, object.data);
  if (!price) return NOTHING;
  const amount = priceAmount(format, price);
  const figure = price.model === "percentage" ? amount : priceFigure(format, price);
  const rest = isTiered(price) ? format.t("ui-price-tiered") : amount.replace(figure, "");
  return (
    <span title={priceText(format, price)}>
      <span className="list-main">{figure}</span> {rest} {priceCadence(format, price)}
    </span>
  );
}

/** WebKit leaves a tooltip on screen after its link is followed, so only a name that is cut short gets one. */
function titleIfCut({ currentTarget: link }: PointerEvent<HTMLElement>): void {
  const cell = link.parentElement;
  link.title = cell && cell.scrollWidth > cell.clientWidth ? cell.textContent : "";
}

function nameCell(format: Format, type: ObjectType, object: CatalogueObject): ReactNode {
  const [title, value] = firstRecord(format, type, object.data) ?? [];
  return (
    <>
      <a className="list-main" dir="auto" href={paths.object(object)} tabIndex={-1} onPointerEnter={titleIfCut}>
        {nameOf(object)}
      </a>{" "}
      {value && (
        <span className="hint" dir="auto" title={title}>
          {value}
        </span>
      )}
    </>
  );
}

function fieldLook(format: Format, type: ObjectType, name: string): Look | undefined {
  const field = findField(type, name);
  if (!field) return undefined;
  const width = name === "code" ? "minmax(8.75rem, 1.25fr)" : "minmax(8.5rem, 1fr)";
  return {
    width,
    numeric: isNumeric(field),
    cell: (object) => <bdi>{valueText(format, field, shownOf(object, name))}</bdi>,
  };
}

/** Long texts and lists have no single value to sort by. */
function isSortable(type: ObjectType, name: string): boolean {
  const field = findField(type, name);
  return !field || !(field.multiline || UNSORTED.includes(field.kind));
}

/** The address can name a column that has gone since. */
export function sortOf(columns: Column[], wanted: string | null): string {
  return wanted && columns.some(({ name, sortable }) => sortable && name === wanted.replace(/^-/, ""))
    ? wanted
    : "name";
}

export function columnsOf(format: Format, type: ObjectType, person: (name: string) => string): Column[] {
  const builtIn: Record<string, Look | undefined> = {
    name: { width: "minmax(10rem, 5fr)", cell: (object) => nameCell(format, type, object) },
    state: {
      width: "minmax(calc(10.5rem * var(--face-scale, 1)), 1fr)",
      cell: ({ state }) => <StateBadge state={state} />,
    },
    version: { width: "4.75rem", cell: ({ version }) => version },
    price: type.fields.some(({ kind }) => kind === "prices")
      ? { width: "minmax(12.5rem, 1.5fr)", numeric: true, cell: (object) => priceCell(format, type, object) }
      : undefined,
    currency: { width: "6rem", cell: ({ data }) => firstPrice(type, data)?.currency ?? NOTHING },
    updated_at: { width: "minmax(7.25rem, 1fr)", numeric: true, cell: ({ updated_at }) => format.ago(updated_at) },
    updated_by: { width: "minmax(8rem, 1fr)", cell: ({ updated_by }) => person(updated_by) },
  };
  return type.screen.columns.flatMap((name) => {
    const look = builtIn[name] ?? fieldLook(format, type, name);
    return look ? { ...look, name, sortable: isSortable(type, name), label: format.t(labelOf(type, name)) } : [];
  });
}
