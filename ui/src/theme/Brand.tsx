import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import type { Look } from "./resolve";

/** Only ever an image, in which a browser runs no script. The name always stands beside it. */
export function Logo({ look }: { look: Look }): ReactElement {
  return <img className="logo" src={look.logo} alt="" />;
}

export function Brand({ look }: { look: Look }): ReactElement {
  const t = useT();
  return (
    <p className="brand">
      <Logo look={look} />
      <bdi className="truncate">{t(look.title ?? "ui-product")}</bdi>
    </p>
  );
}
