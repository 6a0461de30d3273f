// What regions are called. A region is known by the visits that set its makespan, which are all one route.

import { edgeNameIn, vertexName } from "../../../shared/geometry/polygon.ts";
import { VERTEX_NAMES } from "../../../shared/geometry/triangle.ts";
import { cornerOpposite, edgeName, edgesOfOrder, lettersOf, ORDERS } from "../../../shared/problem/triangle-only.ts";
import { type Frame, toWorld } from "../routes/frame.ts";
import type { Piece } from "../routes/piece.ts";
import type { Prepared } from "../routes/prepared.ts";
import { routeOf, spellStops, stopsOf } from "../routes/route.ts";
import type { Bend, TracedPiece } from "../routes/tracing.ts";
import { hasWalls, orderOfVisit, type Visit } from "../routes/unfolding.ts";
import type { Namer, PricedVisit, RegionName } from "./classifier.ts";

const TWO_ROBOT_ORDER = ["D", "R", "L", "LR", "RL", "LD", "DL", "RD", "DR"];
const vertexOpposite = (edge: number): string => VERTEX_NAMES[cornerOpposite(edge)];

function forOne(spellings: string[], [first = 0, , last = 0]: number[], critical: string[]): RegionName {
  const orders = ORDERS.filter((order) => spellings.includes(order));
  const description =
    orders.length === 1
      ? critical.join(", then ")
      : orders.every((order) => edgesOfOrder(order)[0] === first)
        ? `${edgeName(first)}, then vertex ${vertexOpposite(first)}`
        : `vertex ${vertexOpposite(last)}, then ${edgeName(last)}`;
  const rank = orders.reduce((sum, order) => sum + 2 ** ORDERS.indexOf(order), 0);
  return { label: orders.join(" = "), description, orders, critical, rank };
}

function labelOf(robots: number, visits: readonly Visit[]): RegionName {
  const orders = visits.map(orderOfVisit);
  const [edges = []] = orders;
  const critical = edges.map(edgeName);
  if (robots === 1) return forOne(orders.map(lettersOf), edges, critical);
  const lone = [0, 1, 2].findIndex((edge) => edges.includes(edge) === (edges.length === 1));
  const edge = edgeName(lone);
  const letter = lettersOf([lone]);
  const rank = TWO_ROBOT_ORDER.indexOf(lettersOf(edges)) + TWO_ROBOT_ORDER.length * (visits.length - 1);
  const named = (label: string, description: string): RegionName => ({
    orders: [],
    edge,
    critical,
    label,
    description,
    rank,
  });
  if (robots === 3) return named(edge, `${edge} is farthest`);
  // The route that sets the cost is written first.
  if (edges.length === 1)
    return named(`${letter} | ${"LRD".replace(letter, "")}`, `the robot alone on ${edge} is last`);
  if (visits.length > 1)
    return named(`${vertexOpposite(lone)} | ${letter}`, `the robot to vertex ${vertexOpposite(lone)} is last`);
  return named(`${lettersOf(edges)} | ${letter}`, `the robot to ${critical.join(", then ")} is last`);
}

/** In a triangle, two visits of the same edges that head for one point make the same route. */
export function triangleNamer(robots: number): Namer {
  const labels = new Map<number, RegionName>();
  return (critical, entries) => {
    const isTwin = (other: PricedVisit): boolean =>
      other === critical ||
      (other.piece === critical.piece && !other.piece.normal && other.visit.set === critical.visit.set);
    let key = 0;
    for (const entry of entries) key = 2 * key + (isTwin(entry) ? 1 : 0);
    const label =
      labels.get(key) ??
      labelOf(
        robots,
        entries.filter(isTwin).map(({ visit }) => visit),
      );
    labels.set(key, label);
    return label;
  };
}

/** The edges that a route bounces off and the vertices that it turns at, as in AB, C, DE. */
function stopsOfPiece(frame: Frame, visit: Visit, { bounces, number, normal }: Piece): string[] {
  const edges = orderOfVisit(visit).map((edge) => edgeNameIn(frame.shape.length, edge));
  if (normal) return edges;
  let rest = visit;
  for (let i = 0; i < bounces; i++) rest = rest.next ?? rest;
  const onward = routeOf(frame, rest, toWorld(frame, number % 2 === 0 ? rest.edge.near : rest.edge.far));
  return [...new Set([...edges.slice(0, bounces), ...stopsOf(frame.shape, onward)])];
}

/** A bend by its edge, its vertex, or the two lines that cross there, as in AB×CD. */
function nameOfBend({ local }: Frame, { edges, corner }: Bend): string {
  const names = edges.map(({ index }) => edgeNameIn(local.length, index)).sort();
  return (corner && vertexName(local.indexOf(corner))) || names.join("×");
}

/**
 * In a polygon, and under other rules, a region is named by the last robot's route. Routes with the same bounces and the same cost all over are one
 * region, even if they part after a vertex, as mirror images may.
 */
export function routeNamer({ frame, effects, rules }: Prepared): Namer {
  const nameOf = (edge: number): string => edgeNameIn(frame.shape.length, edge);
  const counted = effects.counted.map(nameOf);
  const byOwnPiece = new Map<Piece, RegionName>();
  const made: { bounced: string; piece: Piece; label: RegionName }[] = [];
  /** A line that the route merely crosses does not add to its length, and is no stop. */
  function routeOn(visit: Visit, own: Piece): { stops: string[]; critical: string[] } {
    const { bends } = own as TracedPiece;
    const stops = hasWalls(visit)
      ? stopsOfPiece(frame, visit, own)
      : [...new Set(bends.map((bend) => nameOfBend(frame, bend)))];
    const touched = effects.wholeLines
      ? bends.flatMap(({ edges }) => edges.map(({ index }) => nameOf(index)))
      : stops.flatMap((stop) => counted.filter((edge) => edge.includes(stop)));
    return { stops, critical: [...new Set(touched)] };
  }
  /** The edges that a route bounces off before its first turn. For a round trip, all its bends, whichever way it is walked. */
  function bouncesOf(visit: Visit, own: Piece): string {
    if (hasWalls(visit)) return orderOfVisit(visit).slice(0, own.bounces).join();
    const names = (own as TracedPiece).bends.map((bend) => nameOfBend(frame, bend));
    return own.homeward ? [names.join(), names.reverse().join()].sort().join() : names.slice(0, own.bounces).join();
  }
  function learn({ visit, piece }: PricedVisit, own: Piece): RegionName {
    const bounced = bouncesOf(visit, own);
    const twin = made.find((one) => one.piece === piece && one.bounced === bounced);
    if (twin) return twin.label;
    const { stops, critical } = routeOn(visit, own);
    const speed = own.pace === 1 ? "" : Number((1 / own.pace).toPrecision(6));
    const way = `${spellStops(stops)}${own.homeward ? ", and back" : ""}`;
    const description = `the last robot${speed && `, of speed ${speed},`} goes to ${way}`;
    const name = `${stops.join("–")}${speed && ` at ${speed}`}`;
    const namesake = rules && made.find((one) => one.label.label === name)?.label;
    const label = namesake ?? { label: name, description, orders: [], critical, rank: 0 };
    made.push({ bounced, piece, label });
    return label;
  }
  return (critical) => {
    const own = critical.own ?? critical.piece;
    const label = byOwnPiece.get(own) ?? learn(critical, own);
    byOwnPiece.set(own, label);
    return label;
  };
}
