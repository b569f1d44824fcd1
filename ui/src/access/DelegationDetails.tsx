import type { ReactElement } from "react";
import type { AuditEntry } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { periodText } from "./delegation";

/** What an audit entry says about delegation: in whose place a decision was taken, or to whom a user delegates. */
export function DelegationDetails({ entry: { on_behalf_of, user, at } }: { entry: AuditEntry }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const person = usePersonName();
  const delegation = user?.delegation;
  return (
    <>
      {on_behalf_of && <p className="hint">{t("ui-delegation-in-place-of", { name: person(on_behalf_of) })}</p>}
      {delegation && (
        <p className="hint">
          {t("ui-delegation-to", { name: person(delegation.to) })} {periodText(format, delegation, at.slice(0, 10))}
        </p>
      )}
    </>
  );
}
