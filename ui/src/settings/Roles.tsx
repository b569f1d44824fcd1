import { useLocalization } from "@fluent/react";
import type { ReactElement } from "react";
import { useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";

const SHOWN_HOLDERS = 12;

export function Roles(): ReactElement {
  const { t } = useFormat();
  const { l10n } = useLocalization();
  const { roles, users } = useSession();
  return (
    <div className="sheet medium stack">
      <p className="muted">{t("ui-roles-text")}</p>
      <div className="card clipped">
        <table className="table roomy" aria-label={t("ui-user-roles")}>
          <thead>
            <tr>
              <th>{t("ui-role")}</th>
              <th>{t("ui-role-rights")}</th>
              <th>{t("ui-role-holders")}</th>
            </tr>
          </thead>
          <tbody>
            {roles.map((role) => {
              const names = users.filter((user) => user.roles.includes(role)).map((user) => user.display_name);
              // Roles are configuration, so a tenant may have one that no message describes.
              const about = `ui-role-about-${role}`;
              return (
                <tr key={role}>
                  <th scope="row" className="nowrap">
                    {t(`role-${role}`)}
                  </th>
                  <td>{l10n.getBundle(about) && t(about)}</td>
                  <td className={names.length === 0 ? "muted" : undefined}>
                    {names.slice(0, SHOWN_HOLDERS).join(", ") || t("ui-nobody")}{" "}
                    {names.length > SHOWN_HOLDERS && t("ui-and-more", { count: names.length - SHOWN_HOLDERS })}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
