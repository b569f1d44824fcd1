import { FoldHorizontal, TextCursorInput, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Link } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { MenuItem } from "../kit/Menu";
import { withLink, withLinkRestored, withRemoved } from "./edits";
import { FoldDialog } from "./FoldDialog";
import { LinkDialog } from "./LinkDialog";
import { countOf, isLinkable, memberLock, named, originOf, takenIn } from "./members";
import { RenameDialog } from "./RenameDialog";
import { Card, RemovedRow, Row, statusOf } from "./rows";
import { modelPath, type Shaping } from "./shaping";

/** Its kind and cardinality. */
export function linkFacts(t: Translate, link: Link): string[] {
  const exclusive = link.exclusive ? [t("ui-model-exclusive")] : [];
  return [t(`ui-model-link-${link.kind}`), t(`ui-model-count-${countOf(link)}`), ...exclusive];
}

type Dialog = "edit" | "rename" | "fold";

function LinkRow(props: { shaping: Shaping; link: Link; onOpen: (dialog: Dialog) => void }): ReactElement {
  const { shaping, link, onOpen } = props;
  const { draft, type, inForce, change } = shaping;
  const t = useT();
  const [origin, lock] = [originOf(inForce?.links, link), memberLock(draft.view, type.name, link.name)];
  const source = named(inForce?.fields, link.was);
  const canFold = origin !== undefined && isLinkable(type);
  // Its hint names the field, and cannot name its former key too.
  const isBusy = origin !== undefined && source !== undefined;
  const menu = (
    <>
      {!lock && (
        <MenuItem
          icon={TextCursorInput}
          label={t("ui-model-rename")}
          isDisabled={isBusy}
          description={isBusy ? t("ui-model-apply-first") : undefined}
          onAction={() => onOpen("rename")}
        />
      )}
      {canFold && <MenuItem icon={FoldHorizontal} label={t("ui-model-fold")} onAction={() => onOpen("fold")} />}
      {!lock && (
        <MenuItem
          danger
          icon={Trash2}
          label={t("ui-model-remove")}
          onAction={() => change(withLink(type, link.name))}
        />
      )}
    </>
  );
  return (
    <Row
      name={t(link.label)}
      facts={[
        t(named(draft.definition.types, link.target)?.label ?? link.target),
        ...linkFacts(t, link),
        origin && origin.name !== link.name && t("ui-model-renamed", { key: origin.name }),
        source && t("ui-model-filled-from", { name: t(source.label) }),
      ]}
      status={inForce && statusOf(link, origin)}
      lock={lock}
      problems={problemsAt(draft, `types.${type.name}.links.${link.name}`)}
      menu={(canFold || !lock) && menu}
      onOpen={() => onOpen("edit")}
    />
  );
}

export function Links({ shaping }: { shaping: Shaping }): ReactElement {
  const { draft, type, inForce, change } = shaping;
  const t = useT();
  const [open, setOpen] = useState<{ dialog: Dialog; name?: string }>();
  const close = (): void => setOpen(undefined);
  const { types } = draft.definition;
  const link = named(type.links, open?.name);
  const origin = link && originOf(inForce?.links, link);
  const rows = withRemoved(type.links, inForce?.links);
  const incoming = types.filter((other) => other !== type && other.links.some(({ target }) => target === type.name));
  const isOpenToLinks = isLinkable(type);
  return (
    <Card
      title={t("ui-model-links")}
      add={t("ui-model-link-add")}
      onAdd={isOpenToLinks ? () => setOpen({ dialog: "edit" }) : undefined}
    >
      <ul>
        {rows.map((one) =>
          type.links.includes(one) ? (
            <LinkRow
              key={originOf(inForce?.links, one)?.name ?? one.name}
              shaping={shaping}
              link={one}
              onOpen={(dialog) => setOpen({ dialog, name: one.name })}
            />
          ) : (
            <RemovedRow
              key={one.name}
              name={t(one.label)}
              fate={type.fields.some(({ was }) => was?.startsWith(`${one.name}.`)) ? t("ui-model-folded") : undefined}
              onRestore={inForce && named(types, one.target) && (() => change(withLinkRestored(type, inForce, one)))}
            />
          ),
        )}
      </ul>
      {(!isOpenToLinks || rows.length === 0) && (
        <p className="card-row muted">{t(isOpenToLinks ? "ui-model-links-none" : "ui-model-links-fixed")}</p>
      )}
      {incoming.length > 0 && (
        <div className="card-row wrap model-incoming">
          <span className="muted">{t("ui-model-links-incoming")}</span>
          {incoming.map(({ name, label }) => (
            <a key={name} className="link" href={modelPath(name)}>
              {t(label)}
            </a>
          ))}
        </div>
      )}
      {open?.dialog === "edit" && <LinkDialog shaping={shaping} link={link} onClose={close} />}
      {open?.dialog === "rename" && link && (
        <RenameDialog
          member={link}
          origin={origin}
          siblings={[...type.fields, ...type.links]}
          taken={takenIn(type, inForce, [link.name, origin?.name])}
          onSave={(next) => change(withLink(type, link.name, next))}
          onClose={close}
        />
      )}
      {open?.dialog === "fold" && link && origin && inForce && (
        <FoldDialog shaping={shaping} inForce={inForce} link={link} origin={origin} onClose={close} />
      )}
    </Card>
  );
}
