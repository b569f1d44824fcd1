import { type CalendarDateTime, toCalendarDateTime, today } from "@internationalized/date";
import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { MomentInput } from "../kit/DateInput";
import { Banner } from "../kit/Feedback";
import { Check, Labelled, Select } from "../kit/inputs";

/** `undefined` is now; `null` is a time that is not completely typed. */
export type When = CalendarDateTime | null | undefined;

export function isPast(when: When, zone: string): boolean {
  return !!when && when.toDate(zone).getTime() <= Date.now();
}

interface Props {
  when: When;
  onChange: (when: When) => void;
  zone: string;
  /** Without it the zone is the user's own. */
  onZone?: (zone: string) => void;
}

function ZoneField({ zone, onZone }: Required<Pick<Props, "zone" | "onZone">>): ReactElement {
  const zones = [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  const options = zones.map((value) => ({ value, label: value.replaceAll("_", " ") }));
  return (
    <Labelled label={useT()("ui-time-zone")}>
      {(control) => <Select {...control} value={zone} options={options} onChange={onZone} />}
    </Labelled>
  );
}

export function Schedule({ when, onChange, zone, onZone }: Props): ReactElement {
  const t = useT();
  const tomorrowMorning = toCalendarDateTime(today(zone).add({ days: 1 })).set({ hour: 9 });
  return (
    <>
      <fieldset className="check-group" aria-label={t("ui-launch-when")}>
        <Check look="radio" name="when" checked={when === undefined} onChange={() => onChange(undefined)}>
          {t("ui-launch-now")}
        </Check>
        <Check look="radio" name="when" checked={when !== undefined} onChange={() => onChange(tomorrowMorning)}>
          {t("ui-launch-later")}
        </Check>
      </fieldset>
      {when !== undefined && (
        <div className="two-fields">
          <Labelled label={t("ui-launch-time")} help={onZone ? undefined : t("ui-launch-zone", { zone })}>
            {(control) => <MomentInput {...control} value={when} onChange={onChange} />}
          </Labelled>
          {onZone && <ZoneField zone={zone} onZone={onZone} />}
        </div>
      )}
      {isPast(when, zone) && <Banner tone="warn">{t("ui-launch-past")}</Banner>}
    </>
  );
}
