import type { ReactElement } from "react";
import type { User } from "../api/generated";
import { usePersonName, useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { delegationOf, periodText } from "./delegation";
import { boundRoles, lineName, useLines } from "./lines";

/** A user's lines of business and delegation, below their roles. */
export function UserLimits({ user }: { user: User }): ReactElement {
  const format = useFormat();
  const { t, list } = format;
  const person = usePersonName();
  const { data } = useLines();
  const isBound = boundRoles(useSession(), user.roles).length > 0;
  const lines = (user.lines ?? []).map((id) => lineName(t, data, id));
  const delegation = delegationOf(user);
  return (
    <>
      {isBound && data && (
        <p className="hint">{lines.length > 0 ? t("ui-lines-only", { lines: list(lines) }) : t("ui-lines-all")}</p>
      )}
      {delegation && (
        <p className="hint">
          {t("ui-delegation-to", { name: person(delegation.to) })} {periodText(format, delegation)}
        </p>
      )}
    </>
  );
}
