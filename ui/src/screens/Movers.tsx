import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import type { Step } from "./arrange";

/** A row that moves is made anew or loses its button, so the keyboard has to be put back on it. */
export function refocus(row: string, ...controls: string[]): void {
  requestAnimationFrame(() => {
    const holder = document.querySelector(`[data-row="${CSS.escape(row)}"]`);
    const found = controls.map((control) => holder?.querySelector<HTMLElement>(`[data-does="${control}"]:enabled`));
    found.find(Boolean)?.focus();
  });
}

interface Props {
  name: string;
  /** The `data-row` that it has after a step. */
  row: (step: Step) => string;
  isFirst: boolean;
  isLast: boolean;
  onStep: (step: Step) => void;
}

export function Movers({ name, row, isFirst, isLast, onStep }: Props): ReactElement {
  const t = useT();
  const move = (step: Step): void => {
    onStep(step);
    refocus(row(step), ...(step < 0 ? ["up", "down"] : ["down", "up"]));
  };
  return (
    <>
      <IconButton
        small
        icon={ArrowUp}
        data-does="up"
        label={t("ui-screens-up", { name })}
        isDisabled={isFirst}
        onPress={() => move(-1)}
      />
      <IconButton
        small
        icon={ArrowDown}
        data-does="down"
        label={t("ui-screens-down", { name })}
        isDisabled={isLast}
        onPress={() => move(1)}
      />
    </>
  );
}
