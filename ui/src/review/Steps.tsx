import { Check } from "lucide-react";
import type { ReactElement } from "react";
import type { Signature, StepProgress } from "../api/generated";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import "./steps.css";

function Signed({ signature: { by, at, on_behalf_of, comment } }: { signature: Signature }): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  const given = { name: person(by), when: ago(at) };
  return (
    <>
      <p>
        {on_behalf_of
          ? t("ui-signing-given-for", { ...given, principal: person(on_behalf_of) })
          : t("ui-sign-off-given", given)}
      </p>
      {comment && (
        <p className="hint prose">
          <bdi>{comment}</bdi>
        </p>
      )}
    </>
  );
}

interface Props {
  title: string;
  steps: StepProgress[];
}

/** The steps of the tenant's approval policy: who has signed, and who is still needed. */
export function Steps({ title, steps }: Props): ReactElement {
  const { t } = useFormat();
  const person = usePersonName();
  // One person counts once, so those who have signed any step are not waited for in another.
  const signers = steps.flatMap(({ signatures }) => signatures).flatMap(({ by, on_behalf_of }) => [by, on_behalf_of]);
  return (
    <section className="card padded stack tight" aria-label={title}>
      <h3>{title}</h3>
      <ol className="approval-steps">
        {steps.map(({ step, signatures, is_open }, index) => {
          const missing = step.needed - signatures.length;
          const status = missing <= 0 ? "done" : is_open ? "open" : "later";
          const unsigned = step.users.filter((user) => !signers.includes(user));
          const who = [
            ...step.roles.map((role) => t(`role-${role}`)),
            ...(unsigned.length ? unsigned : step.users).map(person),
          ];
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: an object and its part may have steps of one name
            <li key={index} data-status={status} aria-current={is_open ? "step" : undefined}>
              <span className="step-mark" aria-hidden="true">
                {status === "done" && <Check />}
              </span>
              <div className="row wrap">
                <span className="strong prose">{t(step.label)}</span>
                <Badge tone={({ done: "good", open: "warn", later: undefined } as const)[status]}>
                  {t(`ui-signing-status-${status}`)}
                </Badge>
                {step.needed > 1 && (
                  <span className="hint">
                    {t("ui-signing-count", { given: signatures.length, needed: step.needed })}
                  </span>
                )}
              </div>
              {signatures.map((signature) => (
                <Signed key={signature.by} signature={signature} />
              ))}
              {missing > 0 && (
                <p className="hint">
                  {t("ui-signing-missing", { count: missing, who: who.join(" · ") || t("ui-signing-anyone") })}
                </p>
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
