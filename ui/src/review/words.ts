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
