import { Gift, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Data, Problem, Quote } from "../api/generated";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import { NameLink } from "../kit/Explanation";
import { FieldProblems, Labelled } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import type { Line } from "./inputs";
import { Part } from "./Part";
import { Schedule } from "./Schedule";
import { problemsFor, recordOf, toValues, usageKey, withUsage } from "./situation";
import { Trace } from "./Trace";
import { Eligibility } from "./Verdict";
import { WaterfallChart } from "./WaterfallChart";

function Breakdown({ quote }: { quote: Quote }): ReactElement {
  const t = useT();
  const isUsed = quote.lines.some(({ kind, quantity }) => kind === "usage" && quantity !== null);
  const waterfalls = quote.waterfalls.filter(({ kind }) => kind !== "usage" || isUsed);
  return (
    <>
      {(waterfalls.length > 0 || quote.allowances.length > 0) && (
        <Part>
          {(quote.errors ?? []).length > 0 && <p className="field-problem">{t("ui-sim-without-failed")}</p>}
          {waterfalls.map((waterfall) => (
            <WaterfallChart
              key={waterfall.kind + waterfall.period}
              waterfall={waterfall}
              currency={quote.totals.currency}
            />
          ))}
          {quote.allowances.map(({ rule, effect }) => (
            <p key={rule.id + effect} className="trace-effect">
              <Gift className="accent" />
              <span className="grow">{effect}</span> <NameLink object={rule} />
            </p>
          ))}
        </Part>
      )}
      {quote.lines.length > 0 && quote.schedule.length > 0 && (
        <Part title={t("ui-sim-schedule")}>
          <Schedule quote={quote} />
        </Part>
      )}
      <Part title={t("type-rule-plural")}>
        <Trace entries={quote.trace} />
      </Part>
    </>
  );
}

interface Props {
  line: Line;
  /** Missing until the core has answered for this line. */
  quote: Quote | undefined;
  situation: Data;
  /** Those of this line, and those of the situation. */
  problems: { own: Problem[]; all: Problem[] };
  onQuantity: (quantity: string | undefined) => void;
  onSituation: (situation: Data) => void;
  onRemove: () => void;
}

export function BasketItem({
  line,
  quote,
  situation,
  problems,
  onQuantity,
  onSituation,
  onRemove,
}: Props): ReactElement {
  const t = useT();
  const name = quote?.offering.name ?? line.name ?? line.code ?? t("type-offering");
  const ofQuantity = problems.own.filter(({ path }) => path?.endsWith(".quantity"));
  const usage = new Map(
    quote?.lines.filter(({ kind }) => kind === "usage").map((price) => [usageKey(situation, price), price]),
  );
  return (
    <section className="card" aria-label={name}>
      <div className="card-head">
        <h3 className="truncate">
          <bdi>{name}</bdi>
        </h3>
        {quote && <Eligibility eligible={quote.eligible} />}
        <span className="push">
          <IconButton icon={X} small label={t("ui-remove-name", { name })} onPress={onRemove} />
        </span>
      </div>
      <div className="sim-quantities">
        <Labelled label={t("field-quantity")} problems={ofQuantity}>
          {(control) => <NumberInput {...control} placeholder="1" value={line.quantity} onChange={onQuantity} />}
        </Labelled>
        {[...usage].map(([key, price]) => (
          <Labelled
            key={key}
            label={price.name ? t("ui-sim-usage-of", { name: price.name }) : t("ui-sim-usage")}
            problems={problemsFor(problems.all, `usage.${key}`)}
          >
            {(control) => (
              <NumberInput
                {...control}
                suffix={price.unit ?? undefined}
                value={toValues(recordOf(situation.usage)[key])[0]}
                onChange={(quantity) => onSituation(withUsage(situation, key, quantity))}
              />
            )}
          </Labelled>
        ))}
        <FieldProblems problems={problems.own.filter((problem) => !ofQuantity.includes(problem))} />
      </div>
      {quote && <Breakdown quote={quote} />}
    </section>
  );
}
