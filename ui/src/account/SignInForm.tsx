import { keepPreviousData, useMutation } from "@tanstack/react-query";
import { Building2 } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { hasCode } from "../api/errors";
import type { Session } from "../api/generated";
import { useApi } from "../api/queries";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { useDebounced } from "../lib/useDebounced";
import { useLook } from "../theme/look";
import { CredentialFields, type Credentials, isComplete, proofOf } from "./CredentialFields";
import { SignInHead } from "./SignInPage";
import { leaveForProvider, organisation, providerError } from "./signIns";
import "./account.css";

interface Props {
  title: string;
  text?: string;
  initial: Credentials;
  /** Why the form is shown, until an attempt has something newer to say. */
  notice: ReactNode;
  /** Told which organisation is typed, once the typing pauses. */
  onTenant?: (tenant: string) => void;
  onSignedIn: (token: string, session: Session) => void | Promise<void>;
  children?: ReactNode;
}

export function SignInForm({ title, text, initial, notice, onTenant, onSignedIn, children }: Props): ReactElement {
  const t = useT();
  const [typed, setTyped] = useState(initial);
  const tenant = typed.tenant.trim();
  const byToken = typed.way === "token";
  const asked = useDebounced(tenant, 300);
  useEffect(() => onTenant?.(asked), [onTenant, asked]);
  const options = useApi("sign_in.options", { tenant: asked || undefined }, { placeholderData: keepPreviousData });
  const signIn = useMutation({
    async mutationFn(): Promise<void> {
      const proof = proofOf(typed);
      const { token } = "token" in proof ? proof : await call("sign_in.password", proof, {});
      const session = await call("session.get", {}, { token });
      if (!byToken) organisation.set({ tenant });
      providerError.set(null);
      await onSignedIn(token, session);
    },
  });

  return (
    <form
      className="card stack sign-in"
      onSubmit={(event) => {
        event.preventDefault();
        if (isComplete(typed) && !signIn.isPending) signIn.mutate();
      }}
    >
      <SignInHead look={useLook()} title={title} text={text} />
      {!signIn.error && notice}
      {byToken && hasCode(signIn.error, "unauthenticated") ? (
        <Banner tone="bad">{t("ui-sign-in-refused")}</Banner>
      ) : (
        <ErrorBanner error={signIn.error} />
      )}
      <CredentialFields value={typed} onChange={setTyped} tokenHelp={t("ui-sign-in-help")} focus />
      <div className="stack tight">
        <Button type="submit" variant="primary" isDisabled={!isComplete(typed)} isPending={signIn.isPending}>
          {t("ui-sign-in")}
        </Button>
        {!byToken && options.data?.oidc && (
          <Button icon={Building2} onPress={() => leaveForProvider(tenant)}>
            {t("ui-sign-in-sso")}
          </Button>
        )}
      </div>
      <div className="row wrap sign-in-others">
        <Button
          small
          variant="quiet"
          onPress={() => {
            signIn.reset();
            setTyped({ ...typed, way: byToken ? "password" : "token" });
          }}
        >
          {t(byToken ? "ui-use-password" : "ui-use-token")}
        </Button>
        {children}
      </div>
    </form>
  );
}
