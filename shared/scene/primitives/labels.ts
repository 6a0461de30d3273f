// Puts labels where they touch neither a line nor each other.

import { type Bounds, boxAt, centreOf, grow, inBox } from "../../geometry/box.ts";
import {
  clamp,
  distance,
  type Point,
  perpendicular,
  rotate,
  scale,
  step,
  towards,
  unit,
} from "../../geometry/point.ts";
import { inRings } from "../../geometry/polygon.ts";
import type { Path, Segment } from "../../geometry/segment.ts";
import { least } from "../../geometry/sequence.ts";
import { SAME_PIXEL } from "../../geometry/tolerances.ts";
import { Obstacles } from "./obstacles.ts";
import type { Pen, Type } from "./pen.ts";
import type { Colour } from "./scene.ts";
import { textWidth } from "./text.ts";

export interface Wish extends Type {
  text: string;
  at: Point;
  /** The side of `at` that it would rather be on. */
  away?: Point;
  /** It may sit on `at` itself, or this far from it: a label for an area rather than a point. */
  within?: number;
  /**
   * That area's outline, and the whole figure's. Sooner than cross a line the label shrinks and goes elsewhere in the area,
   * or else stands outside the figure with a leader.
   */
  area?: { ring: Path; figure: Path };
  /** It is left out if there is no clear place. */
  optional?: boolean;
  /** Points that it must not seem to name. It then stands close to `at`, and nearer to that than to any of them. */
  rivals?: readonly Point[];
  /** Draws it, if not the pen that draws the rest. */
  pen?: Pen;
  /** Called when the label has been placed. */
  onPlaced?: () => void;
}

interface Place {
  box: Bounds;
  size: number;
  /** From the label into its area. */
  leader?: Segment;
}

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8].map((i) => rotate([1, 0], (i * Math.PI) / 8));

export const SMALLEST_TYPE = 10;
/** How far an area's label may stray, in multiples of `within`. */
const ROAM = 3;
const ROAMING_STEPS = 15;
const LONGEST_LEADER = 75;

/** Places in the unit disc, nearest to its centre first. */
const SPOTS = Array.from({ length: ROAMING_STEPS + 1 }, (_, ring) =>
  Array.from({ length: 6 * ring + 1 }, (_, i) => rotate([ring / ROAMING_STEPS, 0], (2 * Math.PI * i) / (6 * ring + 1))),
).flat();

/** In pixels: how far from its point a label may stand, nearest first. */
function gapsFor({ rivals, away, optional, font }: Wish): number[] {
  if (rivals) return [7, 9, 12];
  if (away) return [6, 11, 17, 25];
  // With no side of its own, a letter farther off would seem to name something else. Words that must appear may go farther.
  return optional || font === "math" ? [5, 8] : [5, 8, 13, 18];
}

/** The places to try, best first. */
function* centresFor(wish: Wish, width: number, height: number): Generator<Point> {
  const { at, away, within, optional, rivals } = wish;
  const ahead = unit(away ?? [1, -1]);
  const turned = (turn: Point): Point => step(scale(ahead, turn[0]), perpendicular(ahead), turn[1]);
  if (within !== undefined) {
    yield at;
    for (const fraction of [0.35, 0.7, 1]) for (const turn of TURNS) yield step(at, turned(turn), fraction * within);
    return;
  }
  // The wished-for side, near and farther, comes first. On the other side an optional label could mislead,
  // unless it is checked against its rivals.
  const sides = !away ? [TURNS] : optional && !rivals ? [TURNS.slice(0, 9)] : [TURNS.slice(0, 7), TURNS.slice(7)];
  for (const side of sides) {
    for (const gap of gapsFor(wish)) {
      for (const direction of side.map(turned))
        yield step(at, direction, gap + (Math.abs(direction[0]) * width + Math.abs(direction[1]) * height) / 2);
    }
  }
}

/** A leader line from a box's rim to a little way inside a ring, heading for a point that is in the ring. */
function leaderFrom(box: Bounds, target: Point, ring: Path): Segment {
  const from: Point = [clamp(target[0], box.minX, box.maxX), clamp(target[1], box.minY, box.maxY)];
  const [way, length] = [towards(from, target), distance(from, target)];
  let along = 0;
  while (along < length && !inRings([ring], step(from, way, along))) along += 2;
  return [from, step(from, way, Math.min(length, along + 7))];
}

const sizeOf = (wish: Wish): Point => [textWidth(wish.text, wish) + 5, wish.size + 3];
const boxOn = ([x, y]: Point, [width, height]: Point): Bounds => boxAt(x - width / 2, y - height / 2, width, height);

/** In pixels: the farthest that a label with rivals stands from its point, and by how much they must be farther. */
const CLOSE = { most: 13, margin: 3 };

