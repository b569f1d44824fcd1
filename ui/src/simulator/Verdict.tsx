import { Ban, Check, CircleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Totals } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { isZero } from "./charts";

/** Red is kept for a rule that failed. A plain no is an answer like any other. */
export function Eligibility({ eligible }: { eligible: boolean | null }): ReactElement {
  const { t } = useFormat();
  if (eligible === null) {
    return (
      <span className="badge undecided">
        <CircleAlert />
        {t("ui-sim-undecided")}
      </span>
    );
  }
  return (
    <Badge tone={eligible ? "good" : "warn"}>
      {eligible ? <Check /> : <Ban />}
      {t(eligible ? "ui-sim-eligible" : "ui-sim-ineligible")}
    </Badge>
  );
}

/** An offering's price for this customer, in one line. */
export function PriceLine({ totals }: { totals: Totals }): ReactElement | null {
  const { t, money } = useFormat();
  const { currency, period, recurring, list, one_time } = totals;
  const once = !isZero(one_time) && `${money(one_time, currency)} ${t("ui-price-once")}`;
  if (!period) return once ? <p className="strong">{once}</p> : null;
  return (
    <p>
      {list !== recurring && (
        <>
          <span className="spoken">{t("ui-sim-list-price")}</span> <del className="hint">
            {money(list, currency)}
          </del>{" "}
        </>
      )}
      <span className="strong">{money(recurring, currency)}</span>{" "}
      <span className="hint">
        {t("ui-price-cadence", { period })} {once && <span className="nowrap">+ {once}</span>}
      </span>
    </p>
  );
}
