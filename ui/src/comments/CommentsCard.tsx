import { MessageSquarePlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import type { CatalogueObject, ObjectType } from "../api/generated";
import { jumpTo } from "../editor/reveal";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import { Menu, MenuItem } from "../kit/Menu";
import { labelOf, membersOf } from "../model/definitions";
import { Comments, useMayComment, useThreads } from "./Comments";
import { Composer, ThreadView } from "./ThreadView";

interface Props {
  object: CatalogueObject;
  type: ObjectType;
}

function Card({ object, type }: Props): ReactElement | null {
  const t = useT();
  const threads = useThreads(object) ?? [];
  const [field, setField] = useState<string>();
  const mayComment = useMayComment(object);
  const open = threads.filter(({ resolved }) => !resolved).length;
  if (threads.length === 0 && !mayComment) return null;
  return (
    <section className="card padded stack tight" aria-label={t("ui-threads")}>
      <div className="row">
        <h2>{t("ui-threads")}</h2>
        {open > 0 && <span className="count">{open}</span>}
        {mayComment && (
          <div className="push">
            <MenuTrigger>
              <IconButton small icon={MessageSquarePlus} label={t("ui-thread-start")} />
              <Menu placement="bottom end">
                {membersOf(type).map((name) => (
                  <MenuItem key={name} label={t(labelOf(type, name))} onAction={() => setField(name)} />
                ))}
              </Menu>
            </MenuTrigger>
          </div>
        )}
      </div>
      {threads.map((thread) => (
        <div key={thread.id}>
          {thread.field && (
            <button type="button" className="checklist-item strong" onClick={() => jumpTo(thread.field ?? "")}>
              <span className="grow">{t(labelOf(type, thread.field))}</span>
            </button>
          )}
          <ThreadView thread={thread} />
        </div>
      ))}
      {field && (
        <>
          <h3>{t(labelOf(type, field))}</h3>
          <Composer target={{ id: object.id, version: object.version, field }} onClose={() => setField(undefined)} />
        </>
      )}
    </section>
  );
}

/** The threads on one version, beside its form. Each leads to its field. */
export function CommentsCard(props: Props): ReactElement {
  return (
    <Comments objects={[props.object]}>
      <Card {...props} />
    </Comments>
  );
}
