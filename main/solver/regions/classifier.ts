// Point location for regions: which region a start lies in, and where along a line that may change.
//
// A classifier has a fleet's candidate visits over some convex area. A start's region is named after the visit that sets
// the makespan there. Along a line that can change only where a visit changes piece, or where two pieces cost the same, and
// both kinds of place are roots of simple equations, or under other rules are found by `roots.ts`.

import { dot, type Point, sub } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import type { Region } from "../../../shared/problem/results.ts";
import { type Frame, timeAllowance } from "../routes/frame.ts";
import { mapSplits, optimumOf, type Splits } from "../routes/makespan.ts";
import { type Piece, pieceCost, slopeOn } from "../routes/piece.ts";
import {
  hasWalls,
  paceOf,
  pieceAt,
  pieceOver,
  type Visit,
  type Wall,
  wallsBetweenPieces,
} from "../routes/unfolding.ts";
import { pushTies, tieOnConic } from "./pieces.ts";
import { eachPieceChange, pushEqualCosts, type Ray, type Sample, sampleOf } from "./roots.ts";

/** A visit, with its piece along the present interval and its cost from the start that was last classified. */
export interface PricedVisit {
  visit: Visit;
  own: Piece | null;
  /** The visit's piece. Pieces that are the same function share one object, so they can be compared by identity. */
  piece: Piece;
  cost: number;
}

export interface RegionName extends Omit<Region, "outlines"> {
  /** The region's place when regions are listed. */
  rank: number;
}

export interface Classification {
  label: RegionName;
  /** The piece that sets the makespan. */
  piece: Piece;
  makespan: number;
  /** Whether every other piece's cost differs from this piece's by more than rounding. */
  clear: boolean;
}

/** Adds a value to a short sorted list, if it lies between `least` and the list's last. */
function insertBetween(least: number, sorted: number[], value: number): void {
  let place = sorted.length;
  if (!(value > least && value < sorted[place - 1]!)) return;
  for (; place > 0 && sorted[place - 1]! > value; place--) sorted[place] = sorted[place - 1]!;
  sorted[place] = value;
}

/** Those of a visit's walls that cross an area. */
function wallsWithin(area: Polygon, visit: Visit): Wall[] {
  if (pieceOver(visit, area)) return [];
  const crossing: Wall[] = [];
  for (const wall of wallsBetweenPieces(visit)) {
    const depths = area.map((corner) => dot(sub(corner, wall.point), wall.normal));
    if (depths.every((depth) => depth >= 0)) break;
    if (depths.some((depth) => depth > 0)) crossing.push(wall);
  }
  return crossing;
}

/** What a region is called, from the visit that sets the makespan there and all those in play. */
export type Namer = (critical: PricedVisit, entries: readonly PricedVisit[]) => RegionName;

/** Part of a line, by distances along it, and the classifier that covers it. */
export interface Interval {
  classifier: Classifier;
  begin: number;
  end: number;
}

/** The consecutive intervals of the segment that runs `length` from `from` in the direction `along`. */
export type ClassifiersAlong = (from: Point, along: Point, length: number) => Interval[];

/** What all the classifiers of one map have in common. */
export interface Mapping {
  frame: Frame;
  distinct(piece: Piece): Piece;
  name: Namer;
  /** Whether a bounce wins a tie with a turn. */
  favoursBounces: boolean;
  returns: boolean;
  /** How closely a change of piece is placed, if it is not at a wall. */
  precision: number;
}

export class Classifier {
  private readonly frame: Frame;
  private readonly splits: Splits<PricedVisit>;
  private readonly entries: PricedVisit[];
  private readonly walls: Wall[];
  private readonly oneShare: boolean;
  /** The visits that change piece in the area, and have no walls to say where. */
  private readonly traced: Visit[];
  /** Whether the routes are open and at unit speed, so that `pushTies` holds. */
  private readonly tiesAreConics: boolean;
  /** The greatest slope of any of the costs. */
  private readonly steepest: number;
  private readonly mapping: Mapping;
  /** Costs from the start that was last priced are ties if they differ by less than this. */
  private noise = 0.5;

  constructor(mapping: Mapping, splits: Splits, area: Path) {
    const { frame } = mapping;
    const entries = new Map(
      splits
        .flat(2)
        .map((visit): [Visit, PricedVisit] => [visit, { visit, own: null, piece: visit.near.piece, cost: 0 }]),
    );
    this.frame = frame;
    this.splits = mapSplits(splits, (visit) => entries.get(visit) as PricedVisit);
    this.entries = [...entries.values()];
    const visits = [...entries.keys()];
    this.walls = visits.filter(hasWalls).flatMap((visit) => wallsWithin(area, visit));
    this.traced = visits.filter((visit) => !hasWalls(visit) && !pieceOver(visit, area));
    this.tiesAreConics = !mapping.returns && visits.every((visit) => paceOf(visit) === 1);
    this.steepest = (mapping.returns ? 2 : 1) * visits.reduce((most, visit) => Math.max(most, paceOf(visit)), 0);
    this.oneShare = splits.flat().length === 1;
    this.mapping = mapping;
  }

  /** The places along an interval where some visit may change piece, and its end. */
  pieceChanges(ray: Ray, begin: number, end: number): number[] {
    const { x, y, ux, uy } = ray;
    const changes = [end];
    for (const { point, normal } of this.walls)
      insertBetween(
        begin,
        changes,
        (normal[0] * (point[0] - x) + normal[1] * (point[1] - y)) / (normal[0] * ux + normal[1] * uy),
      );
    for (const visit of this.traced)
      eachPieceChange(visit, ray, begin, end, this.mapping.precision, (t) => insertBetween(begin, changes, t));
    return changes;
  }

