import { type ReactElement, useId, useMemo, useState } from "react";
import { useLocale } from "react-aria-components";
import type { Decimal } from "../api/generated";
import { useT } from "../i18n/I18n";
import { decimalMark, markUnread, readNumber, toTyped, unreadText } from "../i18n/numbers";
import type { ControlProps } from "./inputs";

interface Props extends ControlProps {
  /** A decimal string, or text marked as unread. */
  value: Decimal | null | undefined;
  onChange: (value: Decimal | undefined) => void;
  integer?: boolean;
  suffix?: string;
  placeholder?: string;
  autoFocus?: boolean;
}

/** A number typed the local way. What cannot be read with certainty is kept as typed and flagged. */
export function NumberInput({ value, onChange, integer, suffix, ...rest }: Props): ReactElement {
  const t = useT();
  const noteId = useId();
  const { locale } = useLocale();
  const mark = useMemo(() => decimalMark(locale), [locale]);
  const [typed, setTyped] = useState<{ text: string; value: Decimal | undefined } | null>(null);

  const typing = typed !== null && typed.value === (value ?? undefined);
  const unread = unreadText(value ?? "");
  const text = typing ? typed.text : (unread ?? toTyped(value ?? "", mark));
  const reading = unread === null ? null : readNumber(unread, mark, integer);

  const change = (next: string): void => {
    const read = readNumber(next, mark, integer);
    const known = read.kind === "number" ? read.value : markUnread(next);
    const result = read.kind === "empty" ? undefined : known;
    setTyped({ text: next, value: result });
    onChange(result);
  };

  return (
    <div className="number">
      <span className="input affixed">
        <input
          {...rest}
          inputMode={integer ? "numeric" : "decimal"}
          autoComplete="off"
          // In any language the sign stands on the left, and a space between groups does not reorder them.
          dir={text ? "ltr" : undefined}
          value={text}
          aria-invalid={reading !== null || rest["aria-invalid"]}
          aria-describedby={reading ? noteId : rest["aria-describedby"]}
          onChange={(event) => change(event.target.value)}
          onBlur={() => setTyped(null)}
        />
        {suffix && <span className="muted">{suffix}</span>}
      </span>
      {reading && (
        <p id={noteId} className="field-problem">
          {reading.kind === "ambiguous"
            ? t("ui-number-ambiguous", { whole: reading.whole, fraction: toTyped(reading.fraction, mark) })
            : t(integer ? "ui-number-not-whole" : "ui-number-invalid")}
        </p>
      )}
    </div>
  );
}
