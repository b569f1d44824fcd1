import { type ReactElement, useEffect, useRef } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import type { Session } from "../api/generated";
import { renewToken, takeSeat, tokenOf } from "../api/identity";
import { refresh } from "../api/queries";
import { LanguageButton } from "../app/LanguageChoice";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { useTitle } from "../kit/Page";
import { useStore } from "../lib/store";
import { durationText } from "../settings/duration";
import { useLook } from "../theme/look";
import { blankCredentials } from "./CredentialFields";
import { SignInForm } from "./SignInForm";
import { SignInPage, signInHeading } from "./SignInPage";
import { providerError, signOut } from "./signIns";
import { offeredTenant, signInTenant } from "./signInTenant";

function Notice(): ReactElement | null {
  const t = useT();
  const error = useStore(providerError);
  if (error) return <Banner tone="bad">{t(error === "oidc-no-role" ? "ui-sso-no-role" : "ui-sso-failed")}</Banner>;
  return tokenOf() ? <Banner tone="warn">{t("ui-sign-in-lapsed")}</Banner> : null;
}

export function SignIn(): ReactElement {
  const t = useT();
  useTitle(t("ui-sign-in"));
  const look = useLook();
  return (
    <main className="sign-in-main">
      <SignInPage look={look}>
        <SignInForm
          title={signInHeading(t, look)}
          text={look.signInText && t(look.signInText)}
          initial={blankCredentials({ tenant: offeredTenant() })}
          notice={<Notice />}
          onTenant={signInTenant.set}
          onSignedIn={takeSeat}
        />
      </SignInPage>
      <div className="sign-in-language">
        <LanguageButton />
      </div>
    </main>
  );
}

/** Covers the screen instead of replacing it, so that all that was typed is still there afterwards. */
export function SignInAgain(): ReactElement {
  const t = useT();
  const session = useSession();
  const { tenant, user, sign_in, settings } = session;
  const inBrowser = sign_in === "browser";
  const dialog = useRef<HTMLElement>(null);
  // A dialog that was already open holds on to the focus until this one has mounted, which defeats `autoFocus`.
  useEffect(() => dialog.current?.querySelector<HTMLElement>("input[type=password]")?.focus(), []);
  const resume = async (token: string, next: Session): Promise<void> => {
    if (next.tenant !== tenant || next.user.name !== user.name) return takeSeat(token);
    renewToken(token);
    await refresh();
  };
  const notice = (
    <Banner tone="warn">
      {inBrowser ? t("ui-sign-in-idle", { time: durationText(t, settings.idle_minutes) }) : t("ui-sign-in-lapsed")}{" "}
      {t("ui-sign-in-kept")}
    </Banner>
  );
  return (
    <ModalOverlay isOpen isKeyboardDismissDisabled className="scrim curtain">
      <Modal>
        <Dialog ref={dialog} aria-label={t("ui-sign-in-again")}>
          <SignInForm
            title={t("ui-sign-in-again")}
            initial={blankCredentials({ way: inBrowser ? "password" : "token", tenant, user: user.name })}
            notice={notice}
            onSignedIn={resume}
          >
            <Button small variant="quiet" onPress={() => void signOut()}>
              {t("ui-sign-out")}
            </Button>
          </SignInForm>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
