import type { ReactElement, ReactNode } from "react";
import type { Translate } from "../i18n/format";
import { Logo } from "../theme/Brand";
import type { Look } from "../theme/resolve";
import "./account.css";

export function signInHeading(t: Translate, { signInHeading, title }: Look): string {
  if (signInHeading) return t(signInHeading);
  return title ? t("ui-look-sign-in-to", { product: t(title) }) : t("ui-sign-in-title");
}

export function SignInHead({ look, title, text }: { look: Look; title: string; text?: string }): ReactElement {
  return (
    <div className="stack tight">
      <div className="row sign-in-head">
        <Logo look={look} />
        <h1 dir="auto">{title}</h1>
      </div>
      {text && (
        <p className="muted prose" dir="auto">
          {text}
        </p>
      )}
    </div>
  );
}

/** The form, beside the theme's image if it has one. */
export function SignInPage({ look, children }: { look: Look; children: ReactNode }): ReactElement {
  return (
    <div className="sign-in-page">
      {look.signInImage && (
        <div className="sign-in-image">
          <img src={look.signInImage} alt="" />
        </div>
      )}
      <div className="sign-in-place">{children}</div>
    </div>
  );
}
