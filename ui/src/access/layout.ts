/**
 * Where the lifecycle's diagram draws things. Every arrow that the core permits has a route of its own, so nothing
 * jumps as the lifecycle is edited. Arrows of one action may join and share a label; others only ever cross.
 */
import type { Action, State, Transition } from "../api/generated";

export type Point = [x: number, y: number];

export const CANVAS = { width: 1040, height: 396 };
export const NODE = { width: 104, height: 52 };
const LABEL = { width: 88, height: 30 };
/** These have long names in most languages, and room for them. */
const ROOMY: Partial<Record<Action, typeof LABEL>> = {
  resubmit: { width: 116, height: 30 },
  validate: { width: 88, height: 44 },
};
const CORNER = 8;

/** The centre of each state. */
export const PLACES: Record<State, Point> = {
  in_progress: [62, 80],
  pending_approval: [278, 80],
  approved: [530, 80],
  active: [762, 80],
  suspended: [978, 80],
  rejected: [278, 200],
  validate_for_launch: [530, 200],
  expired: [762, 200],
  retired: [978, 200],
  cancelled: [278, 330],
  inactive: [530, 330],
  archived: [978, 330],
};

/** By action and starting state: the corners of the line, and after `@` the centre of its label. */
export const ROUTES: Partial<Record<Action, Partial<Record<State, string>>>> = {
  submit: { in_progress: "114,64 226,64 @ 167,64" },
  withdraw: { pending_approval: "226,96 114,96 @ 173,96" },
  approve: { pending_approval: "330,64 478,64 @ 404,64" },
  resubmit: { approved: "478,96 330,96 @ 404,96" },
  launch: {
    approved: "582,64 710,64 @ 650,64",
    validate_for_launch: "582,200 650,200 650,96 710,96 @ 650,140",
    inactive: "582,330 650,330 650,96 710,96 @ 650,140",
  },
  reject: {
    pending_approval: "278,106 278,174 @ 278,138",
    approved: "486,106 486,120 446,120 446,190 330,190 @ 388,190",
    validate_for_launch: "478,190 330,190 @ 388,190",
    inactive: "478,314 446,314 446,190 330,190 @ 388,190",
  },
  rework: {
    rejected: "226,200 76,200 76,106 @ 156,200",
    suspended: "978,54 978,18 62,18 62,54 @ 278,18",
    approved: "530,54 530,18 62,18 62,54 @ 278,18",
    validate_for_launch: "478,214 430,214 430,246 76,246 76,106 @ 156,246",
    inactive: "478,330 430,330 430,246 76,246 76,106 @ 156,246",
  },
  cancel: {
    in_progress: "40,106 40,330 226,330 @ 156,330",
    rejected: "278,226 278,304 @ 278,270",
    approved: "498,106 498,134 462,134 462,346 330,346 @ 388,346",
    inactive: "478,346 330,346 @ 388,346",
  },
  validate: { approved: "546,106 546,174 @ 546,138" },
  deactivate: {
    approved: "582,96 600,96 600,242 546,242 546,304 @ 546,272",
    validate_for_launch: "546,226 546,304 @ 546,272",
  },
  suspend: { active: "814,64 926,64 @ 867,64" },
  reinstate: { suspended: "926,96 814,96 @ 873,96", retired: "926,186 873,186 873,96 814,96 @ 873,96" },
  expire: { active: "744,106 744,174 @ 744,138" },
  retire: {
    active: "800,106 800,150 826,150 826,214 926,214 @ 873,214",
    suspended: "978,106 978,174 @ 978,138",
  },
  archive: {
    retired: "978,226 978,304 @ 978,264",
    expired: "762,226 762,330 926,330 @ 862,330",
    cancelled: "278,356 278,378 978,378 978,356 @ 762,378",
  },
};

export interface Arrow {
  from: State;
  points: Point[];
  label: Point;
}

export function labelSize(action: Action): typeof LABEL {
  return ROOMY[action] ?? LABEL;
}

export function mirrored([x, y]: Point, isMirrored: boolean): Point {
  return [isMirrored ? CANVAS.width - x : x, y];
}

export function arrowsOf(row: Pick<Transition, "action" | "from">, isMirrored = false): Arrow[] {
  const read = (text: string): Point => mirrored(text.split(",").map(Number) as Point, isMirrored);
  return row.from.flatMap((from) => {
    const [line, label] = ROUTES[row.action]?.[from]?.split(" @ ") ?? [];
    return line && label ? { from, points: line.split(" ").map(read), label: read(label) } : [];
  });
}

/** Path data with rounded corners, which show which way a joining arrow turns. */
export function pathThrough(points: Point[]): string {
  const near = ([x, y]: Point, [toX, toY]: Point): Point => {
    const reach = Math.min(CORNER, (Math.abs(toX - x) + Math.abs(toY - y)) / 2);
    return [x + Math.sign(toX - x) * reach, y + Math.sign(toY - y) * reach];
  };
  const parts = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return `M${point}`;
    return after ? `L${near(point, before)} Q${point} ${near(point, after)}` : `L${point}`;
  });
  return parts.join(" ");
}

/** The corners of the triangle at an arrow's end. */
export function headOf(points: Point[]): string {
  const [[fromX, fromY], [x, y]] = points.slice(-2) as [Point, Point];
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  return [1, -1].map((side) => `${x - dx * 8 + dy * 4 * side},${y - dy * 8 + dx * 4 * side} `).join("") + [x, y];
}
