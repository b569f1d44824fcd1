import { type ReactElement, useState } from "react";
import type { Settings } from "../api/generated";
import { refresh, useCommand } from "../api/queries";
import { useSession } from "../app/session";
import { useCurrencyOptions } from "../fields/ValueInput";
import { useT } from "../i18n/I18n";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { Check, Labelled, Select } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { NeedsServer } from "../sync/NeedsServer";
import { useCutOff } from "../sync/status";
import { durationText } from "./duration";

const IDLE_MINUTES = [5, 15, 30, 60, 120, 480, 1440, 10_080];
const SWITCHES = ["allow_self_approval", "strict_links"] as const;

export function WorkspaceSettings(): ReactElement {
  const t = useT();
  const session = useSession();
  const currencies = useCurrencyOptions();
  const [asked, setAsked] = useState<Partial<Settings>>({});
  const update = useCommand("settings.update", () => toast(t("ui-settings-saved")));
  const settings = { ...session.settings, ...asked };
  const disabled = useCutOff() || !session.can_administer;
  const idleTimes = [...new Set([...IDLE_MINUTES, settings.idle_minutes])].sort((a, b) => a - b);
  const change = (next: Partial<Settings>): void => {
    const wanted = { ...asked, ...next };
    setAsked(wanted);
    // Once the session has been read again it is the truth, so that a colleague's later change shows too.
    update.mutate(next, { onSettled: () => void refresh().then(() => setAsked((now) => (now === wanted ? {} : now))) });
  };
  return (
    <div className="sheet narrow stack">
      {session.can_administer ? <NeedsServer /> : <Banner>{t("ui-settings-read-only")}</Banner>}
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
      <div className="card padded row">
        <Labelled label={t("ui-setting-idle_minutes")} help={t("ui-setting-idle_minutes-help")}>
          {(control) => (
            <Select
              {...control}
              disabled={disabled}
              value={String(settings.idle_minutes)}
              options={idleTimes.map((minutes) => ({ value: String(minutes), label: durationText(t, minutes) }))}
              onChange={(minutes) => change({ idle_minutes: Number(minutes) })}
            />
          )}
        </Labelled>
      </div>
    </div>
  );
}
