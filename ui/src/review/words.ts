export interface TextChange {
  start: string;
  removed: string;
  added: string;
  end: string;
}

/** Narrows a change of prose to the words between what both texts begin and end with. */
export function changedWords(before: string, after: string): TextChange {
  const [old, next] = [before.split(/(\s+)/), after.split(/(\s+)/)];
  const shortest = Math.min(old.length, next.length);
  let head = 0;
  while (head < shortest && old[head] === next[head]) head++;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return {
    start: old.slice(0, head).join(""),
    removed: old.slice(head, old.length - tail).join(""),
    added: next.slice(head, next.length - tail).join(""),
    end: old.slice(old.length - tail).join(""),
  };
}

export interface Line {
  text: string;
  change?: "removed" | "added";
}

/** Both texts as one list of lines. A line that moved is removed and added, since the order of rows matters. */
export function changedLines(before: string, after: string): Line[] {
  const [old, lines]: [string[], Line[]] = [before.split("\n"), []];
  let [next, added]: [number, Line[]] = [0, []];
  const catchUp = (until: number): void => {
    lines.push(...old.slice(next, until).map((text): Line => ({ text, change: "removed" })), ...added);
    [next, added] = [until + 1, []];
  };
  for (const text of after.split("\n")) {
    const at = old.indexOf(text, next);
    if (at < 0) {
      added.push({ text, change: "added" });
    } else {
      catchUp(at);
      lines.push({ text });
    }
  }
  catchUp(old.length);
  return lines;
}
