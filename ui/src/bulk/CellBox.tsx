import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useEffect, useRef } from "react";
import { useLocale } from "react-aria-components";
import { readClipboard } from "./cells";

interface Props {
  label: string;
  text: string;
  readOnly: boolean;
  onText: (text: string) => void;
  /** Takes back what was typed. */
  onReset: () => void;
  onRow: (step: number) => void;
  /** False where there is no further column. */
  onColumn: (step: number) => boolean;
  onBlock: (block: string[][]) => void;
}

/** The cell that has the cursor. It is a real input, so that typing, composing and pasting work as they do anywhere. */
export function CellBox({ label, text, readOnly, onText, onReset, onRow, onColumn, onBlock }: Props): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  const forward = useLocale().direction === "rtl" ? "ArrowLeft" : "ArrowRight";
  useEffect(() => {
    // New rows arrive while a search is being typed.
    if (document.activeElement?.matches("input, select, [role=spinbutton]")) return;
    box.current?.focus({ preventScroll: true });
    box.current?.select();
  }, []);

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, shiftKey, nativeEvent, currentTarget } = event;
    if (nativeEvent.isComposing) return;
    const [isWhole, step] = [
      currentTarget.selectionStart === 0 && currentTarget.selectionEnd === text.length,
      shiftKey ? -1 : 1,
    ];
    const rows: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Enter: step };
    if (key in rows) onRow(rows[key] ?? 0);
    else if (key === "Escape") onReset();
    else if (key === "F2") currentTarget.setSelectionRange(text.length, text.length);
    else if (isWhole && !shiftKey && /^Arrow(Left|Right)$/.test(key)) onColumn(key === forward ? 1 : -1);
    else if (key !== "Tab" || !onColumn(step)) return;
    event.preventDefault();
    // At the edge of the list the cursor stays, and what is typed next must still replace the text.
    if (key !== "F2") queueMicrotask(() => currentTarget.select());
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData("text/plain");
    if (!/[\t\r\n]/.test(pasted)) return;
    event.preventDefault();
    onBlock(readClipboard(pasted));
  };
  return (
    <input
      ref={box}
      className="cell-box"
      aria-label={label}
      autoComplete="off"
      dir="auto"
      readOnly={readOnly}
      value={text}
      onChange={(event) => onText(event.target.value)}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
