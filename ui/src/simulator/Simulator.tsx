import { type ReactElement, useState } from "react";
import type { RuleKind, Unsaved } from "../api/generated";
import { Bench } from "./Bench";
import type { Inputs } from "./inputs";

const FIRST_TAB: Partial<Record<RuleKind, string>> = { event: "event", governance: "change" };

interface Props {
  /** The rule or offering that is being typed. It stands in for the saved one. */
  unsaved?: Unsaved;
  kind?: RuleKind;
  trigger?: string;
  /** The ids of those to start the basket with. */
  offerings?: string[];
}

/** The simulator inside another screen, whose address it leaves alone. */
export function Simulator({ unsaved, kind, trigger, offerings = [] }: Props): ReactElement {
  const [tab, setTab] = useState((kind && FIRST_TAB[kind]) ?? null);
  const start: Partial<Inputs> = {
    // What is being written often concerns other drafts.
    ...(unsaved && { drafts: true }),
    ...(trigger && { trigger }),
    ...(offerings.length > 0 && { basket: offerings.map((id) => ({ id })) }),
  };
  return <Bench tab={tab} onTab={setTab} start={start} unsaved={unsaved} />;
}
