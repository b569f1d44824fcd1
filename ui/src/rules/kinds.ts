/** Which parts of a rule each kind has. */
import type { Block, Data, DecisionTable, RuleKind, RuleVocabulary } from "../api/generated";
import { blockOf, keepLines, rootOf } from "./blocks";
import { findFact } from "./facts";
import { effectsIn, tidy, without } from "./outcomes";

export const KINDS: RuleKind[] = ["pricing", "eligibility", "relationship", "recommendation", "governance", "event"];
export const SCOPE_LINKS = ["offerings", "bundles", "products", "categories"];

/** The plain fields that only some kinds read, in the order in which they are shown. */
export const SETTINGS: Record<string, RuleKind[]> = {
  message: ["eligibility", "relationship", "recommendation", "governance"],
  priority: ["pricing", "recommendation", "governance", "event"],
  stacking: ["pricing"],
  stack_group: ["pricing"],
  enforced: ["relationship"],
};

/** All that the rule's form edits. A field that a tenant adds to its section is shown as usual. */
export const RULE_ITEMS = [
  "kind",
  "trigger",
  "when",
  "then",
  "table",
  "otherwise",
  ...SCOPE_LINKS,
  ...Object.keys(SETTINGS),
];

export interface Logic {
  when: Block | null;
  outcomes: Record<"then" | "otherwise", Data | null>;
  table: DecisionTable | null;
}

// Without this line a new governance rule would also act on every edit.
const ON_SUBMISSION: Block = { fact: "operation", op: "is", values: ["submit"] };

/** The edits that make a rule one of another kind. What still fits is kept. */
export function becoming(kind: RuleKind, { facts, outcomes }: RuleVocabulary, logic: Logic): Data {
  const knows = (name: string): boolean => findFact(facts, name) !== undefined;
  const { table } = logic;
  const fits = table?.inputs.every(knows) && table.outputs?.every((key) => outcomes.some((view) => view.key === key));
  const kept = logic.when && keepLines(logic.when, ({ fact }) => knows(fact));
  const root = rootOf(kept);
  const members = root.junction === "all" ? root.members : [blockOf(root)];

  const outcome = (record: Data | null, elsewhere?: string[]): Data | null => {
    if (!record || kind === "eligibility") return null;
    const surplus = kind === "pricing" ? effectsIn(outcomes, Object.keys(record)).slice(1) : [];
    const rest = tidy(outcomes, without(record, ...surplus.map(({ key }) => key)), elsewhere);
    return Object.keys(rest).length > 0 ? rest : null;
  };
  const cleared = [
    ...Object.keys(SETTINGS).filter((name) => !SETTINGS[name]?.includes(kind)),
    ...(kind === "event" ? SCOPE_LINKS.map((name) => `links.${name}`) : ["trigger"]),
  ];
  return {
    ...Object.fromEntries(cleared.map((slot) => [slot, null])),
    kind,
    when: kind === "governance" ? { all: [ON_SUBMISSION, ...members] } : kept,
    then: outcome(logic.outcomes.then, fits ? table?.outputs : []),
    otherwise: outcome(logic.outcomes.otherwise),
    table: fits ? table : null,
  };
}
