import { RotateCcw } from "lucide-react";
import { type ReactElement, type ReactNode, useId } from "react";
import type { Theme } from "../api/generated";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";

/** What each part of the editor works on. */
export interface Editing {
  theme: Theme;
  onChange: (theme: Theme) => void;
}

export function Section(props: { title: string; aside?: ReactNode; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <section className="stack look-section" aria-labelledby={id}>
      <div className="row spread wrap">
        <h2 id={id}>{props.title}</h2>
        {props.aside}
      </div>
      {props.children}
    </section>
  );
}

/** Shown only beside what the tenant has changed. It hands the focus to the control that it resets, as it goes. */
export function Reset({ what, shown, onReset }: { what: string; shown: boolean; onReset: () => void }): ReactElement {
  const t = useT();
  return (
    <span className={shown ? "row" : "row unseen"}>
      <IconButton
        small
        icon={RotateCcw}
        label={t("ui-look-reset", { what })}
        onPress={({ target }) => {
          onReset();
          const setting = target.closest(".field, .look-colour");
          const control = setting?.querySelector<HTMLElement>("input:checked, .input, .secondary");
          control?.focus();
        }}
      />
    </span>
  );
}

export interface Segment<T extends string> {
  value: T;
  label: ReactNode;
}

interface SegmentsProps<T extends string> {
  label: string;
  options: Segment<T>[];
  value: T;
  onChange: (value: T) => void;
  className?: string;
}

/** Radio buttons that look like a row of buttons, or like cards. */
export function Segments<T extends string>(props: SegmentsProps<T>): ReactElement {
  const { label, options, value, onChange, className = "look-segments" } = props;
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={`look-options ${className}`}>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.label}
        </label>
      ))}
    </div>
  );
}
