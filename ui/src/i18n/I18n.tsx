import { createContext, type ReactElement, type ReactNode, useContext, useLayoutEffect, useMemo } from "react";
import { I18nProvider } from "react-aria-components";
import { useStore } from "../lib/store";
import type { Translate } from "./format";
import { isRightToLeft, localeFor } from "./languages";
import { translator } from "./messages";
import { speech, triedTexts } from "./speech";

const TranslateContext = createContext<Translate>((id) => id);

export function I18n({ children }: { children: ReactNode }): ReactElement {
  const { language, fallback, added_languages, ...applied } = useStore(speech);
  const { messages, labels } = useStore(triedTexts) ?? applied;
  const isMirrored = isRightToLeft(language, added_languages);
  const t = useMemo(
    () => translator({ language, fallback, messages, labels }, isMirrored),
    [language, fallback, messages, labels, isMirrored],
  );
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dir = isMirrored ? "rtl" : "ltr";
  }, [language, isMirrored]);
  return (
    <TranslateContext value={t}>
      <I18nProvider locale={useMemo(() => localeFor(language), [language])}>{children}</I18nProvider>
    </TranslateContext>
  );
}

/** A message is always text, whatever a user typed into it or into its arguments. */
export function useT(): Translate {
  return useContext(TranslateContext);
}
