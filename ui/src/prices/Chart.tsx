import { type PointerEvent, type ReactElement, useState } from "react";
import type { Output } from "../api/transport";
import { useFormat } from "../i18n/useFormat";

type Curve = Output<"price.curve">;
type Point = Curve["points"][number];

const SIZE = 100;

/** Floats only place the points. Every figure that is shown is the core's own decimal. */
export function Chart({ points, currency }: Curve): ReactElement | null {
  const { t, money, number } = useFormat();
  const [pointed, setPointed] = useState<Point | null>(null);
  const last = points.at(-1);
  if (!last) return null;
  const highest = points.reduce((top, point) => (Number(point.amount) > Number(top.amount) ? point : top));
  const x = ({ quantity }: Point): number => (SIZE * Number(quantity)) / (Number(last.quantity) || 1);
  const y = ({ amount }: Point): number => SIZE - (SIZE * Number(amount)) / (Number(highest.amount) || 1);
  const line = points.map((point) => `${x(point)},${y(point)}`).join(" ");
  const describe = (point: Point): string =>
    t("ui-chart-point", { quantity: number(point.quantity), amount: money(point.amount, currency) });
  const shown = pointed && points.includes(pointed) ? pointed : null;

  const point = (event: PointerEvent): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const distance = (other: Point): number => Math.abs(x(other) - (SIZE * (event.clientX - box.left)) / box.width);
    setPointed(points.reduce((nearest, other) => (distance(other) < distance(nearest) ? other : nearest)));
  };

  return (
    <div className="chart hint" dir="ltr" role="img" aria-label={t("ui-chart", { end: describe(last) })}>
      <div className="chart-amounts numeric">
        <span>
          <bdi>{money(highest.amount, currency)}</bdi>
        </span>
        <span>
          <bdi>{money("0", currency)}</bdi>
        </span>
      </div>
      <svg
        aria-hidden="true"
        viewBox={`0 0 ${SIZE} ${SIZE}`}
        preserveAspectRatio="none"
        onPointerMove={point}
        onPointerLeave={() => setPointed(null)}
      >
        <path className="chart-grid" d={`M0 0H${SIZE}M0 ${SIZE / 2}H${SIZE}M0 ${SIZE}H${SIZE}`} />
        <polygon className="chart-area" points={`0,${SIZE} ${line} ${SIZE},${SIZE}`} />
        <polyline className="chart-line" points={line} />
        {shown && <path className="chart-dot" d={`M${x(shown)} ${y(shown)}h0`} />}
      </svg>
      <div className="chart-quantities">
        <span>{number(0)}</span>
        <span>
          <bdi>{shown ? describe(shown) : t("ui-chart-axis")}</bdi>
        </span>
        <span>{number(last.quantity)}</span>
      </div>
    </div>
  );
}
