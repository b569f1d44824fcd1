import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import type { Power, Transition } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { StateBadge } from "../kit/badges";
import { Check, FieldProblems } from "../kit/inputs";
import { cellOf } from "./matrix";
import type { RoleProps } from "./RolePage";
import { withItem } from "./roles";
import { canMove, matrixOf } from "./summary";
import { whyRoleStays, withRole } from "./transitions";

const POWERS: Power[] = ["administer", "audit"];

export function RoleActions({ draft, role, isFixed }: RoleProps): ReactElement {
  const format = useFormat();
  const { t } = format;
  const { definition, view } = draft;
  const matrix = matrixOf(definition, role);
  const canReview = definition.types.some(({ name }) => cellOf(matrix, name, "history").includes("pending_approval"));
  const caveat = (row: Transition): string | undefined => {
    if (!row.roles.includes(role.name)) return undefined;
    if (!canMove(definition, matrix, row)) return t("ui-access-action-idle");
    return row.action === "approve" && !canReview ? t("ui-access-action-blind") : undefined;
  };
  return (
    <div className="stack tight">
      <p className="hint">{t("ui-access-actions-help")}</p>
      <ul className="card" aria-label={t("ui-access-actions")}>
        {definition.lifecycle
          .filter(({ roles }) => roles.length > 0)
          .map((row) => {
            const { action, from, to, roles } = row;
            const lock = whyRoleStays(format, definition, action, role.name);
            const change = (on: boolean): void =>
              draft.change({
                lifecycle: withRole(definition.lifecycle, view.definition.lifecycle, action, role.name, on),
              });
            return (
              <li key={action} className="card-row role-action">
                <div className="grow">
                  <Check
                    checked={roles.includes(role.name)}
                    disabled={isFixed || lock !== undefined}
                    help={caveat(row) ?? lock}
                    onChange={change}
                  >
                    {t(`action-${action}`)}
                  </Check>
                  <FieldProblems problems={problemsAt(draft, `lifecycle.${action}`)} />
                </div>
                <span className="row hint">
                  {from.map((state) => t(`state-${state}`)).join(" · ")}
                  <ArrowRight className="directional" role="img" aria-label={t("ui-becomes")} />
                  <StateBadge state={to} />
                </span>
              </li>
            );
          })}
      </ul>
    </div>
  );
}

export function RolePowers({ draft, role, former, isFixed, onChange }: RoleProps): ReactElement {
  const { t } = useFormat();
  const { workflow } = draft.definition;
  const bind = (on: boolean): void => {
    const line_roles = withItem(workflow.line_roles, role.name, on, draft.view.definition.workflow.line_roles);
    draft.change({ workflow: { ...workflow, line_roles } });
  };
  return (
    <div className="card padded stack">
      {POWERS.map((power) => (
        <Check
          key={power}
          look="switch"
          checked={role.powers.includes(power)}
          disabled={isFixed}
          help={t(`ui-access-power-${power}-help`)}
          onChange={(on) => onChange({ ...role, powers: withItem(role.powers, power, on, former?.powers) })}
        >
          {t(`ui-access-power-${power}`)}
        </Check>
      ))}
      <Check
        look="switch"
        checked={workflow.line_roles.includes(role.name)}
        disabled={isFixed}
        help={t("ui-access-line-bound-help")}
        onChange={bind}
      >
        {t("ui-access-line-bound")}
      </Check>
    </div>
  );
}
