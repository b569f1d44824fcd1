import type { ReactElement } from "react";
import { hasCode } from "../api/errors";
import type { Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Explanations } from "../kit/Explanation";
import { Banner, errorText, Loading } from "../kit/Feedback";
import type { Live } from "./useLive";

/** Why there is no result yet, or why the one on screen is not for the present inputs. */
export function LiveNotices({ live }: { live: Live<unknown> }): ReactElement | null {
  const t = useT();
  const { data, error, isUnread, retry } = live;
  if (!error && !isUnread) return data === undefined ? <Loading /> : null;
  const isInput = isUnread || hasCode(error, "validation_failed") || hasCode(error, "not_found");
  const again = (
    <Button small onPress={retry}>
      {t("ui-retry")}
    </Button>
  );
  return (
    <Banner tone="bad" actions={!isInput && again}>
      <p>{isUnread ? t("ui-sim-unread") : errorText(t, error)}</p>
      {data !== undefined && <strong>{t("ui-sim-stale")}</strong>}
    </Banner>
  );
}

/** A rule that failed is no answer at all, so it looks like nothing else on the screen. */
export function RuleErrors({ errors = [] }: { errors?: Problem[] }): ReactElement | null {
  const t = useT();
  if (errors.length === 0) return null;
  const count = new Set(errors.map(({ message }) => message)).size;
  return (
    <div className="rule-errors">
      <Banner tone="bad">
        <strong>{t("ui-sim-errors", { count })}</strong>
        <Explanations problems={errors} />
      </Banner>
    </div>
  );
}

export function Warnings({ warnings = [] }: { warnings?: Problem[] }): ReactElement | null {
  if (warnings.length === 0) return null;
  return (
    <Banner tone="warn">
      <Explanations problems={warnings} />
    </Banner>
  );
}
