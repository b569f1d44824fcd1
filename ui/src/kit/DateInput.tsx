import { type CalendarDate, type DateValue, parseDate } from "@internationalized/date";
import { CalendarDays, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import {
  Button,
  Calendar,
  CalendarCell,
  CalendarGrid,
  DatePicker,
  DateSegment,
  Dialog,
  Group,
  Heading,
  Popover,
  DateInput as Segments,
} from "react-aria-components";
import type { ControlProps } from "./inputs";

interface Props<T> extends ControlProps {
  value: T | null | undefined;
  onChange: (value: T | null) => void;
}

/** A date, or a date with a time, typed in the local order or picked from a calendar. */
export function MomentInput<T extends DateValue>(props: Props<T>): ReactElement {
  const { value, onChange, "aria-invalid": invalid, ...control } = props;
  return (
    <DatePicker
      {...control}
      value={value ?? null}
      onChange={(next) => onChange(next as T | null)}
      isInvalid={invalid}
      validationBehavior="aria"
      shouldForceLeadingZeros
    >
      <Group className="input affixed date">
        <Segments>{(segment) => <DateSegment segment={segment} />}</Segments>
        <Button className="button quiet small square">
          <CalendarDays />
        </Button>
      </Group>
      <Popover className="popover" placement="bottom end">
        <Dialog>
          <Calendar className="calendar">
            <div className="row spread">
              <Button slot="previous" className="button quiet small square">
                <ChevronLeft className="directional" />
              </Button>
              <Heading />
              <Button slot="next" className="button quiet small square">
                <ChevronRight className="directional" />
              </Button>
            </div>
            <CalendarGrid>{(date) => <CalendarCell date={date} />}</CalendarGrid>
          </Calendar>
        </Dialog>
      </Popover>
    </DatePicker>
  );
}

function readIsoDate(text: string | null | undefined): CalendarDate | null {
  try {
    return parseDate(text ?? "");
  } catch {
    return null;
  }
}

export function DateInput({ value, onChange, ...control }: Props<string>): ReactElement {
  return (
    <MomentInput {...control} value={readIsoDate(value)} onChange={(date) => onChange(date?.toString() ?? null)} />
  );
}
