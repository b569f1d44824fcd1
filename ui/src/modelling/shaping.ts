import type { ObjectType } from "../api/generated";
import { paths } from "../app/router";
import type { Draft } from "../configuration/useDraft";
import { put } from "./edits";
import { named } from "./members";

/** One type of a draft, as the parts of the editor get it. */
export interface Shaping {
  draft: Draft;
  type: ObjectType;
  /** Undefined for a type that the draft adds. */
  inForce: ObjectType | undefined;
  change(type: ObjectType): void;
}

export function shapingOf(draft: Draft, type: ObjectType): Shaping {
  return {
    draft,
    type,
    inForce: named(draft.view.definition.types, type.name),
    change: (next) => draft.change({ types: put(draft.definition.types, type.name, next) }),
  };
}

/** The address of a type in the editor, or of the diagram. */
export function modelPath(type?: string): string {
  return `${paths.settings}?tab=model${type ? `&type=${type}` : ""}`;
}
