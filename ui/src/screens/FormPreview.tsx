import { type ReactElement, type ReactNode, useState } from "react";
import type { CatalogueObject, Completeness, ObjectType } from "../api/generated";
import { EditBuffer } from "../editor/EditBuffer";
import { placeOf, valueAt } from "../editor/edits";
import { Sections } from "../editor/Sections";
import { type Editor, EditorContext } from "../editor/useEditor";
import { useStore } from "../lib/store";
import { defaultsOf } from "../model/definitions";
import { presented } from "../model/presented";
import "../editor/editor.css";
import "../editor/side.css";

const COMPLETE: Completeness = { items: [], parts: [], rules: [], percent: 100 };

function blank(type: ObjectType, sample: CatalogueObject | undefined): CatalogueObject {
  const unset = { id: "", origin: "", revision_id: "", created_at: "", created_by: "", updated_at: "", updated_by: "" };
  const content = sample ?? { data: defaultsOf(type.fields), links: {}, translations: {} };
  return { ...content, ...unset, type: type.name, version: "1.0", revision: 0, state: "in_progress" };
}

interface Props {
  type: ObjectType;
  /** Fills the form, in place of the defaults. */
  sample?: CatalogueObject;
  /** In place of the form, anything else that belongs in an editor. */
  children?: ReactNode;
}

function Rehearsal({ type, sample, children }: Props): ReactElement {
  const [buffer] = useState(() => EditBuffer.scratch(blank(type, sample)));
  const state = useStore(buffer.state);
  const { object, edits } = state;
  const typeView = presented(type);
  const editor: Editor = {
    ...state,
    view: { object, editing: "in_place", completeness: COMPLETE, actions: [], notices: [], versions: [], used_by: 0 },
    typeView,
    buffer,
    rehearsal: true,
    dirty: false,
    saving: false,
    failure: null,
    dismissFailure: () => undefined,
    problems: [],
    unfinished: false,
    completeness: COMPLETE,
    settled: { type: type.name },
    value: <T,>(slot: string) => valueAt(object, edits, slot) as T | null,
    canEdit: (slot) => !typeView.read_only_fields.includes(placeOf(slot).name),
    save: async () => null,
  };
  return (
    <EditorContext value={editor}>
      <div className="form-preview">{children ?? <Sections />}</div>
    </EditorContext>
  );
}

/** The real form of a type that need not exist yet. What is typed into it is thrown away. */
export function FormPreview(props: Props): ReactElement {
  const { type, sample } = props;
  // What was typed for one kind of field means nothing to another.
  const shape = type.fields.map((field) => [
    field.name,
    field.kind,
    field.default,
    field.fields?.map(({ kind }) => kind),
  ]);
  return <Rehearsal key={JSON.stringify([type.name, shape, sample?.revision_id])} {...props} />;
}
