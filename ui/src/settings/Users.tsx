import { Pencil, UserPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { DelegationDialog } from "../access/DelegationDialog";
import { approvingRoles } from "../access/roles";
import { UserLimits } from "../access/UserLimits";
import { PasswordDialog } from "../account/PasswordDialog";
import type { User } from "../api/generated";
import { overlay } from "../app/commands";
import { useSession } from "../app/session";
import { rolesText } from "../app/UserMenu";
import { useConfiguration } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Avatar, Badge } from "../kit/badges";
import { NeedsServer } from "../sync/NeedsServer";
import { useCutOff } from "../sync/status";
import { UserDialog } from "./UserDialog";

export function Users(): ReactElement {
  const t = useT();
  const session = useSession();
  const [edited, setEdited] = useState<User | null>(null);
  const [rekeyed, setRekeyed] = useState<User | null>(null);
  const [delegating, setDelegating] = useState<User | null>(null);
  const cutOff = useCutOff();
  const definition = useConfiguration().data?.definition;
  const approving = definition ? approvingRoles(definition) : [];
  return (
    <div className="sheet medium stack">
      <NeedsServer />
      <div className="row spread">
        <p className="muted">{t("ui-users-text")}</p>
        <Button variant="primary" icon={UserPlus} isDisabled={cutOff} onPress={() => overlay.set({ kind: "add-user" })}>
          {t("ui-user-add")}
        </Button>
      </div>
      <div className="card clipped">
        <table className="table" aria-label={t("ui-users")}>
          <thead>
            <tr>
              <th>{t("ui-user-display-name")}</th>
              <th>{t("ui-user-name")}</th>
              <th colSpan={2}>{t("ui-user-roles")}</th>
            </tr>
          </thead>
          <tbody>
            {session.users.map((user) => (
              <tr key={user.name}>
                <td>
                  <span className="row strong">
                    <Avatar name={user.display_name} />
                    {user.display_name}
                    {user.name === session.user.name && <Badge>{t("ui-user-you")}</Badge>}
                  </span>
                </td>
                <td className="muted">{user.name}</td>
                <td>
                  {user.roles.length > 0 ? rolesText(t, user) : <Badge tone="bad">{t("ui-user-locked-out")}</Badge>}
                  <UserLimits user={user} />
                </td>
                <td>
                  <span className="row row-end">
                    {(user.delegation || user.roles.some((role) => approving.includes(role))) && (
                      <Button
                        small
                        variant="quiet"
                        isDisabled={cutOff}
                        aria-label={t("ui-delegation-of", { name: user.display_name })}
                        onPress={() => setDelegating(user)}
                      >
                        {t("ui-delegation-start")}
                      </Button>
                    )}
                    <Button
                      small
                      variant="quiet"
                      isDisabled={cutOff}
                      aria-label={t("ui-password-of", { name: user.display_name })}
                      onPress={() => setRekeyed(user)}
                    >
                      {t("ui-password-set")}
                    </Button>
                    <IconButton
                      icon={Pencil}
                      isDisabled={cutOff}
                      small
                      label={t("ui-user-edit", { name: user.display_name })}
                      onPress={() => setEdited(user)}
                    />
                  </span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rekeyed && <PasswordDialog user={rekeyed} onClose={() => setRekeyed(null)} />}
      {delegating && <DelegationDialog user={delegating} onClose={() => setDelegating(null)} />}
      {edited && <UserDialog user={edited} onClose={() => setEdited(null)} />}
    </div>
  );
}
