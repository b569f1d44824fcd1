import { QueryClientProvider, useQuery } from "@tanstack/react-query";
import { type ReactElement, useEffect } from "react";
import { hasCode } from "../api/errors";
import { acting, credentials, isDesktop } from "../api/identity";
import { queryClient, refresh } from "../api/queries";
import { I18n, useT } from "../i18n/I18n";
import { Failure, Loading } from "../kit/Feedback";
import { Toasts } from "../kit/toasts";
import { useStore } from "../lib/store";
import { Frame } from "./Frame";
import { preferences } from "./preferences";
import { SignIn } from "./SignIn";
import { loadSession, SessionContext } from "./session";
import "./frame.css";

function Workspace({ identity }: { identity: string }): ReactElement {
  const t = useT();
  const { data, error, refetch } = useQuery({ queryKey: ["session.get", identity], queryFn: loadSession, gcTime: 0 });
  if (hasCode(error, "unauthenticated") && !isDesktop) return <SignIn />;
  if (!data) {
    return (
      <main className="gate">
        <h1 className="spoken">{t("ui-product")}</h1>
        {error ? <Failure error={error} onRetry={() => void refetch()} /> : <Loading />}
      </main>
    );
  }
  return (
    <SessionContext value={data}>
      <Frame />
    </SessionContext>
  );
}

/** The core words its own messages, so its answers are read again in a new language. */
function refreshOnLanguageChange(): () => void {
  let { language } = preferences.get();
  return preferences.subscribe(() => {
    if (language !== preferences.get().language) void refresh();
    language = preferences.get().language;
  });
}

export function App(): ReactElement {
  const identity = JSON.stringify([useStore(credentials), useStore(acting)]);
  useEffect(refreshOnLanguageChange, []);
  return (
    <QueryClientProvider client={queryClient}>
      <I18n>
        <Workspace key={identity} identity={identity} />
        <Toasts />
      </I18n>
    </QueryClientProvider>
  );
}
