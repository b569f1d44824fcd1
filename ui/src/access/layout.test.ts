import { expect, test } from "vitest";
import type { Action, State } from "../api/generated";
import { arrowsOf, CANVAS, labelSize, NODE, PLACES, type Point, ROUTES } from "./layout";

type Box = [left: number, top: number, right: number, bottom: number];

function box([x, y]: Point, { width, height }: typeof NODE): Box {
  return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
}

function segments(points: Point[]): Box[] {
  return points.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = points[index] as Point;
    return [Math.min(x, fromX), Math.min(y, fromY), Math.max(x, fromX), Math.max(y, fromY)];
  });
}

function meet(a: Box, b: Box, gap = 0): boolean {
  return a[0] < b[2] + gap && b[0] < a[2] + gap && a[1] < b[3] + gap && b[1] < a[3] + gap;
}

const arrows = Object.entries(ROUTES).flatMap(([action, routes]) =>
  arrowsOf({ action: action as Action, from: Object.keys(routes) as State[] }).map((arrow) => ({
    ...arrow,
    action,
    name: `${action} from ${arrow.from}`,
    lines: segments(arrow.points),
    plate: box(arrow.label, labelSize(action as Action)),
  })),
);
const nodes = Object.values(PLACES).map((place) => box(place, NODE));
const isUpright = (line: Box): boolean => line[0] === line[2];

test.each(arrows)("$name starts at its state, carries its label and runs through no state", (arrow) => {
  const { from, points, lines, label, plate } = arrow;
  const dot = (point: Point): Box => box(point, { width: 0, height: 0 });
  expect(meet(dot(points[0] as Point), box(PLACES[from], NODE), 1)).toBe(true);
  expect(lines.some((line) => meet(line, dot(label), 1))).toBe(true);
  expect(lines.every((line) => isUpright(line) || line[1] === line[3])).toBe(true);
  expect(nodes.filter((node) => [...lines, plate].some((part) => meet(part, node)))).toEqual([]);
  expect(Math.min(plate[0], plate[1], CANVAS.width - plate[2], CANVAS.height - plate[3])).toBeGreaterThanOrEqual(0);
});

test.each(arrows)("$name shares no stretch with another action, and its label covers nothing", (arrow) => {
  const others = arrows.filter(({ action }) => action !== arrow.action);
  const runAlong = (a: Box, b: Box): boolean => isUpright(a) === isUpright(b) && meet(a, b, 8);
  const clashes = others.filter(
    ({ lines, plate }) =>
      [...lines, plate].some((part) => meet(part, arrow.plate)) ||
      lines.some((line) => arrow.lines.some((own) => runAlong(own, line))),
  );
  expect(clashes.map(({ name }) => name)).toEqual([]);
});
