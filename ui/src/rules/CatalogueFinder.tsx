import { useQueries } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { CatalogueObject } from "../api/generated";
import { apiQuery } from "../api/queries";
import { findType, useSession, useTypeLabel } from "../app/session";
import { ENDED } from "../fields/ObjectFinder";
import { useT } from "../i18n/I18n";
import { StateBadge, TypeIcon } from "../kit/badges";
import { Finder, type Finding } from "../kit/Finder";
import { folded } from "../lib/text";
import { useDebounced } from "../lib/useDebounced";
import { quote } from "../list/filters";
import { codeOf, nameOf } from "../model/values";

const FOUND_OF_EACH_TYPE = 20;

function useReadable(types: string[]): string[] {
  const session = useSession();
  return types.filter((type) => findType(session, type));
}

/** The name of what has this code, or the code itself where the catalogue has no such thing. */
export function useCodeName(types: string[], code: string): string {
  const reads = useQueries({
    queries: useReadable(code ? types : []).map((type) =>
      apiQuery("object.query", { type, where: `code = ${quote(code)}`, limit: 1, total: false }),
    ),
  });
  const object = reads.flatMap(({ data }) => data?.items ?? [])[0];
  return object ? nameOf(object) : code;
}

interface Props {
  types: string[];
  label: string;
  isChosen: (object: CatalogueObject) => boolean;
  onPick: (object: CatalogueObject) => void;
  /** Choices that follow the objects found for a text. */
  more?: (text: string, found: CatalogueObject[]) => Finding[];
}

function CatalogueFinder({ types, isChosen, onPick, more }: Props): ReactElement {
  const t = useT();
  const typeLabel = useTypeLabel();
  const [text, setText] = useState("");
  const root = useRef<HTMLDivElement>(null);
  // Inside a dialog, the dialog takes back the focus that the search box asks for as it is drawn.
  useEffect(() => root.current?.querySelector("input")?.focus(), []);
  const wanted = text.trim();
  const asked = useDebounced(wanted, 100);
  const reads = useQueries({
    queries: useReadable(types).map((type) =>
      apiQuery("object.query", {
        type,
        text: asked || undefined,
        sort: "name",
        limit: FOUND_OF_EACH_TYPE,
        total: false,
      }),
    ),
  });
  const busy = asked !== wanted || reads.some(({ isPending }) => isPending);
  const exactness = (object: CatalogueObject): number =>
    Number([nameOf(object), codeOf(object)].some((word) => folded(word) === folded(wanted)));
  const found = reads
    .flatMap(({ data }) => data?.items ?? [])
    .sort((left, right) => exactness(right) - exactness(left));
  const findings = found.map((object) => ({
    key: object.id,
    run: () => onPick(object),
    content: (
      <>
        {isChosen(object) ? <Check className="accent" aria-label={t("ui-chosen")} /> : <TypeIcon type={object.type} />}
        <span className="truncate">
          <bdi>{nameOf(object)}</bdi>
        </span>
        <span className="hint push">{types.length > 1 && typeLabel(object.type)}</span>
        {ENDED.includes(object.state) && <StateBadge state={object.state} />}
      </>
    ),
  }));
  return (
    <div ref={root}>
      <Finder
        label={t("ui-search")}
        text={text}
        onText={setText}
        findings={[...findings, ...((!busy && more?.(wanted, found)) || [])]}
        busy={busy}
        error={reads.find(({ error }) => error)?.error}
      />
    </div>
  );
}

/** A search over several types of object. It opens from the button given as its child, and closes on a choice. */
export function CataloguePicker({ children, onPick, more, ...props }: Props & { children: ReactNode }): ReactElement {
  const [open, setOpen] = useState(false);
  const closing = (run: () => void): void => {
    setOpen(false);
    run();
  };
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      {children}
      <Popover className="popover" placement="bottom start" aria-label={props.label}>
        <CatalogueFinder
          {...props}
          onPick={(object) => closing(() => onPick(object))}
          more={(text, found) =>
            more?.(text, found).map((extra) => ({ ...extra, run: () => closing(extra.run) })) ?? []
          }
        />
      </Popover>
    </DialogTrigger>
  );
}
