/** The pages of the preview. They only look like controls. */
import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { SignInHead, SignInPage, signInHeading } from "../account/SignInPage";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Banner, type Tone } from "../kit/Feedback";
import type { Look } from "./resolve";
import { SampleFrame, useSampleDestinations } from "./SampleFrame";

const ROWS: [name: string, state: string, tone: Tone | undefined, price: string][] = [
  ["ui-look-sample-small", "state-active", "good", "19"],
  ["ui-look-sample-medium", "state-approved", "info", "29"],
  ["ui-look-sample-large", "state-pending_approval", "warn", "49"],
  ["ui-look-sample-family", "state-in_progress", undefined, "69"],
  ["ui-look-sample-business", "state-rejected", "bad", "129"],
];

function usePrice(): (amount: string) => string {
  const format = useFormat();
  const currency = useSession().settings.default_currency;
  return (amount) => format.money(amount, currency);
}

function SampleField({ label, value, problem }: { label: string; value?: string; problem?: string }): ReactElement {
  return (
    <div className="field grow">
      <span className="field-label">{label}</span>
      <span className="input affixed" data-invalid={problem && true}>
        {value}
      </span>
      {problem && <span className="field-problem">{problem}</span>}
    </div>
  );
}

export function SampleList({ look }: { look: Look }): ReactElement {
  const t = useT();
  const { current } = useSampleDestinations();
  const price = usePrice();
  return (
    <SampleFrame look={look}>
      <div className="page-head">
        <h1 className="truncate">{t(current?.label ?? "type-offering-plural")}</h1>
        <span className="button primary push">
          <Plus />
          {t("ui-look-sample-new")}
        </span>
      </div>
      <table className="table nowrap">
        <thead>
          <tr>
            <th>{t("field-name")}</th>
            <th>{t("ui-look-sample-state")}</th>
            <th className="numeric">{t("ui-look-sample-price")}</th>
          </tr>
        </thead>
        <tbody>
          {ROWS.map(([name, state, tone, amount]) => (
            <tr key={name}>
              <th>{t(name)}</th>
              <td>
                <span className="badge state" data-tone={tone}>
                  {t(state)}
                </span>
              </td>
              <td className="numeric muted">{price(amount)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </SampleFrame>
  );
}

export function SampleForm({ look }: { look: Look }): ReactElement {
  const t = useT();
  const price = usePrice();
  return (
    <SampleFrame look={look}>
      <div className="page-head">
        <h1 className="truncate">{t("ui-look-sample-family")}</h1>
        <span className="badge state">{t("state-in_progress")}</span>
      </div>
      <div className="sheet stack ruled">
        <Banner>
          {t("ui-look-sample-notice")} <span className="link">{t("ui-look-sample-link")}</span>
        </Banner>
        <div className="row">
          <SampleField label={t("field-name")} value={t("ui-look-sample-family")} />
          <SampleField label={t("ui-look-sample-price")} value={price("69")} />
        </div>
        <div>
          <SampleField label={t("field-description")} problem={t("ui-look-sample-problem")} />
        </div>
        <span className="check">
          <input type="checkbox" checked readOnly />
          {t("ui-look-sample-check")}
        </span>
        <div className="row">
          <span className="button primary">{t("ui-look-sample-save")}</span>
          <span className="button secondary">{t("ui-cancel")}</span>
          <span className="button danger push">{t("ui-look-sample-delete")}</span>
        </div>
      </div>
    </SampleFrame>
  );
}

export function SampleSignIn({ look }: { look: Look }): ReactElement {
  const t = useT();
  return (
    <SignInPage look={look}>
      <div className="card stack sign-in">
        <SignInHead look={look} title={signInHeading(t, look)} text={look.signInText && t(look.signInText)} />
        <SampleField label={t("ui-user-name")} />
        <SampleField label={t("ui-password")} />
        <span className="button primary">{t("ui-sign-in")}</span>
        <span className="button quiet small">{t("ui-use-token")}</span>
      </div>
    </SignInPage>
  );
}
