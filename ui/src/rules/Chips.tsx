import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import "./values.css";

export function Chip({ name, onRemove }: { name: string; onRemove?: () => void }): ReactElement {
  const t = useT();
  const chip = useRef<HTMLSpanElement>(null);
  const remove = (): void => {
    // The button goes with its chip, so the focus moves on to what adds one.
    chip.current?.closest(".chips")?.querySelector<HTMLElement>(".chips-adder :is(input, select, button)")?.focus();
    onRemove?.();
  };
  return (
    <span ref={chip} className="chip">
      <span>
        <span className="truncate" dir="auto">
          {name}
        </span>
      </span>
      {onRemove && <IconButton icon={X} small label={t("ui-remove-name", { name })} onPress={remove} />}
    </span>
  );
}

/** Chosen values, followed by the control that adds one. */
export function Chips({ adder, children }: { adder: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="chips">
      {children}
      {adder && <div className="chips-adder">{adder}</div>}
    </div>
  );
}