function belongsTo({ at, rivals }: Wish, box: Bounds): boolean {
  if (!rivals) return true;
  const gapTo = ([x, y]: Point): number =>
    distance([x, y], [clamp(x, box.minX, box.maxX), clamp(y, box.minY, box.maxY)]);
  const isFarther = (rival: Point): boolean =>
    gapTo(rival) > gapTo(at) + CLOSE.margin && distance(rival, centreOf(box)) > distance(at, centreOf(box));
  return gapTo(at) <= CLOSE.most && rivals.every((rival) => distance(rival, at) < SAME_PIXEL || isFarther(rival));
}

export class Labeller extends Obstacles {
  private readonly wishes: Wish[] = [];

  wish(wish: Wish): void {
    this.wishes.push(wish);
  }

  /** A letter that names a point. */
  name(text: string, at: Point, away: Point | undefined, size: number, colour: Colour, pen?: Pen): void {
    this.wish({ text, at, away, size, font: "math", colour, pen });
  }

  /** Places the labels: first those that must appear, then the others, each in the order wished. */
  place(pen: Pen, backing?: Colour): void {
    const inOrder = [
      ...this.wishes.filter(({ optional }) => !optional),
      ...this.wishes.filter(({ optional }) => optional),
    ];
    for (const wished of inOrder.filter(({ at }) => inBox(pen.box, at)))
      this.draw(wished, this.findPlace(wished, pen.box), pen, backing);
  }

  /** Places one more label for an area: in it if it fits, or else with `leaders` nearby, joined to it by a line. */
  placeForArea(wish: Wish, leaders: boolean, pen: Pen, backing?: Colour): void {
    const inside =
      (wish.within ?? 0) >= 0.55 * wish.size ? this.findPlace({ ...wish, area: undefined }, pen.box) : null;
    this.draw(wish, inside ?? (leaders ? this.withLeader(wish, pen.box) : null), pen, backing);
  }

  /** The nearest clear place, and one outside the figure if that is not much farther. The leader may cross lines, but no label. */
  private withLeader(wish: Wish, limits: Bounds): Place | null {
    const { at, area } = wish;
    const extent = sizeOf(wish);
    const { isClear, passes } = this.around(grow(boxOn(at, extent), LONGEST_LEADER + 4), limits);
    const places = SPOTS.flatMap((spot) => {
      const centre = step(at, spot, LONGEST_LEADER);
      const box = boxOn(centre, extent);
      if (distance(centre, at) < wish.size + 4 || !isClear(box)) return [];
      const leader: Segment = [[clamp(at[0], box.minX, box.maxX), clamp(at[1], box.minY, box.maxY)], at];
      const isInFigure = area !== undefined && inRings([area.figure], centre);
      return {
        box,
        size: wish.size,
        leader,
        cost: distance(...leader) + 25 * Number(isInFigure) + 40 * Number(!passes(leader)),
      };
    });
    return places.length > 0 ? least(places, ({ cost }) => cost) : null;
  }

  private draw(wished: Wish, found: Place | null, pen: Pen, backing?: Colour): void {
    if (!found) return;
    wished.onPlaced?.();
    const { box, size, leader } = found;
    this.avoidBox(box);
    const by = wished.pen ?? pen;
    if (leader) {
      this.avoidPath(leader);
      if (backing) {
        by.stroke(leader, { colour: backing, width: 2.2 });
        by.disc(leader[1], 2.4, backing);
      }
      by.stroke(leader, { colour: wished.colour, width: 0.7 });
      by.disc(leader[1], 1.4, wished.colour);
    }
    if (backing) by.plate(box, backing);
    by.text(centreOf(box), wished.text, { size, font: wished.font, colour: wished.colour });
  }

  private roam(wish: Wish, limits: Bounds): Place | null {
    const { at, area, within = 0 } = wish;
    if (!area) return null;
    const size = SMALLEST_TYPE;
    const extent = sizeOf({ ...wish, size });
    const { isClear, passes } = this.around(grow(boxOn(at, extent), ROAM * within + 4), limits);
    let outside: Place | null = null;
    for (const spot of SPOTS) {
      const centre = step(at, spot, ROAM * within);
      const box = boxOn(centre, extent);
      if (inRings([area.ring], centre)) {
        if (isClear(box)) return { box, size };
      } else if (!outside && !inRings([area.figure], centre) && isClear(grow(box, 3))) {
        const leader = leaderFrom(box, at, area.ring);
        if (passes(leader) && isClear(boxOn(leader[1], [7, 7]))) outside = { box, size, leader };
      }
    }
    return outside;
  }

  private findPlace(wish: Wish, limits: Bounds): Place | null {
    const { within, optional, size } = wish;
    const extent = sizeOf(wish);
    const [width, height] = extent;
    const { isClear, harm } = this.around(grow(boxOn(wish.at, extent), (within ?? 25) + width + height), limits);
    const boxes: Bounds[] = [];
    for (const centre of centresFor(wish, width, height)) {
      const box = boxOn(centre, extent);
      if (!belongsTo(wish, box)) continue;
      if (isClear(box)) return { box, size };
      boxes.push(box);
    }
    if (!optional) return { box: least(boxes, harm), size };
    // The legend has to do for a small area.
    return (within ?? 0) < 1.5 * height ? null : this.roam(wish, limits);
  }
}
