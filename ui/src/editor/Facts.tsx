import type { ReactElement, ReactNode } from "react";
import type { Note } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { useEditor } from "./useEditor";

export function Pairs({ pairs }: { pairs: [string, ReactNode][] }): ReactElement | null {
  if (pairs.length === 0) return null;
  return (
    <dl className="pairs">
      {pairs.map(([name, value], index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: names repeat while they are typed
        <div key={index}>
          <dt>
            <bdi>{name}</bdi>
          </dt>
          <dd>{typeof value === "string" ? <bdi>{value}</bdi> : value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Deed({ note }: { note: Note }): ReactElement {
  return (
    <>
      <bdi>{usePersonName()(note.by)}</bdi> · <span className="nowrap">{useFormat().ago(note.at)}</span>
    </>
  );
}

/** Who did what to this version, and when. */
export function Facts(): ReactElement | null {
  const { t } = useFormat();
  const { object, typeView } = useEditor();
  if (!typeView.can_see_history) return null;
  const notes: [string, Note | null | undefined][] = [
    ["event-create", { by: object.created_by, at: object.created_at }],
    ["field-updated_at", { by: object.updated_by, at: object.updated_at }],
    ["event-submit", object.submitted],
    ["event-approve", object.approved],
  ];
  return (
    <div className="facts hint">
      <Pairs pairs={notes.flatMap(([label, note]) => (note ? [[t(label), <Deed key={label} note={note} />]] : []))} />
    </div>
  );
}
