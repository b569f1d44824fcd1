import { type ReactElement, useId, useState } from "react";
import { useT } from "../i18n/I18n";
import { parseColour } from "./colour";
import { Reset } from "./controls";

interface Props {
  label: string;
  help?: string;
  value: string;
  isOwn: boolean;
  /** Without a colour, it goes back to that of the base theme. */
  onChange: (colour: string | undefined) => void;
}

export function ColourField({ label, help, value, isOwn, onChange }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [refused, setRefused] = useState(false);
  const choose = (colour: string | undefined): void => {
    setTyped(undefined);
    setRefused(false);
    onChange(colour);
  };
  const type = (text: string): void => {
    const colour = parseColour(text);
    // Three digits may be the start of six, so they wait until the typing is over.
    if (colour && text.trim().length >= 6) choose(colour);
    setTyped(text);
  };
  const finish = (): void => {
    if (typed === undefined) return;
    const colour = parseColour(typed);
    if (colour || typed.trim() === "") choose(colour);
    else setRefused(true);
  };
  return (
    <div className="look-colour">
      <input
        type="color"
        aria-label={t("ui-look-pick", { what: label })}
        value={value}
        onChange={(event) => choose(event.target.value)}
      />
      <div className="option-text">
        <label htmlFor={id}>{label}</label>
        <span id={`${id}-note`} className={refused ? "field-problem" : "hint"} role={refused ? "alert" : undefined}>
          {refused ? t("ui-look-colour-refused") : help}
        </span>
      </div>
      <input
        id={id}
        className="input"
        dir="ltr"
        autoComplete="off"
        spellCheck={false}
        aria-invalid={refused}
        aria-describedby={`${id}-note`}
        value={typed ?? value}
        onChange={(event) => type(event.target.value)}
        onBlur={finish}
        onKeyDown={(event) => event.key === "Enter" && finish()}
      />
      <Reset what={label} shown={isOwn} onReset={() => choose(undefined)} />
    </div>
  );
}
