import { expect, test } from "vitest";
import type { ObjectType } from "../api/generated";
import { blankType } from "./edits";
import { layOut, WIDTH } from "./layout";

function typeOf(index: number, targets: number[]): ObjectType {
  const links = targets.map((target, at) => ({ name: `l${at}`, label: "", target: `t${target}` }));
  return { ...blankType(undefined), name: `t${index}`, links: links.map((link) => ({ ...link, kind: "reference" })) };
}

test("twenty types with circles, loops and loners get boxes that no other box or line runs through", () => {
  const types = Array.from({ length: 20 }, (_, at) => typeOf(at, at < 14 ? [(at * 3 + 1) % 17, (at * 5) % 17] : []));
  const { boxes, arrows, width, height } = layOut(types);
  expect([boxes.length, arrows.length]).toEqual([20, 28]);
  for (const box of boxes) {
    expect(box.y > 0 && box.y + box.height < height && box.x + WIDTH < width).toBe(true);
    const isInside = (x: number, y: number): boolean =>
      x >= box.x && x <= box.x + WIDTH && y >= box.y && y <= box.y + box.height;
    expect(boxes.filter(({ x, y }) => isInside(x, y))).toEqual([box]);
    expect(arrows.flatMap(({ points }) => points.slice(1, -1)).filter(([x, y]) => isInside(x, y))).toEqual([]);
  }
});

test("a link to a type that is not shown is left out", () => {
  expect(layOut([typeOf(0, [1])]).arrows).toEqual([]);
});
