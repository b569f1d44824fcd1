import type { ReactElement } from "react";
import { useLocale } from "react-aria-components";
import type { Action, Lifecycle, State, Transition } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { arrowsOf, CANVAS, headOf, labelSize, mirrored, NODE, PLACES, type Point, pathThrough } from "./layout";
import { STATES } from "./matrix";
import { reachableStates, rowOf } from "./transitions";

interface Props {
  lifecycle: Lifecycle;
  selected: Action;
  /** The actions that the last review refused. */
  refused: Action[];
  onSelect: (action: Action) => void;
}

function around([x, y]: Point, { width, height }: typeof NODE): typeof NODE & { x: number; y: number } {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function LifecycleDiagram({ lifecycle, selected, refused, onSelect }: Props): ReactElement {
  const { t, list } = useFormat();
  const isMirrored = useLocale().direction === "rtl";
  const reached = reachableStates(lifecycle);
  const current = rowOf(lifecycle, selected);
  const stateName = (state: State): string => t(`state-${state}`);
  const marks = ({ action, roles }: Transition): Record<string, boolean | undefined> => ({
    "data-selected": action === selected || undefined,
    "data-automatic": roles.length === 0 || undefined,
    "data-refused": refused.includes(action) || undefined,
  });

  const labels = (row: Transition): ReactElement[] => {
    const arrows = arrowsOf(row, isMirrored);
    const places = new Map(arrows.map(({ label }) => [label.join(), label]));
    return [...places].map(([key, place], index) => {
      const from = arrows.filter(({ label }) => label.join() === key).map((arrow) => stateName(arrow.from));
      const action = t(`action-${row.action}`);
      const about = t("ui-flow-arrow", { action, from: list(from), to: stateName(row.to) });
      return (
        <foreignObject key={row.action + key} {...around(place, labelSize(row.action))}>
          <div className="flow-box">
            <button
              type="button"
              className="flow-label"
              data-action={row.action}
              {...marks(row)}
              aria-pressed={row.action === selected}
              aria-label={about}
              title={about}
              tabIndex={index === 0 ? undefined : -1}
              onClick={() => onSelect(row.action)}
            >
              <span>
                <span className="flow-backing">{action}</span>
              </span>
            </button>
          </div>
        </foreignObject>
      );
    });
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: a drawing with buttons in it
    <svg
      className="flow-diagram"
      viewBox={`0 0 ${CANVAS.width} ${CANVAS.height}`}
      role="group"
      aria-label={t("ui-flow-diagram")}
    >
      {/* The selected action is drawn last, so that it is on top where arrows cross. */}
      {[...lifecycle.filter((row) => row !== current), ...(current ? [current] : [])].map((row) => {
        const arrows = arrowsOf(row, isMirrored);
        const line = arrows.map(({ points }) => pathThrough(points)).join(" ");
        return (
          // biome-ignore lint/a11y/noStaticElementInteractions: the arrow's label is the button for the keyboard
          <g key={row.action} className="flow-arrow" {...marks(row)} onClick={() => onSelect(row.action)}>
            <path className="flow-reach" d={line} />
            <path className="flow-gap" d={line} />
            {arrows.map(({ from, points }) => (
              <g key={from} data-arrow={`${row.action} ${from}`}>
                <path className="flow-line" d={pathThrough(points)} />
                <polygon points={headOf(points)} />
              </g>
            ))}
          </g>
        );
      })}
      {STATES.map((state) => (
        <foreignObject key={state} {...around(mirrored(PLACES[state], isMirrored), NODE)}>
          <div
            className="flow-state"
            data-state={state}
            data-touched={current?.to === state || current?.from.includes(state) || undefined}
            data-unused={!reached.has(state) || undefined}
            title={stateName(state)}
          >
            <span>{stateName(state)}</span>
            {!reached.has(state) && <span className="hint">{t("ui-flow-unused")}</span>}
          </div>
        </foreignObject>
      ))}
      {lifecycle.flatMap(labels)}
    </svg>
  );
}
