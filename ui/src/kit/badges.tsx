import type { LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { CatalogueObject, ReleaseState, State, Summary, TypeView } from "../api/generated";
import { paths } from "../app/router";
import { findType, isWorkbench, useSession, useTypeLabel } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { firstRecord } from "../model/values";
import type { Tone } from "./Feedback";
import { ICONS, iconNamed } from "./icons";
import { initials } from "./initials";

const STATE_TONES: Partial<Record<State | ReleaseState, Tone>> = {
  scheduled: "info",
  pending_approval: "warn",
  approved: "info",
  validate_for_launch: "info",
  active: "good",
  rejected: "bad",
  suspended: "bad",
};

export { ICONS, iconNamed };

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

export function StateBadge({ state }: { state: State | ReleaseState }): ReactElement {
  const t = useT();
  return (
    <span className="badge state" data-tone={STATE_TONES[state]}>
      {t(`state-${state}`)}
    </span>
  );
}

export function iconOf(view: TypeView | undefined): LucideIcon {
  return iconNamed(view?.definition.screen.icon);
}

export function TypeIcon({ type }: { type: string }): ReactElement {
  const Icon = iconOf(findType(useSession(), type));
  return <Icon className="muted" />;
}

/** An object in one line: its icon, name, type and version. */
export function ObjectLabel({ object, plain }: { object: Summary; plain?: boolean }): ReactElement {
  const typeLabel = useTypeLabel();
  const hasVersions = !isWorkbench(useSession(), object.type);
  return (
    <span className="object-label">
      <TypeIcon type={object.type} />
      {plain ? (
        <span className="strong truncate" dir="auto">
          {object.name}
        </span>
      ) : (
        <a className="strong truncate quiet-link" dir="auto" href={paths.object(object)}>
          {object.name}
        </a>
      )}
      <span className="muted nowrap">
        {typeLabel(object.type)} {hasVersions && object.version}
      </span>
    </span>
  );
}

/** Stands beside a name, to tell objects of one name apart. */
export function Distinction({ object }: { object: CatalogueObject }): ReactElement | null {
  const record = firstRecord(useFormat(), findType(useSession(), object.type)?.definition, object.data);
  return record ? (
    <span className="hint truncate" dir="auto" title={record[0]}>
      {record[1]}
    </span>
  ) : null;
}

export function Avatar({ name }: { name: string }): ReactElement {
  return (
    <span className="avatar" aria-hidden="true">
      {initials(name)}
    </span>
  );
}
