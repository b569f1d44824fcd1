import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";

interface Props {
  /** The same for all items of one list. */
  list: string;
  name: string;
  index: number;
  count: number;
  onMove: (to: number) => void;
}

export function MoveButtons({ list, name, index, count, onMove }: Props): ReactElement | null {
  const t = useT();
  if (count < 2) return null;
  const move = (by: number): void => {
    const to = index + by;
    onMove(to);
    // The focus goes with the item, and at the end of the list to the button that leads back.
    const onwards = to + by >= 0 && to + by < count ? by : -by;
    requestAnimationFrame(() => document.querySelector<HTMLElement>(`[data-move="${list}:${to}:${onwards}"]`)?.focus());
  };
  return (
    <>
      {[-1, 1].map((by) => (
        <IconButton
          key={by}
          data-move={`${list}:${index}:${by}`}
          small
          icon={by < 0 ? ArrowUp : ArrowDown}
          label={t(by < 0 ? "ui-policy-move-up" : "ui-policy-move-down", { name })}
          isDisabled={index + by < 0 || index + by >= count}
          onPress={() => move(by)}
        />
      ))}
    </>
  );
}
