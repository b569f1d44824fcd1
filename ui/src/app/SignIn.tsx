import { type ReactElement, useState } from "react";
import { credentials } from "../api/identity";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { Labelled, TextInput } from "../kit/inputs";
import { useTitle } from "../kit/Page";

export function SignIn(): ReactElement {
  const t = useT();
  const [pasted, setPasted] = useState("");
  useTitle(t("ui-sign-in"));
  // The whole sign-in link is as good as its token.
  const token = pasted.trim().replace(/^.*#token=/, "");
  return (
    <main className="gate">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          credentials.set({ token });
        }}
      >
        <span className="logo" />
        <h1>{t("ui-sign-in-title")}</h1>
        {credentials.get().token && <Banner tone="bad">{t("ui-sign-in-refused")}</Banner>}
        <Labelled label={t("ui-sign-in-token")} help={t("ui-sign-in-help")}>
          {(control) => <TextInput {...control} type="password" autoFocus value={pasted} onChange={setPasted} />}
        </Labelled>
        <Button type="submit" variant="primary" isDisabled={token === ""}>
          {t("ui-sign-in")}
        </Button>
      </form>
    </main>
  );
}
