import { getLocalTimeZone, today } from "@internationalized/date";
import type { Delegation, User } from "../api/generated";
import type { Format } from "../i18n/format";

export function localToday(): string {
  return today(getLocalTimeZone()).toString();
}

/** One that holds or is still to come. The core keeps one that has run out. */
export function delegationOf({ delegation }: User, day = localToday()): Delegation | undefined {
  return delegation && (delegation.last_day ?? day) >= day ? delegation : undefined;
}

export function periodText({ t, date }: Format, { first_day, last_day }: Delegation, day = localToday()): string {
  const first = first_day && first_day > day ? date(first_day) : undefined;
  if (!last_day) return first ? t("ui-delegation-from", { first }) : t("ui-delegation-open");
  const last = date(last_day);
  return first ? t("ui-delegation-between", { first, last }) : t("ui-delegation-until", { last });
}
