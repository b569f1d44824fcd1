import { keepPreviousData } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Price } from "../api/generated";
import { useApi } from "../api/queries";
import { NOTHING } from "../i18n/format";
import { isDecimal } from "../i18n/numbers";
import { useFormat } from "../i18n/useFormat";
import { errorText } from "../kit/Feedback";
import { Labelled } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { useDebounced } from "../lib/useDebounced";
import { isTiered } from "../model/prices";
import { Chart } from "./Chart";

/** Whether every number has been typed, so that it is worth asking the core. */
function isFilledIn(price: Price): boolean {
  const { amount, size, free, model } = price;
  const tiers = price.tiers ?? [];
  const numbers = isTiered(price)
    ? tiers.flatMap(({ up_to, unit, flat }, at) => [at === tiers.length - 1 ? "0" : up_to, unit, flat ?? "0"])
    : [amount, free ?? "0", model === "package" ? size : "0"];
  return numbers.every(isDecimal);
}

/** Cost against quantity, and a box to try one. Every amount here comes from the core. */
export function PriceTrial({ price: typed }: { price: Price }): ReactElement {
  const { t, money } = useFormat();
  const [quantity, setQuantity] = useState<string | undefined>("10");
  const price = useDebounced(typed, 200);
  const filledIn = isFilledIn(price);
  const options = { enabled: filledIn, placeholderData: keepPreviousData, gcTime: 0 };
  const curve = useApi("price.curve", { price }, options);
  const cost = useApi(
    "price.calculate",
    { price, quantity: quantity ?? "" },
    { ...options, enabled: filledIn && isDecimal(quantity) },
  );
  if (!filledIn || curve.isError) return <p className="price-trial hint">{t("ui-chart-incomplete")}</p>;

  const result = isDecimal(quantity) ? cost.data : undefined;
  return (
    <div className="price-trial">
      {curve.data ? <Chart {...curve.data} /> : <div className="chart" />}
      <div className="stack tight">
        <Labelled label={t(price.model === "percentage" ? "ui-try-amount" : "ui-try-quantity")}>
          {(control) => (
            <NumberInput {...control} suffix={price.unit ?? undefined} value={quantity} onChange={setQuantity} />
          )}
        </Labelled>
        <output className="numeric" aria-label={t("ui-try-cost")}>
          <span className="hint">{t("ui-try-cost")}</span>
          <span className="price-result">{result ? money(result.amount, result.currency) : NOTHING}</span>
        </output>
        {cost.error && <p className="field-problem">{errorText(t, cost.error)}</p>}
      </div>
    </div>
  );
}
