import { LocalizationProvider, ReactLocalization, useLocalization } from "@fluent/react";
import { type ReactElement, type ReactNode, useCallback, useEffect, useMemo } from "react";
import { I18nProvider } from "react-aria-components";
import { localeFor, preferences } from "../app/preferences";
import { useStore } from "../lib/store";
import type { Translate } from "./format";
import { bundleFor, isRightToLeft } from "./messages";

export function I18n({ children }: { children: ReactNode }): ReactElement {
  const { language } = useStore(preferences);
  const locale = localeFor(language);
  // No markup parser: a message is always text, whatever a user typed into its arguments.
  const l10n = useMemo(
    () => new ReactLocalization([bundleFor(language, locale), bundleFor("en", locale)], null),
    [language, locale],
  );
  useEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dir = isRightToLeft(language) ? "rtl" : "ltr";
  }, [language]);
  return (
    <LocalizationProvider l10n={l10n}>
      <I18nProvider locale={locale}>{children}</I18nProvider>
    </LocalizationProvider>
  );
}

export function useT(): Translate {
  const { l10n } = useLocalization();
  return useCallback((id, args) => l10n.getString(id, args), [l10n]);
}
