import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useId, useState } from "react";
import { useT } from "../i18n/I18n";
import { ErrorBanner } from "./Feedback";

export interface Finding {
  key: string;
  content: ReactNode;
  run: () => void;
}

interface Props {
  label: string;
  text: string;
  onText: (text: string) => void;
  findings: Finding[];
  /** The findings are still those of an earlier text. */
  busy: boolean;
  error?: unknown;
}

/** A search box over a list, worked with the arrow keys and Enter. */
export function Finder({ label, text, onText, findings, busy, error }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const [position, setPosition] = useState(0);
  const [entered, setEntered] = useState(false);
  const active = Math.min(position, findings.length - 1);

  // Enter waits for the results of what was typed, so a fast typist never gets the wrong one.
  useEffect(() => {
    if (!entered || busy) return;
    setEntered(false);
    findings[active]?.run();
  }, [entered, busy, findings, active]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!["Enter", "ArrowDown", "ArrowUp"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter") {
      setEntered(true);
    } else if (findings.length > 0) {
      const next = (active + (event.key === "ArrowDown" ? 1 : findings.length - 1)) % findings.length;
      setPosition(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: "nearest" });
    }
  };

  return (
    <div className="finder">
      <div className="finder-search">
        <Search className="muted" />
        <input
          // biome-ignore lint/a11y/noAutofocus: the user has just opened this search
          autoFocus
          role="combobox"
          autoComplete="off"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={findings.length > 0}
          aria-controls={id}
          aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
          placeholder={label}
          dir={text ? "auto" : undefined}
          value={text}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            onText(event.target.value);
            setPosition(0);
          }}
        />
      </div>
      <div id={id} role="listbox" aria-label={label} aria-busy={busy} className="menu" hidden={findings.length === 0}>
        {findings.map((finding, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the search box has the focus and the keys
          <div
            key={finding.key}
            id={`${id}-${index}`}
            role="option"
            className="option"
            aria-selected={index === active}
            data-focused={index === active || undefined}
            onPointerMove={() => setPosition(index)}
            onMouseDown={(event) => event.preventDefault()}
            onClick={finding.run}
          >
            {finding.content}
          </div>
        ))}
      </div>
      {findings.length === 0 && !error && <p className="finder-note">{t(busy ? "ui-loading" : "ui-nothing-found")}</p>}
      <ErrorBanner error={error} />
    </div>
  );
}
