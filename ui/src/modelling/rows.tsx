/** The cards and rows that list a type's fields, links and checklist. */
import { Ellipsis, Lock as LockIcon, Plus, Undo2 } from "lucide-react";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { Button as AriaButton, MenuTrigger } from "react-aria-components";
import type { Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Badge } from "../kit/badges";
import { FieldProblems } from "../kit/inputs";
import { Menu } from "../kit/Menu";
import { same } from "../lib/collections";
import type { Lock } from "./members";

/** Removing and restoring replace a row along with the focus in it. The row that takes its place takes the focus. */
function adoptFocus(row: HTMLElement | null): void {
  // Until the menu has closed, the page is inert.
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) row?.querySelector("button")?.focus({ preventScroll: true });
  });
}

export function Card(props: { title: string; add: string; onAdd?: () => void; children: ReactNode }): ReactElement {
  const { title, add, onAdd, children } = props;
  return (
    <section className="card" aria-label={title}>
      <div className="card-head">
        <h3 className="grow">{title}</h3>
        {onAdd && (
          <Button small icon={Plus} onPress={onAdd}>
            {add}
          </Button>
        )}
      </div>
      {children}
    </section>
  );
}

export type Status = "new" | "changed";

export function statusOf(drafted: unknown, inForce: unknown): Status | undefined {
  if (inForce === undefined) return "new";
  return same(drafted, inForce) ? undefined : "changed";
}

export function StatusBadge({ status }: { status: Status | undefined }): ReactNode {
  const t = useT();
  return (
    status && (
      <Badge tone={status === "new" ? "good" : "info"}>
        {t(status === "new" ? "ui-model-new" : "ui-model-changed")}
      </Badge>
    )
  );
}

interface RowProps {
  name: string;
  facts: (string | false | null | undefined)[];
  status?: Status;
  lock?: Lock;
  problems: Problem[];
  /** Its items. */
  menu?: ReactNode;
  onOpen: () => void;
  children?: ReactNode;
}

export function Row({ name, facts, status, lock, problems, menu, onOpen, children }: RowProps): ReactElement {
  const t = useT();
  return (
    <li className="model-item">
      <div className="model-row" ref={adoptFocus}>
        <AriaButton className="model-open" aria-label={t("ui-edit-name", { name })} onPress={onOpen}>
          <bdi className="strong">{name}</bdi>
        </AriaButton>
        <span className="hint grow">
          {facts.filter(Boolean).map((fact, index, all) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a type may be named like a kind of link
            <Fragment key={index}>
              <span className="model-fact">{index + 1 < all.length ? `${fact} ·` : fact}</span>{" "}
            </Fragment>
          ))}
        </span>
        <StatusBadge status={status} />
        {lock && (
          <span
            className="model-lock muted"
            role="img"
            title={t(`ui-model-locked-${lock}`)}
            aria-label={t(`ui-model-locked-${lock}`)}
          >
            <LockIcon />
          </span>
        )}
        {menu && (
          <MenuTrigger>
            <IconButton small icon={Ellipsis} label={t("ui-model-actions", { name })} />
            <Menu placement="bottom end">{menu}</Menu>
          </MenuTrigger>
        )}
      </div>
      <FieldProblems problems={problems} />
      {children}
    </li>
  );
}

export function RemovedRow(props: { name: string; fate?: string; onRestore?: () => void }): ReactElement {
  const { name, fate, onRestore } = props;
  const t = useT();
  return (
    <li className="model-item">
      <div className="model-row model-removed" ref={adoptFocus}>
        <del className="muted" dir="auto">
          {name}
        </del>
        <span className="hint grow">{fate}</span>
        {!fate && <Badge tone="bad">{t("ui-removed")}</Badge>}
        {onRestore && (
          <Button
            small
            variant="quiet"
            icon={Undo2}
            aria-label={t("ui-model-restore-name", { name })}
            onPress={onRestore}
          >
            {t("ui-model-restore")}
          </Button>
        )}
      </div>
    </li>
  );
}
