export interface Mentions<T> {
  /** The message in pieces: its own words, and the objects that it names. */
  pieces: (string | T)[];
  unnamed: T[];
}

/** Finds each object's name in a message, where the core has put it in quotation marks. */
export function findMentions<T extends { name: string }>(message: string, objects: T[]): Mentions<T> {
  const pieces: (string | T)[] = [message];
  const unnamed: T[] = [];
  for (const object of objects) {
    const quoted = new RegExp(`(?<=[“„«])${object.name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?=[”“»])`);
    const at = pieces.findIndex((piece) => typeof piece === "string" && quoted.test(piece));
    const text = pieces[at];
    if (typeof text === "string") {
      const start = text.search(quoted);
      pieces.splice(at, 1, text.slice(0, start), object, text.slice(start + object.name.length));
    } else {
      unnamed.push(object);
    }
  }
  return { pieces, unnamed };
}