  /** Settles which piece each visit is on, for the interval around (x, y). */
  enter(x: number, y: number): void {
    for (const entry of this.entries) {
      const own = pieceAt(entry.visit, x, y);
      if (own !== entry.own) entry.piece = this.mapping.distinct(own);
      entry.own = own;
    }
  }

  /** Notes every cost from (x, y), and returns the visit that sets the makespan. */
  private criticalAt(x: number, y: number): PricedVisit {
    let least = Infinity;
    for (const entry of this.entries) {
      entry.cost = pieceCost(entry.piece, x, y);
      least = Math.min(least, entry.cost);
    }
    // The allowance is four times the measured error. A proof needs that margin, but here it would only blur the borders.
    this.noise = timeAllowance(this.frame, x, y, least) / 4;
    // Along a wall, a turn at a vertex costs the same as the bounce beside it, and rounding widens that line to a band,
    // which in a thin polygon is wide. The bounce is never dearer, so a tie is decided for it, by a margin larger than
    // the difference between two pieces that count as the same. `scanline.ts` deals with a triangle's bands.
    const benefit = this.mapping.favoursBounces ? 32 * this.noise : 0;
    return optimumOf(this.splits, ({ cost, piece }) => cost + benefit * (piece.rest - piece.bounces), this.noise)
      .critical;
  }

  classify(x: number, y: number): Classification {
    const critical = this.criticalAt(x, y);
    const { piece, cost: makespan } = critical;
    let clear = true;
    for (const other of this.entries)
      if (other.piece !== piece && Math.abs(other.cost - makespan) <= 2 * this.noise) clear = false;
    return { label: this.mapping.name(critical, this.entries), piece, makespan, clear };
  }

  /** The offsets from the start just classified, within ±half, at which the label may change, and half itself. */
  ties(x: number, y: number, along: Point, half: number, { makespan, piece: critical }: Classification): number[] {
    const ux = along[0];
    const uy = along[1];
    if (!this.tiesAreConics) return this.numericTies({ x, y, ux, uy }, half, critical, makespan);
    // With one share the makespan is at most the critical piece's cost, which is convex and so lies under its chord.
    const margin = this.oneShare ? 16 * timeAllowance(this.frame, x, y, makespan + half) : Infinity;
    const behind = pieceCost(critical, x - half * ux, y - half * uy) + margin;
    const ahead = pieceCost(critical, x + half * ux, y + half * uy) + margin;
    const rivals: Piece[] = [];
    const roots: number[] = [];
    for (const { piece, own, cost } of this.entries) {
      // Costs change no faster than the start moves, which rules most visits out.
      if (Math.abs(cost - makespan) > 2 * half || rivals.includes(piece)) continue;
      // A visit whose tangent is above that chord cannot be critical either.
      const rise = half * slopeOn(own ?? piece, x, y, ux, uy);
      if (cost - rise > behind && cost + rise > ahead) continue;
      for (const rival of rivals) pushTies(piece, rival, x, y, ux, uy, roots);
      rivals.push(piece);
    }
    const stops = [half];
    for (const root of roots) insertBetween(-half, stops, root);
    return stops;
  }

  /**
   * The same for any costs. The label changes only where the critical piece ties with another. So only the ties of a piece that
   * is critical somewhere are sought, and each stretch between those is looked at for a further such piece.
   */
  private numericTies(ray: Ray, half: number, first: Piece, makespan: number): number[] {
    const pieces: Piece[] = [];
    const costs: number[] = [];
    // Costs change at a bounded rate, which rules most visits out, and then most pairs of them.
    const drift = ({ pace }: Piece): number => half * pace * (this.mapping.returns ? 2 : 1);
    for (const { piece, cost } of this.entries)
      if (Math.abs(cost - makespan) <= drift(piece) + half * this.steepest && !pieces.includes(piece)) {
        pieces.push(piece);
        costs.push(cost);
      }
    if (pieces.length < 2) return [half];
    const samples: Sample[] = [];
    const atEnd = (i: number, end: 0 | 1): Sample =>
      (samples[2 * i + end] ??= sampleOf(pieces[i]!, ray, end ? half : -half));
    const done: Piece[] = [];
    const stops = [half];
    const isSettled = new Set<number>();
    for (let critical: Piece | null = first; critical; ) {
      const own = pieces.indexOf(critical);
      const roots: number[] = [];
      done.push(critical);
      for (let i = 0; i < pieces.length; i++) {
        const other = pieces[i]!;
        if (Math.abs(costs[i]! - costs[own]!) > drift(other) + drift(critical) || done.includes(other)) continue;
        if (tieOnConic(critical, other)) pushTies(critical, other, ray.x, ray.y, ray.ux, ray.uy, roots);
        else pushEqualCosts(ray, atEnd(own, 0), atEnd(own, 1), atEnd(i, 0), atEnd(i, 1), roots);
      }
      for (const root of roots) insertBetween(-half, stops, root);
      critical = null;
      // When only one piece is left, all its ties have been found with the others.
      for (let i = 0; !critical && stops.length > 1 && done.length + 1 < pieces.length && i < stops.length; i++) {
        if (isSettled.has(stops[i]!)) continue;
        const t = ((stops[i - 1] ?? -half) + stops[i]!) / 2;
        const { piece } = this.criticalAt(ray.x + t * ray.ux, ray.y + t * ray.uy);
        if (done.includes(piece) || !pieces.includes(piece)) isSettled.add(stops[i]!);
        else critical = piece;
      }
    }
    return stops;
  }
}
