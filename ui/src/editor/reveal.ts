/** What a screen keeps off the form still comes into view when it has a problem, or when the user asks for it. */
import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Problem } from "../api/generated";
import { createStore } from "../lib/store";
import { itemOf } from "./edits";

const wanted = createStore("");

/** Scrolls to the field or link that a path lies in, and focuses its first control. */
export function jumpTo(path: string): void {
  flushSync(() => wanted.set(itemOf(path)));
  const item = document.querySelector(`[data-items~="${CSS.escape(itemOf(path))}"]`);
  const control = item?.querySelector<HTMLElement>("input, textarea, select, [role=spinbutton]");
  item?.scrollIntoView({ block: "center" });
  (control ?? item?.querySelector<HTMLElement>("button"))?.focus({ preventScroll: true });
}

/** Once revealed they stay, or a field would vanish with the key that mends it. */
export function useRevealed(problems: Problem[], isShown: (name: string) => boolean): string[] {
  const [revealed, setRevealed] = useState<string[]>([]);
  const [asked, setAsked] = useState<{ name: string } | null>(null);
  useEffect(() => wanted.subscribe(() => setAsked({ name: wanted.get() })), []);
  const needed = [...problems.map(({ path }) => itemOf(path ?? "")), ...(asked ? [asked.name] : [])];
  const added = needed.filter((name) => !revealed.includes(name) && !isShown(name));
  if (added.length > 0) setRevealed([...revealed, ...added]);
  if (asked) setAsked(null);
  return revealed;
}
