import { keepPreviousData } from "@tanstack/react-query";
import { Check, Plus } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { CatalogueObject, Link, State } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { StateBadge, TypeIcon } from "../kit/badges";
import { Finder, type Finding } from "../kit/Finder";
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
  /** The object that will hold the link. With it, what is not found can be created. */
  except?: string;
}

export function ObjectFinder({ link, isChosen, onPick, except }: Props): ReactElement {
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
    { placeholderData: keepPreviousData },
  );
  const create = useCommand("object.create", onPick);

  const exactness = (object: CatalogueObject): number => Number(nameOf(object).toLowerCase() === name.toLowerCase());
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
          <span className="truncate">{nameOf(object)}</span>
          <span className="hint push">{link.kind === "part" && object.version}</span>
          <StateBadge state={object.state} />
        </>
      ),
    }));
  const creates = linking && view?.can_create === true;
  if (creates && name) {
    findings.push({
      key: "create",
      run: () => create.isPending || create.mutate({ type: link.target, data: { name } }),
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
  const pick = (object: CatalogueObject): void => {
    setOpen(false);
    onPick(object);
  };
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      {children}
      <Popover className="popover" placement="bottom start" aria-label={t(props.link.label)}>
        <ObjectFinder {...props} onPick={pick} />
      </Popover>
    </DialogTrigger>
  );
}
