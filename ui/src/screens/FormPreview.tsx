import type { ReactElement, ReactNode } from "react";
import type { CatalogueObject, ObjectType } from "../api/generated";
import { Sections } from "../editor/Sections";
import { EditorContext } from "../editor/useEditor";
import { useScratch } from "../editor/useScratch";
import { defaultsOf } from "../model/definitions";
import { presented } from "../model/presented";
import "../editor/editor.css";
import "../editor/side.css";

interface Props {
  type: ObjectType;
  /** Fills the form, in place of the defaults. */
  sample?: CatalogueObject;
  /** In place of the form, anything else that belongs in an editor. */
  children?: ReactNode;
}

function Rehearsal({ type, sample, children }: Props): ReactElement {
  const editor = useScratch(presented(type), sample ?? { data: defaultsOf(type.fields), links: {}, translations: {} });
  return (
    <EditorContext value={editor}>
      <div className="form-preview">{children ?? <Sections />}</div>
    </EditorContext>
  );
}

/** The real form of a type that need not exist yet. What is typed into it is thrown away. */
export function FormPreview(props: Props): ReactElement {
  const { type, sample } = props;
  return <Rehearsal key={JSON.stringify([type.name, defaultsOf(type.fields), sample?.revision_id])} {...props} />;
}
