import { Check, Minus } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { Button as AriaButton, DialogTrigger, Popover } from "react-aria-components";
import type { Operation, State } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { CheckGroup } from "../kit/inputs";
import { STATES } from "./matrix";

interface Props {
  row: string;
  operation: Operation;
  /** Undefined where the cell stands for types that differ. */
  states: State[] | undefined;
  isFixed: boolean;
  isCurrent: boolean;
  onFocus: () => void;
  onChange: (states: State[]) => void;
}

function extentOf(states: State[] | undefined): "mixed" | "none" | "some" | "all" {
  if (!states) return "mixed";
  if (states.length === 0) return "none";
  return states.length === STATES.length ? "all" : "some";
}

export function StatesCell({ row, operation, states, isFixed, isCurrent, onFocus, onChange }: Props): ReactElement {
  const { t } = useFormat();
  const title = t("ui-access-cell", { type: row, operation: t(`ui-access-operation-${operation}`) });
  const extent = extentOf(states);
  const names = extent === "some" ? (states ?? []).map((state) => t(`state-${state}`)) : [];
  const text = (names.length === 1 && names[0]) || t(`ui-access-extent-${extent}`, { count: names.length });
  const heading = useId();
  const [isOpen, setOpen] = useState(false);
  const choose = (chosen: State[]): void => {
    onChange(chosen);
    setOpen(false);
  };
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <AriaButton
        className="rights-cell"
        data-extent={extent}
        isDisabled={isFixed}
        excludeFromTabOrder={!isCurrent}
        onFocus={onFocus}
      >
        <span className="spoken">{title} </span>
        {extent === "all" && <Check />}
        {extent === "none" && <Minus />}
        <span className={extent === "all" || extent === "none" ? "spoken" : "truncate"} title={names.join(", ")}>
          {text}
        </span>
      </AriaButton>
      <Popover className="popover" placement="bottom end" offset={4} aria-labelledby={heading}>
        <div className="stack tight states-choice">
          <h3 id={heading}>{title}</h3>
          <p className="hint">{t(`ui-access-about-${operation}`)}</p>
          <div className="row">
            <Button small icon={Check} autoFocus={extent !== "all"} onPress={() => choose(STATES)}>
              {t("ui-access-extent-all")}
            </Button>
            <Button small icon={Minus} autoFocus={extent === "all"} onPress={() => choose([])}>
              {t("ui-access-extent-none")}
            </Button>
          </div>
          <CheckGroup
            label={t("ui-access-chosen-states")}
            layout="columns"
            options={STATES.map((state) => ({ value: state, label: t(`state-${state}`) }))}
            value={states ?? []}
            onChange={(chosen) => onChange(chosen as State[])}
          />
        </div>
      </Popover>
    </DialogTrigger>
  );
}
