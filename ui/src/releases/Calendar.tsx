import {
  type CalendarDate,
  getLocalTimeZone,
  getWeeksInMonth,
  parseAbsolute,
  startOfMonth,
  startOfWeek,
  toCalendarDate,
  today,
} from "@internationalized/date";
import { keepPreviousData } from "@tanstack/react-query";
import { CalendarX, ChevronLeft, ChevronRight, Rocket, Undo2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useLocale } from "react-aria-components";
import type { CalendarEntry } from "../api/generated";
import { useApi } from "../api/queries";
import { paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { ReleaseIcon } from "./words";

const SHOWN = 3;
const ICONS = { launch: Rocket, expiry: CalendarX, rollback: Undo2 };

/** A last valid day is the same day everywhere. */
function dayOf({ at, occasion, coming }: CalendarEntry): string {
  return toCalendarDate(parseAbsolute(at, occasion === "expiry" && coming ? "UTC" : getLocalTimeZone())).toString();
}

function Entry({ entry }: { entry: CalendarEntry }): ReactElement {
  const { t, time } = useFormat();
  const { at, occasion, coming, name, object, release } = entry;
  const Icon = release && occasion === "launch" ? ReleaseIcon : ICONS[occasion];
  const label = t(`ui-calendar-${occasion}`, { name });
  return (
    <a
      className="agenda-entry"
      data-tone={coming ? (occasion === "launch" ? "info" : "warn") : undefined}
      href={object ? paths.object(object) : paths.release(release ?? "")}
      aria-label={label}
      title={`${label} · ${time(at)}`}
    >
      <Icon />
      <bdi className="truncate">{name}</bdi>
    </a>
  );
}

function Day({ entries }: { entries: CalendarEntry[] }): ReactElement {
  const { t } = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  const ranked = [...entries].sort(
    (a, b) => Number(b.coming) - Number(a.coming) || Number(!a.release) - Number(!b.release),
  );
  const shown = showsAll ? ranked : ranked.slice(0, SHOWN);
  return (
    <>
      {shown.map((entry) => (
        <Entry key={`${entry.at} ${entry.occasion} ${entry.release ?? entry.object?.id}`} entry={entry} />
      ))}
      {shown.length < entries.length && (
        <Button small variant="quiet" onPress={() => setShowsAll(true)}>
          {t("ui-and-more", { count: entries.length - SHOWN })}
        </Button>
      )}
    </>
  );
}

/** A month of launches and expiries. */
export function Calendar(): ReactElement {
  const { t } = useFormat();
  const { locale } = useLocale();
  const zone = getLocalTimeZone();
  const [month, setMonth] = useState(startOfMonth(today(zone)));
  const first = startOfWeek(month, locale);
  const weeks = Array.from({ length: getWeeksInMonth(month, locale) }, (_, week) =>
    Array.from({ length: 7 }, (_, day) => first.add({ days: 7 * week + day })),
  );
  const instant = (days: number): string => first.add({ days }).toDate(zone).toISOString();
  const input = { from: instant(-1), until: instant(7 * weeks.length + 1) };
  const query = useApi("calendar.get", input, { placeholderData: keepPreviousData });
  const dated = (query.data?.items ?? []).map((entry) => ({ entry, day: dayOf(entry) }));
  const show = (date: CalendarDate, options: Intl.DateTimeFormatOptions): string =>
    date.toDate(zone).toLocaleDateString(locale, { calendar: "gregory", ...options });
  const title = show(month, { month: "long", year: "numeric" });
  const turn = (months: number): void => setMonth(month.add({ months }));
  return (
    <div className="sheet full stack tight" aria-busy={query.isPending}>
      <div className="row">
        <h2 aria-live="polite">{title}</h2>
        <div className="row push">
          <IconButton icon={ChevronLeft} label={t("ui-calendar-previous")} onPress={() => turn(-1)} />
          <Button onPress={() => setMonth(startOfMonth(today(zone)))}>{t("ui-calendar-today")}</Button>
          <IconButton icon={ChevronRight} label={t("ui-calendar-next")} onPress={() => turn(1)} />
        </div>
      </div>
      <ErrorBanner error={query.error} />
      {query.data?.more && <Banner tone="warn">{t("ui-calendar-more")}</Banner>}
      <div className="card clipped">
        <table className="agenda" aria-label={title}>
          <thead>
            <tr>
              {weeks[0]?.map((date) => (
                <th key={date.toString()} scope="col">
                  {show(date, { weekday: "short" })}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {weeks.map((week) => (
              <tr key={String(week[0])}>
                {week.map((date) => (
                  <td key={date.toString()} data-outside={date.month !== month.month || undefined}>
                    <time
                      dateTime={date.toString()}
                      aria-current={date.compare(today(zone)) === 0 ? "date" : undefined}
                    >
                      {date.day}
                    </time>
                    <Day entries={dated.filter(({ day }) => day === date.toString()).map(({ entry }) => entry)} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
