export interface Mentions<T> {
  /** The message in pieces: its own words, and the objects that it names. */
  pieces: (string | T)[];
  unnamed: T[];
}

// French has a space inside its quotation marks, and Arabic may have a mark that isolates the name.
const OPENING = "[“„«「][\u202F\u00A0\u2068]?";
const CLOSING = "[\u202F\u00A0\u2069]?[”“»」]";

/** Finds each object's name in a message, where the core has put it in quotation marks. */
export function findMentions<T extends { name: string }>(message: string, objects: T[]): Mentions<T> {
  const pieces: (string | T)[] = [message];
  const unnamed: T[] = [];
  for (const object of objects) {
    const quoted = new RegExp(`(?<=${OPENING})${object.name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?=${CLOSING})`);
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
