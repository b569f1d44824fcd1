/**
 * Lays out the diagram in columns, so that most links lead from left to right. A link starts at its own row in
 * its type's box, and passes the columns between in lanes, so that no line runs through a box or a label.
 */
import type { Link, ObjectType } from "../api/generated";

export const WIDTH = 162;
export const HEAD = 42;
export const ROW = 22;
const GAP = 56;
const SPACING = 14;
const LANE = 2;
const MARGIN = 26;
const LEAST_COLUMNS = 4;
const SWEEPS = 6;

export type Point = [x: number, y: number];

export interface Box {
  type: ObjectType;
  x: number;
  y: number;
  height: number;
}

export interface Arrow {
  source: string;
  link: Link;
  /** From the link's row to its target. Each stretch leaves and arrives level. */
  points: Point[];
}

export interface Layout {
  width: number;
  height: number;
  boxes: Box[];
  arrows: Arrow[];
}

/** A box, or a lane if it has no type. */
interface Slot {
  type?: ObjectType;
  column: number;
  y: number;
  height: number;
}

interface Stop {
  slot: Slot;
  offset: number;
}

function heightOf({ links }: ObjectType): number {
  return HEAD + links.length * ROW + (links.length > 0 ? 4 : 0);
}

/** Each type is to the right of all that link to it, but for the links that would close a circle. */
function columnsOf(types: ObjectType[]): Map<string, number> {
  const forward = new Map<string, string[]>();
  const finished: string[] = [];
  const visit = (name: string): void => {
    if (forward.has(name)) return;
    forward.set(name, []);
    for (const { target } of types.find((type) => type.name === name)?.links ?? []) {
      visit(target);
      if (finished.includes(target)) forward.get(name)?.push(target);
    }
    finished.push(name);
  };
  for (const { name } of types) visit(name);
  const columns = new Map(finished.map((name) => [name, 0]));
  const at = (name: string): number => columns.get(name) ?? 0;
  for (const name of finished.toReversed()) {
    for (const target of forward.get(name) ?? []) columns.set(target, Math.max(at(target), at(name) + 1));
  }
  for (const [name, targets] of forward) {
    if (at(name) === 0 && targets.length > 0) columns.set(name, Math.min(...targets.map(at)) - 1);
  }
  return columns;
}

/** Stacks a column in the order of `wanted`, each slot as near to its wish as those above it allow. */
function settle(slots: Slot[], wanted: (slot: Slot) => number): void {
  const wishes = new Map(slots.map((slot) => [slot, wanted(slot)]));
  const wish = (slot: Slot): number => wishes.get(slot) ?? 0;
  const middle = (slot: Slot): number => wish(slot) + Math.min(slot.height, HEAD) / 2;
  slots.sort((a, b) => middle(a) - middle(b));
  let floor = Number.NEGATIVE_INFINITY;
  for (const slot of slots) {
    // Only half of a wished gap is granted, which keeps the whole compact.
    slot.y = Number.isFinite(floor) ? Math.max(floor, (floor + wish(slot)) / 2) : wish(slot);
    floor = slot.y + slot.height + SPACING;
  }
  const drift = slots.reduce((sum, slot) => sum + slot.y - wish(slot), 0) / slots.length;
  for (const slot of slots) slot.y -= drift;
}

function arrange(columns: Slot[][], routes: Stop[][]): void {
  const hops = routes.flatMap((stops) => stops.slice(1).map((stop, index) => [stops[index] ?? stop, stop] as const));
  const ends = hops.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const slots of columns) {
      settle(slots, (slot) => {
        // The first sweep has only the left side to go by.
        const pulls = ends.filter(
          ([own, other]) => own.slot === slot && other.slot !== slot && (sweep > 0 || other.slot.column < slot.column),
        );
        const sum = pulls.reduce((total, [own, other]) => total + other.slot.y + other.offset - own.offset, 0);
        return pulls.length > 0 ? sum / pulls.length : slot.y;
      });
    }
  }
  const slots = columns.flat();
  const top = Math.min(...slots.map(({ y }) => y));
  for (const slot of slots) slot.y = Math.round(slot.y - top + MARGIN);
}

function left(column: number): number {
  return MARGIN + column * (WIDTH + GAP);
}

function pointsOf(stops: Stop[]): Point[] {
  const isBackward = (stops.at(-1)?.slot.column ?? 0) < (stops[0]?.slot.column ?? 0);
  const isLoop = stops[0]?.slot === stops.at(-1)?.slot;
  return stops.flatMap(({ slot, offset }, index): Point[] => {
    const sides: Point[] = [left(slot.column), left(slot.column) + WIDTH].map((x) => [x, slot.y + offset]);
    if (isLoop) return sides.slice(1);
    if (isBackward) sides.reverse();
    return sides.slice(index === 0 ? 1 : 0, index === stops.length - 1 ? 1 : 2);
  });
}

/** Links to types that are not among `all` are left out. */
export function layOut(all: ObjectType[]): Layout {
  const isShown = ({ target }: Link): boolean => all.some(({ name }) => name === target);
  const types = all.map((type) => ({ ...type, links: type.links.filter(isShown) }));
  const isTied = ({ name }: ObjectType): boolean =>
    types.some((type) => type.links.some(({ target }) => type.name !== target && [type.name, target].includes(name)));
  const places = columnsOf(types.filter(isTied));
  const slots = new Map<string, Slot>();
  const slot = (key: string, fresh: Omit<Slot, "y">): Slot => {
    const found = slots.get(key) ?? { ...fresh, y: 0 };
    slots.set(key, found);
    return found;
  };
  const boxOf = (type: ObjectType): Slot =>
    slot(type.name, { type, column: places.get(type.name) ?? 0, height: heightOf(type) });
  types.forEach(boxOf);

  const routes = types.flatMap((type) =>
    type.links.map((link, index) => {
      const [from, to] = [boxOf(type), slots.get(link.target) ?? boxOf(type)];
      const stops: Stop[] = [{ slot: from, offset: HEAD + (index + 0.5) * ROW }];
      const step = Math.sign(to.column - from.column);
      // Links of one kind to one type share their lanes.
      for (let column = from.column + step; column !== to.column; column += step) {
        stops.push({ slot: slot(`${link.target} ${link.kind} ${column}`, { column, height: LANE }), offset: LANE / 2 });
      }
      return { source: type.name, link, stops: [...stops, { slot: to, offset: HEAD / 2 }] };
    }),
  );
  const loose = [...slots.values()].filter(({ type }) => type && !isTied(type));
  const tied = [...slots.values()].filter((one) => !loose.includes(one));
  const count = Math.max(LEAST_COLUMNS, ...tied.map(({ column }) => column + 1));
  const columns = Array.from({ length: count }, (_, index) => tied.filter(({ column }) => column === index));
  arrange(
    columns,
    routes.map(({ stops }) => stops),
  );

  // Types without links go under whichever column is shortest.
  const floors = columns.map((column) => Math.max(MARGIN, ...column.map(({ y, height }) => y + height + 2 * SPACING)));
  for (const one of loose) {
    one.y = Math.min(...floors);
    one.column = floors.indexOf(one.y);
    floors[one.column] = one.y + one.height + SPACING;
  }
  const placed = [...slots.values()];
  return {
    width: left(count) - GAP + MARGIN,
    height: Math.max(0, ...placed.map(({ y, height }) => y + height)) + MARGIN,
    boxes: placed.flatMap(({ type, column, y, height }) => (type ? { type, x: left(column), y, height } : [])),
    arrows: routes.map(({ source, link, stops }) => ({ source, link, points: pointsOf(stops) })),
  };
}
