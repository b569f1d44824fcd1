import type { Translate } from "../i18n/format";

/** Minutes in the largest unit that divides them. */
export function durationText(t: Translate, minutes: number): string {
  if (minutes % 1440 === 0) return t("ui-days", { count: minutes / 1440 });
  return minutes % 60 === 0 ? t("ui-hours", { count: minutes / 60 }) : t("ui-minutes", { count: minutes });
}
