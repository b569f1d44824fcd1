import { useState } from "react";
import type { CatalogueObject, Completeness, Problem, TypeView } from "../api/generated";
import { useStore } from "../lib/store";
import { EditBuffer } from "./EditBuffer";
import { type Content, placeOf } from "./edits";
import { shownValue } from "./strays";
import type { Editor } from "./useEditor";

const COMPLETE: Completeness = { items: [], parts: [], rules: [], percent: 100 };

function blank(type: string, content: Content): CatalogueObject {
  const unset = { id: "", origin: "", revision_id: "", created_at: "", created_by: "", updated_at: "", updated_by: "" };
  return { ...content, ...unset, type, version: "1.0", revision: 0, state: "in_progress" };
}

/** An editor for an object that does not exist, so that the real controls can be used. It never saves. */
export function useScratch(typeView: TypeView, start: Content, problems: Problem[] = []): Editor {
  const type = typeView.definition.name;
  const [buffer] = useState(() => EditBuffer.scratch(blank(type, start)));
  const state = useStore(buffer.state);
  const { object, edits } = state;
  return {
    ...state,
    view: {
      object,
      editing: "in_place",
      completeness: COMPLETE,
      actions: [],
      notices: [],
      releases: [],
      versions: [],
      used_by: 0,
    },
    typeView,
    buffer,
    rehearsal: true,
    dirty: false,
    saving: false,
    failure: null,
    dismissFailure: () => undefined,
    problems,
    strays: [],
    unfinished: false,
    completeness: COMPLETE,
    settled: { type },
    value: <T>(slot: string) => shownValue(typeView, object, edits, slot) as T | null,
    canEdit: (slot) => !typeView.read_only_fields.includes(placeOf(slot).name),
    save: async () => null,
  };
}
