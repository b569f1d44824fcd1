import { Lock, Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Role } from "../api/generated";
import { navigate } from "../app/router";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { FieldProblems } from "../kit/inputs";
import { same } from "../lib/collections";
import { AddRoleDialog } from "./RoleDialogs";
import { Holders, RoleSummary } from "./RoleSummary";
import { ADMIN, type RoleParts, roleLabel } from "./roles";
import { isAsSupplied } from "./summary";

/** The address of a role's page, or with no name that of the list. */
export function rolePath(name?: string): string {
  const [path, search] = location.hash.split("?");
  const params = new URLSearchParams(search);
  if (name) params.set("role", name);
  else params.delete("role");
  return `${path}?${params}`;
}

function allAbout({ roles, lifecycle, workflow }: RoleParts, name: string): unknown[] {
  const actions = lifecycle.flatMap((row) => (row.roles.includes(name) ? row.action : []));
  return [roles.find((role) => role.name === name), actions, workflow.line_roles.includes(name)];
}

export function RoleStatus({ draft, role }: { draft: Draft; role: Role }): ReactElement | null {
  const t = useT();
  const [before, after] = [allAbout(draft.view.definition, role.name), allAbout(draft.definition, role.name)];
  if (role.name === ADMIN) {
    return (
      <Badge>
        <Lock />
        {t("ui-access-fixed")}
      </Badge>
    );
  }
  if (!before[0]) return <Badge tone="good">{t("ui-access-new")}</Badge>;
  return same(before, after) ? null : <Badge tone="info">{t("ui-access-changed")}</Badge>;
}

export function RoleList({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const { definition } = draft;
  const [adding, setAdding] = useState(false);
  return (
    <div className="sheet medium stack">
      <div className="row spread">
        <p className="muted">{t("ui-roles-text")}</p>
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t("ui-access-add")}
        </Button>
      </div>
      <div className="card clipped">
        <table className="table roomy role-list" aria-label={t("ui-user-roles")}>
          <thead>
            <tr>
              <th>{t("ui-role")}</th>
              <th>{t("ui-role-rights")}</th>
              <th>{t("ui-role-holders")}</th>
            </tr>
          </thead>
          <tbody>
            {definition.roles.map((role) => (
              <tr key={role.name}>
                <th scope="row">
                  <span className="row wrap">
                    <a className="link" href={rolePath(role.name)}>
                      {roleLabel(t, definition, role.name)}
                    </a>
                    <RoleStatus draft={draft} role={role} />
                  </span>
                </th>
                <td>
                  {isAsSupplied(definition, role) ? (
                    t(`ui-role-about-${role.name}`)
                  ) : (
                    <RoleSummary definition={definition} role={role} />
                  )}
                  <FieldProblems problems={problemsAt(draft, `roles.${role.name}`)} />
                </td>
                <td>
                  <Holders role={role.name} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {adding && (
        <AddRoleDialog draft={draft} onAdded={(name) => navigate(rolePath(name))} onClose={() => setAdding(false)} />
      )}
    </div>
  );
}
