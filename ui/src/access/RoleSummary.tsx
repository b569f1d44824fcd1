import type { ReactElement } from "react";
import type { Definition, Role } from "../api/generated";
import { useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { statements } from "./summary";

const SHOWN_HOLDERS = 12;

export function Holders({ role }: { role: string }): ReactElement {
  const { t } = useFormat();
  const names = useSession().users.flatMap((user) => (user.roles.includes(role) ? user.display_name : []));
  return (
    <p className={names.length === 0 ? "muted" : undefined}>
      {names.slice(0, SHOWN_HOLDERS).join(", ") || t("ui-nobody")}{" "}
      {names.length > SHOWN_HOLDERS && t("ui-and-more", { count: names.length - SHOWN_HOLDERS })}
    </p>
  );
}

export function RoleSummary({ definition, role }: { definition: Definition; role: Role }): ReactElement {
  const format = useFormat();
  const all = statements(format, definition, role);
  if (all.length === 0) return <p className="muted">{format.t("ui-access-nothing")}</p>;
  return (
    <dl className="role-summary">
      {all.map(({ title, text, note }) => (
        <div key={[title, text, note].join()}>
          <dt>{title}</dt>
          <dd>
            {text} {note && <p>{note}</p>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
