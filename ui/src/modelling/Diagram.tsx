import { type ReactElement, useMemo, useState } from "react";
import { useLocale } from "react-aria-components";
import type { ObjectType } from "../api/generated";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { iconNamed } from "../kit/icons";
import { linkFacts } from "./Links";
import { type Box, HEAD, layOut, type Point, ROW, WIDTH } from "./layout";
import { named, ratioOf } from "./members";
import { statusOf } from "./rows";
import { modelPath } from "./shaping";

const PADDING = 10;
const LOOP = 24;
const TIP = 7;
/** Below this the words get too small, and it scrolls instead. */
const LEAST_SCALE = 0.8;
const MOST_SCALE = 1.2;

/** SVG text does not wrap or clip. A character of Chinese or Japanese takes the room of two. */
function shortened(text: string, room: number): string {
  const characters = [...text];
  let used = 0;
  const fitting = characters.filter((character) => {
    used += character >= "\u2e80" ? 2 : 1;
    return used <= room;
  });
  return fitting.length < characters.length ? `${fitting.slice(0, -1).join("").trimEnd()}…` : text;
}

/** The line and its tip. It is drawn from the tip, so that dashes which share a lane coincide and do not look solid. */
function pathsOf(points: Point[]): [string, string] {
  const [[startX] = [0, 0], [endX, endY] = [0, 0]] = [points[0], points.at(-1)];
  const isLoop = startX === endX;
  const way = isLoop ? -1 : Math.sign(endX - startX);
  const foot = endX - way * TIP;
  const backwards = points.slice(0, -1).reverse();
  const stretches = backwards.map(([x, y], index) => {
    const [fromX, fromY] = backwards[index - 1] ?? [foot, endY];
    const bend = isLoop ? startX + LOOP : (fromX + x) / 2;
    return `C${bend} ${fromY} ${bend} ${y} ${x} ${y}`;
  });
  return [`M${foot} ${endY}${stretches.join("")}`, `M${endX} ${endY}L${foot} ${endY - 3.5}v7z`];
}

interface BoxProps {
  draft: Draft;
  box: Box;
  /** Mirrors a position, for right to left. */
  at: (x: number) => number;
  onPoint: (type: string | undefined) => void;
}

function TypeBox({ draft, box: { type, x, y, height }, at, onPoint }: BoxProps): ReactElement {
  const t = useT();
  const { types } = draft.definition;
  const Icon = iconNamed(type.screen.icon);
  const isRefused = problemsAt(draft, `types.${type.name}`).length > 0;
  const status = statusOf(named(types, type.name), named(draft.view.definition.types, type.name));
  const mark = isRefused ? "ui-model-has-problems" : status && (status === "new" ? "ui-model-new" : "ui-model-changed");
  const note = mark ? t(mark) : t("ui-model-field-count", { count: type.fields.length });
  const spoken = type.links.map((link) =>
    t("ui-model-link-spoken", {
      link: t(link.label),
      target: t(named(types, link.target)?.label ?? link.target),
      details: linkFacts(t, link).join(", "),
    }),
  );
  const span = (from: number, width: number): number => Math.min(at(x + from), at(x + from + width));
  return (
    <a
      className="model-box"
      href={modelPath(type.name)}
      data-status={isRefused ? "refused" : status}
      onPointerEnter={() => onPoint(type.name)}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={() => onPoint(type.name)}
      onBlur={() => onPoint(undefined)}
    >
      <title>{[`${t(type.label)} · ${note}`, ...spoken].join("\n")}</title>
      <rect x={span(0, WIDTH)} y={y} width={WIDTH} height={height} />
      <Icon x={span(PADDING, 16)} y={y + HEAD / 2 - 8} size={16} />
      <text className="model-box-name" x={at(x + 34)} y={y + 18}>
        {shortened(t(type.label), 18)}
      </text>
      <text className="model-box-note" x={at(x + 34)} y={y + 33}>
        {note}
      </text>
      {type.links.length > 0 && <path className="model-box-rule" d={`M${span(0, WIDTH)} ${y + HEAD}h${WIDTH}`} />}
      {type.links.map((link, index) => (
        <g key={link.name} transform={`translate(0 ${y + HEAD + index * ROW + 15})`}>
          <text x={at(x + PADDING)}>{shortened(t(link.label), 18)}</text>
          <text className="model-box-note" x={at(x + WIDTH - PADDING)} textAnchor="end">
            {`\u2066${ratioOf(link)}\u2069`}
          </text>
        </g>
      ))}
    </a>
  );
}

/** Types as boxes and links as arrows. Pointing at a box brings out its links. */
export function Diagram({ draft, types }: { draft: Draft; types: ObjectType[] }): ReactElement {
  const t = useT();
  const isMirrored = useLocale().direction === "rtl";
  const [pointed, setPointed] = useState<string>();
  const { width, height, boxes, arrows } = useMemo(() => layOut(types), [types]);
  const at = (x: number): number => (isMirrored ? width - x : x);
  const rem = (scale: number): string => `${(width * scale) / 16}rem`;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a drawing whose boxes are links
    <svg
      className="model-diagram"
      role="group"
      aria-label={t("ui-model-diagram")}
      viewBox={`0 0 ${width} ${height}`}
      style={{ minInlineSize: rem(LEAST_SCALE), maxInlineSize: rem(MOST_SCALE) }}
    >
      <g transform={isMirrored ? `translate(${width} 0) scale(-1 1)` : undefined}>
        {arrows.map(({ source, link, points }) => {
          const [line, tip] = pathsOf(points);
          const light = pointed && ([source, link.target].includes(pointed) ? "on" : "off");
          return (
            <g key={`${source} ${link.name}`} className="model-arrow" data-kind={link.kind} data-light={light}>
              <path d={line} />
              <path d={tip} />
            </g>
          );
        })}
      </g>
      {boxes.map((box) => (
        <TypeBox key={box.type.name} draft={draft} box={box} at={at} onPoint={setPointed} />
      ))}
    </svg>
  );
}
