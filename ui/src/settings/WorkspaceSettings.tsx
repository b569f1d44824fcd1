import { type ReactElement, useState } from "react";
import type { Settings } from "../api/generated";
import { useCommand } from "../api/queries";
import { useSession } from "../app/session";
import { useCurrencyOptions } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { Check, Labelled, Select } from "../kit/inputs";
import { toast } from "../kit/toasts";

const SWITCHES = ["allow_self_approval", "strict_links"] as const;

export function WorkspaceSettings(): ReactElement {
  const t = useT();
  const session = useSession();
  const currencies = useCurrencyOptions();
  const [asked, setAsked] = useState<Partial<Settings>>({});
  const update = useCommand("settings.update", () => toast(t("ui-settings-saved")));
  const settings = { ...session.settings, ...asked };
  const disabled = !session.can_administer;
  const change = (next: Partial<Settings>): void => {
    setAsked({ ...asked, ...next });
    update.mutate(next, { onError: () => setAsked({}) });
  };
  return (
    <div className="sheet narrow stack">
      {disabled && <Banner>{t("ui-settings-read-only")}</Banner>}
      <ErrorBanner error={update.error} />
      {SWITCHES.map((name) => (
        <div key={name} className="card padded">
          <Check
            look="switch"
            disabled={disabled}
            checked={settings[name]}
            help={t(`ui-setting-${name}-help`)}
            onChange={(on) => change({ [name]: on })}
          >
            <span className="strong">{t(`ui-setting-${name}`)}</span>
          </Check>
        </div>
      ))}
      <div className="card padded row">
        <Labelled label={t("ui-setting-default_currency")} help={t("ui-setting-default_currency-help")}>
          {(control) => (
            <Select
              {...control}
              disabled={disabled}
              value={settings.default_currency}
              options={currencies}
              onChange={(code) => change({ default_currency: code })}
            />
          )}
        </Labelled>
      </div>
    </div>
  );
}
