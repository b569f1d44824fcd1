import { ShoppingBasket } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { problemsOf } from "../api/errors";
import type { Basket, SimulationAnswer } from "../api/generated";
import { problemsUnder } from "../fields/problems";
import { useFormat } from "../i18n/useFormat";
import { Explanation, Explanations } from "../kit/Explanation";
import { Banner, Empty } from "../kit/Feedback";
import { removeAt, replaceAt } from "../lib/collections";
import { BasketItem } from "./BasketItem";
import { isZero } from "./charts";
import { type ChangeInputs, type Inputs, matchLines } from "./inputs";
import { LiveNotices, RuleErrors, Warnings } from "./LiveNotices";
import { Card, Pane } from "./Part";
import { Trace } from "./Trace";
import type { Live } from "./useLive";

function Verdict({ basket: { valid, problems, replaced } }: { basket: Basket }): ReactElement {
  const { t } = useFormat();
  return (
    <Banner tone={valid === null ? "bad" : valid ? "good" : "warn"}>
      <strong>
        {t(valid === null ? "ui-sim-basket-open" : valid ? "ui-sim-basket-valid" : "ui-sim-basket-invalid")}
      </strong>
      <Explanations problems={problems} />
      {replaced.map(({ held, by }) => (
        <p key={held.id + by.id}>
          <Explanation message={t("ui-sim-replaces", { by: by.name, held: held.name })} objects={[by, held]} />
        </p>
      ))}
    </Banner>
  );
}

function Totals({ basket }: { basket: Basket }): ReactElement[] {
  const { t, money } = useFormat();
  return basket.totals.map(({ currency, period, recurring, one_time, term }) => {
    const figures = [
      period && [t("ui-price-title", { kind: period }), recurring],
      !isZero(one_time) && [t("ui-sim-amount-one_time"), one_time],
      [t("field-term"), term],
    ];
    return (
      <dl key={currency + period} className="card sim-totals">
        {figures
          .filter((figure) => !!figure)
          .map(([label, amount]) => (
            <div key={label}>
              <dt className="hint">{label}</dt>
              <dd>{money(amount, currency)}</dd>
            </div>
          ))}
      </dl>
    );
  });
}

interface Props {
  live: Live<SimulationAnswer>;
  inputs: Inputs;
  onChange: ChangeInputs;
  actions: ReactNode;
  /** Stands above the result. */
  children: ReactNode;
}

export function BasketPane({
  live,
  inputs: { basket: lines, situation },
  onChange,
  actions,
  children,
}: Props): ReactElement {
  const { t } = useFormat();
  const { basket, recommendations, warnings } = live.data ?? {};
  const quotes = matchLines(lines, basket?.items ?? []);
  const problems = problemsOf(live.error);
  const trace = [...(basket?.trace ?? []), ...(recommendations?.trace ?? [])];
  return (
    <Pane title={t("field-basket")} className="sim-result" isBusy={live.isBusy} actions={actions}>
      {children}
      <LiveNotices live={live} />
      <RuleErrors errors={[...(basket?.errors ?? []), ...(recommendations?.errors ?? [])]} />
      <Warnings warnings={warnings} />
      {basket && lines.length === 0 && (
        <Empty icon={ShoppingBasket} title={t("ui-sim-basket-empty")} text={t("ui-sim-basket-empty-text")} />
      )}
      {basket && lines.length > 0 && basket.items.length > 0 && (
        <>
          {!live.error && !live.isUnread && <Verdict basket={basket} />}
          <Totals basket={basket} />
        </>
      )}
      {lines.map((line, index) => (
        <BasketItem
          // biome-ignore lint/suspicious/noArrayIndexKey: an offering may be in a scenario's basket twice
          key={`${line.id ?? line.code}-${index}`}
          line={line}
          quote={quotes[index]}
          situation={situation}
          problems={{ own: problemsUnder(problems, `items[${index}]`), all: problems }}
          onQuantity={(quantity) => onChange({ basket: replaceAt(lines, index, { ...line, quantity }) })}
          onSituation={(next) => onChange({ situation: next })}
          onRemove={() => onChange({ basket: removeAt(lines, index) })}
        />
      ))}
      {trace.length > 0 && (
        <Card title={t("ui-sim-basket-rules")}>
          <Trace entries={trace} />
        </Card>
      )}
    </Pane>
  );
}
