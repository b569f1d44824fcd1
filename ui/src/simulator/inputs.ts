/** What the simulator has been given. It is remembered for each user of each catalogue. */
import type { Data, Summary, Unsaved } from "../api/generated";
import { parseObject } from "../lib/store";
import { recordOf } from "./situation";

/** A scenario knows an offering by its code, and everything else by its id. */
export interface Line {
  id?: string;
  code?: string;
  /** To show while the core has not answered for it. */
  name?: string;
  quantity?: string;
}

export interface Inputs {
  drafts: boolean;
  /** The id of the sample customer that the situation came from. */
  customer: string;
  situation: Data;
  basket: Line[];
  trigger: string;
  eventFacts: Data;
  operation: string;
  /** What a catalogue change is made to. */
  subject: Summary | null;
  supposed: Data;
}

export type ChangeInputs = (change: Partial<Inputs>) => void;

/** Web storage outlives versions of the app, so whatever has the wrong shape is dropped. */
export function readInputs(json: string | null): Inputs {
  const saved = recordOf(parseObject(json));
  const text = (value: unknown, otherwise = ""): string => (typeof value === "string" ? value : otherwise);
  const lines = Array.isArray(saved.basket) ? saved.basket.map(recordOf) : [];
  return {
    drafts: saved.drafts === true,
    customer: text(saved.customer),
    situation: recordOf(saved.situation),
    basket: lines.filter(({ id, code }) => text(id ?? code) !== ""),
    trigger: text(saved.trigger),
    eventFacts: recordOf(saved.eventFacts),
    operation: text(saved.operation, "submit"),
    subject: text(recordOf(saved.subject).id) ? (saved.subject as Summary) : null,
    supposed: recordOf(saved.supposed),
  };
}

export function isLineOf(line: Line, offering: Summary): boolean {
  return line.id ? line.id === offering.id : line.code?.toLowerCase() === offering.code.toLowerCase();
}

/** For each line, its place among the answered items. An offering may be in a basket more than once. */
export function matchLines<T extends { offering: Summary }>(lines: Line[], items: T[]): (T | undefined)[] {
  const left = [...items];
  return lines.map((line) => {
    const at = left.findIndex(({ offering }) => isLineOf(line, offering));
    return at < 0 ? undefined : left.splice(at, 1)[0];
  });
}

export interface TabProps {
  inputs: Inputs;
  onChange: ChangeInputs;
  unsaved?: Unsaved;
}
