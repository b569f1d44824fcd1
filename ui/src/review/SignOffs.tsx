import { CircleCheck, Clock } from "lucide-react";
import type { ReactElement } from "react";
import type { SignOff } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { Explanation } from "../kit/Explanation";

interface Props {
  title: string;
  signOffs: SignOff[];
  /** They have been asked, so those that are open are waiting. */
  isAsked?: boolean;
}

/** The people whose approval rules ask for. */
export function SignOffs({ title, signOffs, isAsked }: Props): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  return (
    <section className="card" aria-label={title}>
      <div className="card-head">
        <h3>{title}</h3>
      </div>
      <ul className="ruled">
        {signOffs.map(({ role, user, rule, given }) => (
          <li key={[rule.id, role, user, given?.at].join()} className="card-row">
            {given ? <CircleCheck className="good" /> : <Clock className="muted" />}
            <p className="grow">
              <span className="strong">{role ? t(`role-${role}`) : person(user ?? "")}</span>{" "}
              <span className="hint">
                <Explanation message={t("ui-sign-off-rule", { rule: rule.name })} objects={[rule]} />
              </span>
            </p>
            {given && (
              <Badge tone="good">{t("ui-sign-off-given", { name: person(given.by), when: ago(given.at) })}</Badge>
            )}
            {!given && isAsked && <Badge tone="warn">{t("ui-sign-off-open")}</Badge>}
          </li>
        ))}
      </ul>
    </section>
  );
}
