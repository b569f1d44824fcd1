import type { ReactNode } from "react";
import type { CatalogueObject, ObjectType } from "../api/generated";
import { paths } from "../app/router";
import { type Format, NOTHING } from "../i18n/format";
import { StateBadge } from "../kit/badges";
import { findField, firstPrice, labelOf } from "../model/definitions";
import { priceAmount, priceCadence } from "../model/prices";
import { isNumeric, nameOf, valueText } from "../model/values";

export interface Column {
  name: string;
  label: string;
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  cell: (object: CatalogueObject) => ReactNode;
}

type Look = Omit<Column, "name" | "label">;

function priceCell(format: Format, type: ObjectType, object: CatalogueObject): ReactNode {
  const price = firstPrice(type, object.data);
  if (!price) return NOTHING;
  return (
    <>
      <span className="list-main">{priceAmount(format, price)}</span> {priceCadence(format, price)}
    </>
  );
}

function fieldLook(format: Format, type: ObjectType, name: string): Look | undefined {
  const field = findField(type, name);
  if (!field) return undefined;
  const width = name === "code" ? "minmax(7rem, 1.25fr)" : "minmax(8.5rem, 1fr)";
  return { width, numeric: isNumeric(field), cell: ({ data }) => valueText(format, field, data[name]) };
}

export function columnsOf(format: Format, type: ObjectType, person: (name: string) => string): Column[] {
  const builtIn: Record<string, Look | undefined> = {
    name: {
      width: "minmax(11rem, 2.75fr)",
      cell: (object) => (
        <a className="list-main" href={paths.object(object)} tabIndex={-1}>
          {nameOf(object)}
        </a>
      ),
    },
    state: { width: "minmax(10rem, 1fr)", cell: ({ state }) => <StateBadge state={state} /> },
    version: { width: "5rem", cell: ({ version }) => version },
    price: type.fields.some(({ kind }) => kind === "prices")
      ? { width: "minmax(9rem, 1.5fr)", numeric: true, cell: (object) => priceCell(format, type, object) }
      : undefined,
    updated_at: { width: "minmax(8rem, 1fr)", numeric: true, cell: ({ updated_at }) => format.ago(updated_at) },
    updated_by: { width: "minmax(8rem, 1fr)", cell: ({ updated_by }) => person(updated_by) },
  };
  return type.screen.columns.flatMap((name) => {
    const look = builtIn[name] ?? fieldLook(format, type, name);
    return look ? { ...look, name, label: format.t(labelOf(type, name)) } : [];
  });
}
