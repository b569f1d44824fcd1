import type { ReactElement } from "react";
import { useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Banner, ErrorBanner, Loading } from "../kit/Feedback";
import { CheckGroup } from "../kit/inputs";
import { boundRoles, lineName, useLines } from "./lines";

interface Props {
  roles: string[];
  /** As saved. They stay listed even if their line is gone. */
  former: string[];
  value: string[];
  onChange: (lines: string[]) => void;
}

/** A user's lines of business, which matter only with a role that is bound to them. */
export function LinesField({ roles, former, value, onChange }: Props): ReactElement | null {
  const { t, list } = useFormat();
  const { data, error, isLoading } = useLines();
  const bound = boundRoles(useSession(), roles);
  if (bound.length === 0) return null;
  if (isLoading) return <Loading />;
  const ids = [...new Set([...(data?.items ?? []).map(({ id }) => id), ...former])];
  const names = list(bound.map((role) => t(`role-${role}`)));
  return (
    <div className="stack tight">
      <CheckGroup
        label={t("ui-lines")}
        layout="columns"
        options={ids.map((id) => ({ value: id, label: lineName(t, data, id) }))}
        value={value}
        onChange={onChange}
      />
      <ErrorBanner error={error} />
      {data && ids.length === 0 && <p className="muted">{t("ui-lines-none-yet")}</p>}
      <Banner tone={value.length === 0 ? "warn" : "info"}>
        {value.length === 0 ? t("ui-lines-unlimited") : t("ui-lines-limited", { roles: names })}
        {value.length > 0 && bound.length < roles.length && <p>{t("ui-lines-other-roles")}</p>}
      </Banner>
    </div>
  );
}
