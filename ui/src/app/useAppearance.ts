import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useLayoutEffect, useState } from "react";
import { signInTenant } from "../account/signInTenant";
import type { Appearance } from "../api/generated";
import { currentIdentity } from "../api/identity";
import { refresh } from "../api/queries";
import { call } from "../api/transport";
import { negotiate, speech } from "../i18n/speech";
import { useStore } from "../lib/store";
import { useDebounced } from "../lib/useDebounced";
import { contentLanguage } from "../model/language";
import { appearance } from "./appearance";
import { preferences } from "./preferences";

/**
 * Keeps the page in the theme and texts of the user's tenant, or of the one that is named on the sign-in page.
 * False until they are in place, so that no screen first shows in another look or language.
 */
export function useAppearance(place: "workspace" | "sign-in" | undefined): boolean {
  const chosen = useStore(preferences).language;
  const tenant = useDebounced(useStore(signInTenant), 300).trim() || undefined;
  const identity = currentIdentity();
  const ask = (language: string): Promise<Appearance> =>
    place === "sign-in"
      ? call("sign_in.appearance", { tenant, language })
      : call("appearance.get", { language }, identity);
  const { data, isError } = useQuery({
    queryKey: ["appearance", place, place === "sign-in" ? tenant : identity, chosen],
    queryFn: () => negotiate(chosen, navigator.languages, ask),
    enabled: place !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const [isSettled, setSettled] = useState(false);
  useLayoutEffect(() => {
    if (isError) setSettled(true);
  }, [isError]);
  useLayoutEffect(() => {
    if (!data) return;
    const before = speech.get();
    contentLanguage.set(data.language);
    appearance.set(data);
    speech.set(data);
    setSettled(true);
    // The core words its own sentences, so its answers are read again in a new language.
    if (before.language !== data.language) void refresh();
  }, [data]);
  return isSettled;
}
