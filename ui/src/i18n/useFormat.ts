import { useMemo } from "react";
import { useLocale } from "react-aria-components";
import { useSession } from "../app/session";
import { createFormat, type Format } from "./format";
import { useT } from "./I18n";

export function useFormat(): Format {
  const t = useT();
  const { locale } = useLocale();
  const { currencies } = useSession();
  return useMemo(() => createFormat(t, locale, currencies), [t, locale, currencies]);
}
