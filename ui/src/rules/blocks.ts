/** A condition as the builder holds it. The core turns blocks into an expression and back. */
import type { Block, Cell, FactView } from "../api/generated";

export type Junction = "all" | "any" | "none";
export type Line = Extract<Block, { fact: string }>;

export const JUNCTIONS: Junction[] = ["all", "any", "none"];

export interface Group {
  junction: Junction;
  members: Block[];
}

export function groupOf(block: Block): Group | null {
  const junction = JUNCTIONS.find((name) => name in block);
  return junction ? { junction, members: (block as Record<Junction, Block[]>)[junction] } : null;
}

export function blockOf({ junction, members }: Group): Block {
  return { [junction]: members } as Block;
}

/** The builder always starts with a group, even around a single line. */
export function rootOf(block: Block | null): Group {
  return (block && groupOf(block)) ?? { junction: "all", members: block ? [block] : [] };
}

/** The most usual test of a fact, still without a value. */
export function firstTest(fact: FactView | undefined): Required<Cell> {
  return { op: fact?.operators[0]?.op ?? "is", values: fact?.kind === "boolean" ? ["true"] : [] };
}

/** Without the lines that are not wanted, and without the groups that this leaves empty. */
export function keepLines(block: Block, isWanted: (line: Line) => boolean): Block | null {
  const group = groupOf(block);
  if (!group) return "fact" in block && !isWanted(block) ? null : block;
  const members = group.members.flatMap((member) => keepLines(member, isWanted) ?? []);
  return members.length > 0 ? blockOf({ ...group, members }) : null;
}

/** The text of a condition that is nothing but one piece of code. */
export function soleExpression(block: Block): string | null {
  const { junction, members } = rootOf(block);
  const [first] = members;
  return junction !== "none" && members.length === 1 && first && "expression" in first ? first.expression : null;
}
