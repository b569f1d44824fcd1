import { Lock } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Action, Permitted, State, Transition } from "../api/generated";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { StateBadge } from "../kit/badges";
import { Check, FieldProblems, Select } from "../kit/inputs";
import { roleLabel, withItem } from "./roles";
import { canMove, matrixOf } from "./summary";
import { changeRow, rowOf, whyRoleStays, withAction, withRole } from "./transitions";

interface Props {
  draft: Draft;
  permitted: Permitted;
}

function Locked({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="hint locked">
      <Lock />
      {children}
    </p>
  );
}

function Origins({ draft, permitted, row }: Props & { row: Transition }): ReactElement {
  const { t, list } = useFormat();
  const { action, always_from, also_from } = permitted;
  const isLast = (state: State): boolean => row.from.length === 1 && row.from[0] === state;
  const change = (state: State, on: boolean): void => {
    const from = withItem(row.from, state, on, rowOf(draft.view.definition.lifecycle, action)?.from);
    draft.change({ lifecycle: changeRow(draft.definition.lifecycle, action, { from }) });
  };
  return (
    <fieldset>
      <legend className="field-label">{t("ui-flow-from")}</legend>
      <div className="check-group">
        {[...always_from, ...also_from].map((state) => (
          <Check
            key={state}
            checked={row.from.includes(state)}
            disabled={always_from.includes(state) || isLast(state)}
            onChange={(on) => change(state, on)}
          >
            {t(`state-${state}`)}
          </Check>
        ))}
      </div>
      {always_from.length > 0 && (
        <Locked>{t("ui-flow-always-from", { states: list(always_from.map((state) => t(`state-${state}`))) })}</Locked>
      )}
      {also_from.some(isLast) && <Locked>{t("ui-flow-last-state")}</Locked>}
    </fieldset>
  );
}

function Takers({ draft, row }: { draft: Draft; row: Transition }): ReactElement {
  const format = useFormat();
  const { t, list } = format;
  const { definition, view } = draft;
  const lockOf = (role: string): string | undefined => whyRoleStays(format, definition, row.action, role);
  const idle = definition.roles
    .filter((role) => row.roles.includes(role.name) && !canMove(definition, matrixOf(definition, role), row))
    .map(({ name }) => roleLabel(t, definition, name));
  const change = (role: string, on: boolean): void =>
    draft.change({ lifecycle: withRole(definition.lifecycle, view.definition.lifecycle, row.action, role, on) });
  return (
    <fieldset>
      <legend className="field-label">{t("ui-flow-roles")}</legend>
      <div className="check-group">
        {definition.roles.map(({ name }) => (
          <Check
            key={name}
            checked={row.roles.includes(name)}
            disabled={lockOf(name) !== undefined}
            onChange={(on) => change(name, on)}
          >
            {roleLabel(t, definition, name)}
          </Check>
        ))}
      </div>
      {row.roles.map((role) => {
        const why = lockOf(role);
        return why && <Locked key={role}>{t("ui-flow-locked", { role: roleLabel(t, definition, role), why })}</Locked>;
      })}
      {idle.length > 0 && <p className="hint idle">{t("ui-flow-idle", { roles: list(idle) })}</p>}
    </fieldset>
  );
}

export function ActionEditor({ draft, permitted, onSelect }: Props & { onSelect: (to: Action) => void }): ReactElement {
  const { t } = useFormat();
  const { definition, view } = draft;
  const { lifecycle, settings } = definition;
  const { action, to, always_from, by_system } = permitted;
  const row = rowOf(lifecycle, action);
  const isForLinks = action === "validate" && settings.strict_links;
  const options = view.permitted.map((other) => {
    const name = t(`action-${other.action}`);
    const label = rowOf(lifecycle, other.action) ? name : t("ui-flow-left-out", { action: name });
    return { value: other.action, label };
  });
  const offer = (on: boolean): void =>
    draft.change({
      lifecycle: on
        ? withAction(lifecycle, view.definition.lifecycle, permitted)
        : lifecycle.filter((other) => other !== row),
    });
  return (
    <section className="card flow-action" aria-label={t("ui-flow-selected")}>
      <div className="flow-action-head row wrap">
        <Select aria-label={t("ui-flow-action")} value={action} options={options} onChange={onSelect} />
        <span className="row hint">
          {t("ui-flow-to")} <StateBadge state={to} />
        </span>
        <Check
          look="switch"
          checked={row !== undefined}
          disabled={row && (always_from.length > 0 || isForLinks)}
          onChange={offer}
        >
          {t("ui-flow-exists")}
        </Check>
        {row && !by_system && (
          <Check
            look="switch"
            checked={row.needs_comment}
            onChange={(needs_comment) => draft.change({ lifecycle: changeRow(lifecycle, action, { needs_comment }) })}
          >
            {t("ui-flow-needs-reason")}
          </Check>
        )}
      </div>
      <div className="flow-action-body">
        {row && <Origins draft={draft} permitted={permitted} row={row} />}
        {row && !by_system && <Takers draft={draft} row={row} />}
        {!row && <p className="muted">{t("ui-flow-absent")}</p>}
        {by_system && <Locked>{t(`ui-flow-system-${action}`)}</Locked>}
        {isForLinks && <Locked>{t("ui-flow-strict-links")}</Locked>}
        <FieldProblems problems={problemsAt(draft, `lifecycle.${action}`)} />
      </div>
    </section>
  );
}
