import type { UseQueryResult } from "@tanstack/react-query";
import type { Page, Session } from "../api/generated";
import { useApi } from "../api/queries";
import { findType, useSession } from "../app/session";
import type { Translate } from "../i18n/format";
import { nameOf } from "../model/values";

const LINE = "line_of_business";
const MOST = 1000;

export function boundRoles({ line_roles }: Session, roles: string[]): string[] {
  return roles.filter((role) => line_roles.includes(role));
}

/** The lines of business. A user who may not read them has an answer without data. */
export function useLines(): UseQueryResult<Page> {
  const enabled = findType(useSession(), LINE) !== undefined;
  return useApi("object.query", { type: LINE, sort: "name", limit: MOST, total: false }, { enabled });
}

export function lineName(t: Translate, lines: Page | undefined, id: string): string {
  const line = lines?.items.find((item) => item.id === id);
  return line ? nameOf(line) : t("ui-lines-unknown");
}
