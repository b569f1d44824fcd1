import type { ReactElement, ReactNode } from "react";
import type { Waterfall } from "../api/generated";
import { paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { type Span, waterfallSpans } from "./charts";

interface RowProps {
  span: Span | undefined;
  look: "list" | "step" | "final";
  figure: string;
  children: ReactNode;
}

function Row({ span, look, figure, children }: RowProps): ReactElement {
  return (
    <tr data-look={look}>
      <th scope="row">{children}</th>
      <td className="waterfall-track">
        <span style={{ marginInlineStart: `${span?.start}%`, inlineSize: `${span?.size}%` }} />
      </td>
      <td className="numeric nowrap">{figure}</td>
    </tr>
  );
}

/** From the list price to the final one. A price that no rule touches takes one line. */
export function WaterfallChart({ waterfall, currency }: { waterfall: Waterfall; currency: string }): ReactElement {
  const { t, money } = useFormat();
  const { kind, period, list, steps, amount } = waterfall;
  const title = t("ui-price-title", { kind: kind === "recurring" ? (period ?? "") : kind });
  if (steps.length === 0) {
    return (
      <p className="row spread">
        <span className="strong">{title}</span> <strong className="numeric">{money(amount, currency)}</strong>
      </p>
    );
  }
  const spans = waterfallSpans(waterfall);
  return (
    <table className="waterfall">
      <caption className="strong">{title}</caption>
      <tbody>
        <Row span={spans[0]} look="list" figure={money(list, currency)}>
          {t("ui-sim-list-price")}
        </Row>
        {steps.map(({ rule, effect, change }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: one rule may make several steps
          <Row key={index} span={spans[index + 1]} look="step" figure={money(change, currency, "exceptZero")}>
            <a className="quiet-link" href={paths.object(rule)}>
              <bdi>{rule.name}</bdi> <span className="hint">{effect}</span>
            </a>
          </Row>
        ))}
        <Row span={spans.at(-1)} look="final" figure={money(amount, currency)}>
          {t("ui-sim-final-price")}
        </Row>
      </tbody>
    </table>
  );
}
