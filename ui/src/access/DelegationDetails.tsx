import type { ReactElement } from "react";
import type { AuditEntry } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { periodText } from "./delegation";

/** For the audit entry of a changed user: to whom they delegated from then on. */
export function DelegationDetails({ entry: { user, at } }: { entry: AuditEntry }): ReactElement | null {
  const format = useFormat();
  const person = usePersonName();
  const delegation = user?.delegation;
  if (!delegation) return null;
  return (
    <p className="hint">
      {format.t("ui-delegation-to", { name: person(delegation.to) })} {periodText(format, delegation, at.slice(0, 10))}
    </p>
  );
}
