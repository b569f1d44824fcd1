import { getLocalTimeZone, now, parseAbsoluteToLocal, toCalendarDateTime } from "@internationalized/date";
import { CalendarClock, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button as AriaButton } from "react-aria-components";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { MomentInput } from "../kit/DateInput";
import { FormDialog } from "../kit/Dialog";
import { Labelled } from "../kit/inputs";
import type { When } from "../lifecycle/Schedule";

/** The address can be edited, so anything that is no moment is dropped. */
export function readMoment(text: string | null): string | undefined {
  const time = Date.parse(text ?? "");
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

interface Props {
  /** Left out for now. */
  value?: string;
  onChange: (moment: string | undefined) => void;
}

function DateDialog({ value, onChange, onClose }: Props & { onClose: () => void }): ReactElement {
  const { t } = useFormat();
  const zone = getLocalTimeZone();
  const start = value ? parseAbsoluteToLocal(value) : now(zone).set({ second: 0, millisecond: 0 });
  const [when, setWhen] = useState<When>(toCalendarDateTime(start));
  const confirm = (): void => {
    onChange(when?.toDate(zone).toISOString());
    onClose();
  };
  return (
    <FormDialog
      title={t("ui-time-title")}
      confirm={t("ui-time-show")}
      disabled={!when}
      onConfirm={confirm}
      onClose={onClose}
    >
      <p className="muted">{t("ui-time-text")}</p>
      <Labelled label={t("ui-time-moment")} help={t("ui-launch-zone", { zone })}>
        {(control) => <MomentInput {...control} value={when} onChange={setWhen} />}
      </Labelled>
    </FormDialog>
  );
}

/** Chooses the moment at which a screen shows the catalogue. */
export function DateChip({ value, onChange }: Props): ReactElement {
  const { t, time } = useFormat();
  const [choosing, setChoosing] = useState(false);
  return (
    <span className={value ? "chip" : "chip vacant"}>
      <AriaButton onPress={() => setChoosing(true)}>
        <CalendarClock />
        {value ? <span className="accent">{t("ui-time-as-of", { time: time(value) })}</span> : t("ui-time-other")}
      </AriaButton>
      {value && <IconButton icon={X} small label={t("ui-time-now")} onPress={() => onChange(undefined)} />}
      {choosing && <DateDialog value={value} onChange={onChange} onClose={() => setChoosing(false)} />}
    </span>
  );
}
