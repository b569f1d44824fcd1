import type { ReactElement } from "react";
import { useCommand } from "../api/queries";
import { usePersonName, useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Banner, ErrorBanner } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { useCutOff } from "../sync/status";
import { delegationOf, periodText } from "./delegation";
import "./delegation.css";

/** Who approves in the user's place, and in whose place the user may. */
export function DelegationNotices(): ReactElement {
  const format = useFormat();
  const { t, list } = format;
  const { user, standing_in_for } = useSession();
  const person = usePersonName();
  const cutOff = useCutOff();
  const own = delegationOf(user);
  const end = useCommand("user.delegate", () => toast(t("ui-delegation-ended")));
  const ending = (
    <Button small isDisabled={cutOff} isPending={end.isPending} onPress={() => end.mutate({ delegation: null })}>
      {t("ui-delegation-end")}
    </Button>
  );
  return (
    <div className="stack tight delegation-notices">
      {own && (
        <Banner actions={ending}>
          {t("ui-delegation-notice", { name: person(own.to) })} {periodText(format, own)}
        </Banner>
      )}
      <ErrorBanner error={end.error} />
      {standing_in_for.length > 0 && (
        <Banner>{t("ui-delegation-standing-in", { names: list(standing_in_for.map(person)) })}</Banner>
      )}
    </div>
  );
}
