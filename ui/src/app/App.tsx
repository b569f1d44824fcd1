import { QueryClientProvider, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { SignIn, SignInAgain } from "../account/SignIn";
import { signOut } from "../account/signIns";
import { hasCode } from "../api/errors";
import { acting, isDesktop, seat } from "../api/identity";
import { queryClient } from "../api/queries";
import { I18n, useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Failure, Loading } from "../kit/Feedback";
import { Toasts } from "../kit/toasts";
import { useStore } from "../lib/store";
import { Frame } from "./Frame";
import { loadSession, SessionContext } from "./session";
import { useAppearance } from "./useAppearance";
import "./frame.css";

function Workspace({ identity }: { identity: string }): ReactElement {
  const t = useT();
  const { data, error, isPending, refetch } = useQuery({
    queryKey: ["session.get", identity],
    queryFn: loadSession,
    gcTime: 0,
  });
  // A query forgets its error while it is asked again, and the sign-in form would lose what was typed.
  const [wasSignedOut, setSignedOut] = useState(false);
  const signedOut = isPending ? wasSignedOut : hasCode(error, "unauthenticated") && !isDesktop;
  if (signedOut !== wasSignedOut) setSignedOut(signedOut);
  const isDressed = useAppearance(data ? "workspace" : signedOut ? "sign-in" : undefined);
  if (!data || !isDressed) {
    if (signedOut && isDressed) return <SignIn />;
    return (
      <main className="gate">
        <h1 className="spoken">{t("ui-product")}</h1>
        {error && !signedOut ? (
          <Failure error={error} onRetry={() => void refetch()}>
            {!isDesktop && hasCode(error, "forbidden") && (
              <Button onPress={() => void signOut()}>{t("ui-sign-out")}</Button>
            )}
          </Failure>
        ) : (
          <Loading />
        )}
      </main>
    );
  }
  return (
    <SessionContext value={data}>
      <Frame />
      {signedOut && <SignInAgain />}
    </SessionContext>
  );
}

export function App(): ReactElement {
  const identity = JSON.stringify([useStore(seat), useStore(acting)]);
  return (
    <QueryClientProvider client={queryClient}>
      <I18n>
        <Workspace key={identity} identity={identity} />
        <Toasts />
      </I18n>
    </QueryClientProvider>
  );
}
