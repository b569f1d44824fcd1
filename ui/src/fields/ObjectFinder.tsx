import { keepPreviousData } from "@tanstack/react-query";
import { Check, Plus } from "lucide-react";
import { type ReactElement, type ReactNode, useContext, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { CatalogueObject, Link, State } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { askedFields, NewObjectDialog } from "../editor/CreateDialog";
import { EditorContext } from "../editor/useEditor";
import { useT } from "../i18n/I18n";
import { StateBadge, TypeIcon } from "../kit/badges";
import { Finder, type Finding } from "../kit/Finder";
import { folded } from "../lib/text";
import { useDebounced } from "../lib/useDebounced";
import { anyOf } from "../list/filters";
import { keyOf } from "../model/definitions";
import { nameOf } from "../model/values";

/** Objects in these states are at the end of their life, so they are not offered for new links. */
export const ENDED: State[] = ["cancelled", "retired", "expired", "archived"];

interface Props {
  link: Link;
  isChosen: (object: CatalogueObject) => boolean;
  onPick: (object: CatalogueObject) => void;
  /** The object that will hold the link. */
  except?: string;
}

interface FinderProps extends Props {
  /** With this, what is not found can be created. It is called where a name is not enough for that. */
  onNeedsMore?: (name: string) => void;
  /** Stands at the end of an object's line. */
  aside?: (id: string) => ReactNode;
}

export function ObjectFinder({ link, isChosen, onPick, except, onNeedsMore, aside }: FinderProps): ReactElement {
  const t = useT();
  const view = findType(useSession(), link.target);
  const [text, setText] = useState("");
  const name = text.trim();
  const asked = useDebounced(name, 100);
  const linking = except !== undefined;
  const living = view?.visible_states.filter((state) => !ENDED.includes(state)) ?? [];
  const query = useApi(
    "object.query",
    {
      type: link.target,
      text: asked || undefined,
      where: (linking && anyOf("state", living)) || undefined,
      all_versions: link.kind === "part" && linking,
      sort: "name",
      limit: 30,
      total: false,
    },
    { placeholderData: keepPreviousData, enabled: view !== undefined },
  );
  const create = useCommand("object.create", onPick);

  const exactness = (object: CatalogueObject): number => Number(folded(nameOf(object)) === folded(name));
  const findings: Finding[] = (query.data?.items ?? [])
    .filter(({ id }) => id !== except)
    .sort((left, right) => exactness(right) - exactness(left))
    .map((object) => ({
      key: keyOf(object),
      run: () => onPick(object),
      content: (
        <>
          {isChosen(object) ? (
            <Check className="accent" aria-label={t("ui-chosen")} />
          ) : (
            <TypeIcon type={object.type} />
          )}
          <span className="truncate" dir="auto">
            {nameOf(object)}
          </span>
          <span className="hint push">{link.kind === "part" && object.version}</span>
          <StateBadge state={object.state} />
          {aside?.(object.id)}
        </>
      ),
    }));
  const creates = onNeedsMore !== undefined && view?.can_create === true;
  if (creates && name) {
    findings.push({
      key: "create",
      run(): void {
        if (askedFields(view).length > 0) onNeedsMore(name);
        else if (!create.isPending) create.mutate({ type: link.target, data: { name } });
      },
      content: (
        <>
          <Plus className="accent" />
          <span className="truncate">{t("ui-create-named", { type: t(view.definition.label), name })}</span>
        </>
      ),
    });
  }
  return (
    <Finder
      label={t(creates ? "ui-find-or-create" : "ui-search")}
      text={text}
      onText={setText}
      findings={findings}
      busy={asked !== name || query.isFetching}
      error={create.error ?? query.error}
    />
  );
}

/** An `ObjectFinder` that opens from the button given as its child, and closes on a choice. */
export function ObjectPicker({ children, onPick, ...props }: Props & { children: ReactNode }): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(false);
  const [creating, setCreating] = useState<string | null>(null);
  const view = findType(useSession(), props.link.target);
  const rehearsal = useContext(EditorContext)?.rehearsal;
  const pick = (object: CatalogueObject): void => {
    setOpen(false);
    setCreating(null);
    onPick(object);
  };
  const askForMore = (name: string): void => {
    setOpen(false);
    setCreating(name);
  };
  return (
    <>
      <DialogTrigger isOpen={open} onOpenChange={setOpen}>
        {children}
        <Popover className="popover" placement="bottom start" aria-label={t(props.link.label)}>
          <ObjectFinder {...props} onPick={pick} onNeedsMore={rehearsal ? undefined : askForMore} />
        </Popover>
      </DialogTrigger>
      {view && creating !== null && (
        <NewObjectDialog view={view} name={creating} onCreated={pick} onClose={() => setCreating(null)} />
      )}
    </>
  );
}
