import { ChevronDown, ChevronRight, Plus, Replace, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { CatalogueObject, Link, LinkTarget } from "../api/generated";
import { refresh } from "../api/queries";
import { call } from "../api/transport";
import { findType, useSession, useTypeLabel } from "../app/session";
import { ObjectPicker } from "../fields/ObjectFinder";
import { problemsUnder } from "../fields/problems";
import { useLinked, withTarget } from "../fields/useLinked";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { ErrorBanner } from "../kit/Feedback";
import { FieldProblems } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { partLinks, summarise } from "../model/definitions";
import { nameOf } from "../model/values";
import { useEditor } from "./useEditor";

/** What holds parts: the edited object, whose changes wait in the buffer, or a part, which is saved at once. */
interface Holder {
  object: CatalogueObject;
  depth: number;
  targets(link: Link): LinkTarget[];
  canChange(link: Link): boolean;
  /** `agreed` says that the user already knows of the new versions that this opens. */
  change(link: Link, targets: LinkTarget[], agreed?: boolean): Promise<void>;
  ask(livePart: CatalogueObject): Promise<boolean>;
  onError(error: unknown): void;
}

function AddButtons({ holder, links }: { holder: Holder; links: Link[] }): ReactElement {
  const t = useT();
  const typeLabel = useTypeLabel();
  const session = useSession();
  const nested = holder.depth > 0;
  return (
    <>
      {links
        .filter((link) => holder.canChange(link))
        .map((link) => {
          // Where the type does not tell two links apart, or is yet to be made, the link's own words stand for it.
          const isClear =
            findType(session, link.target) && links.filter(({ target }) => target === link.target).length < 2;
          const type = isClear ? typeLabel(link.target) : t(link.label);
          const targets = holder.targets(link);
          const replaces = link.single && targets.length > 0;
          const words = replaces ? "ui-replace-in" : "ui-add-to";
          return (
            <ObjectPicker
              key={link.name}
              link={link}
              except={holder.object.id}
              isChosen={(other) => targets.some(({ id, version }) => id === other.id && version === other.version)}
              onPick={(part) => holder.change(link, withTarget(link, targets, part)).catch(holder.onError)}
            >
              <Button
                small
                icon={replaces ? Replace : Plus}
                variant={nested ? "quiet" : "secondary"}
                aria-label={nested ? t(words, { type, name: nameOf(holder.object) }) : undefined}
              >
                {nested ? type : t(replaces ? "ui-replace" : "ui-add", { type })}
              </Button>
            </ObjectPicker>
          );
        })}
    </>
  );
}

function Part({ parent, link, part }: { parent: Holder; link: Link; part: CatalogueObject }): ReactElement {
  const t = useT();
  const view = findType(useSession(), part.type);
  const live = part.state === "active";
  // What is live and deep down is rarely what the user came for.
  const [open, setOpen] = useState(parent.depth === 0 || !live);
  const { rehearsal } = useEditor();
  const links = partLinks(view?.definition).filter((inner) => !view?.definition.screen.hidden?.includes(inner.name));
  const name = nameOf(part);
  const removable = parent.canChange(link);
  const holder: Holder = {
    object: part,
    depth: parent.depth + 1,
    onError: parent.onError,
    ask: parent.ask,
    targets: (inner) => part.links[inner.name] ?? [],
    canChange: (inner) =>
      !rehearsal &&
      view?.can_create === true &&
      !view.read_only_fields.includes(inner.name) &&
      removable &&
      (part.state === "in_progress" || live),
    async change(inner, targets, agreed): Promise<void> {
      const { id, version, revision, revision_id } = part;
      if (live && !agreed && !(await parent.ask(part))) return;
      try {
        const saved = await call("object.update", {
          id,
          version,
          revision,
          revision_id,
          links: { [inner.name]: targets },
        });
        if (saved.version === version) return;
        // A live part is never changed: it got a new draft version, which its holder now has to use.
        toast(t("ui-part-new-version", { name, version: saved.version }), "info");
        await parent.change(link, withTarget(link, parent.targets(link), saved), true);
      } finally {
        setOpen(true);
        await refresh();
      }
    },
  };
  const hasParts = links.some((inner) => holder.targets(inner).length > 0);
  const others = parent.targets(link).filter(({ id }) => id !== part.id);

  return (
    <li>
      <div className="tree-row" data-live={live || undefined}>
        {hasParts ? (
          <IconButton
            icon={open ? ChevronDown : ChevronRight}
            small
            label={t(open ? "ui-collapse" : "ui-expand", { name })}
            onPress={() => setOpen(!open)}
          />
        ) : (
          <span className="tree-leaf" />
        )}
        <ObjectLabel object={summarise(part)} />
        <span className="row push">
          <AddButtons holder={holder} links={links} />
          <StateBadge state={part.state} />
          {removable && (
            <IconButton
              icon={X}
              small
              label={t("ui-remove-name", { name })}
              onPress={() => void parent.change(link, others).catch(parent.onError)}
            />
          )}
        </span>
      </div>
      {open && hasParts && <Branch holder={holder} links={links} />}
    </li>
  );
}

function LinkedParts({ holder, link }: { holder: Holder; link: Link }): ReactElement[] {
  const t = useT();
  return useLinked(holder.targets(link), holder.object.linked?.[link.name]).map(({ target, object, failed }) =>
    object ? (
      <Part key={target.id} parent={holder} link={link} part={object} />
    ) : (
      <li key={target.id} className="tree-row muted">
        <span className="tree-leaf" />
        <span className="grow">{t(failed ? "ui-unavailable" : "ui-loading")}</span>
        {failed && holder.canChange(link) && (
          <IconButton
            icon={X}
            small
            label={t("ui-remove-name", { name: t("ui-unavailable") })}
            onPress={() =>
              void holder
                .change(
                  link,
                  holder.targets(link).filter((other) => other !== target),
                )
                .catch(holder.onError)
            }
          />
        )}
      </li>
    ),
  );
}

function Branch({ holder, links }: { holder: Holder; links: Link[] }): ReactElement {
  return (
    <ul className="tree">
      {links.map((link) => (
        <LinkedParts key={link.name} holder={holder} link={link} />
      ))}
    </ul>
  );
}

export function Composition({ links }: { links: Link[] }): ReactElement {
  const t = useT();
  const editor = useEditor();
  const [error, setError] = useState<unknown>(null);
  const [question, setQuestion] = useState<{ part: CatalogueObject; answer: (yes: boolean) => void } | null>(null);
  const answer = (yes: boolean): void => {
    question?.answer(yes);
    setQuestion(null);
  };
  const root: Holder = {
    object: editor.object,
    depth: 0,
    onError: setError,
    ask: (part) => new Promise((answer) => setQuestion({ part, answer })),
    targets: (link) => editor.value<LinkTarget[]>(`links.${link.name}`) ?? [],
    canChange: (link) => editor.canEdit(`links.${link.name}`),
    change: async (link, targets) => editor.buffer.set(`links.${link.name}`, targets),
  };
  const filled = links.some((link) => root.targets(link).length > 0);
  const dismiss = (
    <Button small onPress={() => setError(null)}>
      {t("ui-dismiss")}
    </Button>
  );
  return (
    <div className="stack tight">
      {filled ? (
        <div className="card tree-card">
          <Branch holder={root} links={links} />
        </div>
      ) : (
        <p className="muted">{t("ui-no-parts")}</p>
      )}
      <FieldProblems problems={links.flatMap((link) => problemsUnder(editor.problems, `links.${link.name}`))} />
      <ErrorBanner error={error} actions={dismiss} />
      <div className="row">
        <AddButtons holder={root} links={links} />
      </div>
      {question && (
        <FormDialog
          title={t("ui-live-part-title", { name: nameOf(question.part) })}
          confirm={t("ui-live-part-confirm")}
          focusConfirm
          onConfirm={() => answer(true)}
          onClose={() => answer(false)}
        >
          <p>{t("ui-live-part-text", { version: question.part.version, name: nameOf(editor.object) })}</p>
        </FormDialog>
      )}
    </div>
  );
}
