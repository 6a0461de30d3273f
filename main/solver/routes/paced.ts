// A visit by a robot whose speed is not 1. Its *pace* is the time for a unit of length, and its costs are times.
import type { Piece } from "./piece.ts";
import { type Course, costOf, pieceAt, type Visit } from "./unfolding.ts";

class PacedCourse implements Course {
  readonly pace: number;
  readonly hasWalls: boolean;
  readonly unpaced: Visit;
  private pieces: Map<Piece, Piece> | null = null;

  constructor(unpaced: Visit, pace: number) {
    this.pace = pace;
    this.hasWalls = unpaced.course === null;
    this.unpaced = unpaced;
  }

  costOf(_visit: Visit, x: number, y: number): number {
    return this.pace * costOf(this.unpaced, x, y);
  }

  pieceAt(_visit: Visit, x: number, y: number): Piece {
    const own = pieceAt(this.unpaced, x, y);
    this.pieces ??= new Map();
    let piece = this.pieces.get(own);
    if (!piece) {
      piece = { ...own, pace: this.pace };
      this.pieces.set(own, piece);
    }
    return piece;
  }
}

export const unpaced = (visit: Visit): Visit => (visit.course instanceof PacedCourse ? visit.course.unpaced : visit);

/** Returns one object for each visit at each pace. */
export function pacedVisits(): (visit: Visit, pace: number) => Visit {
  const byPace = new Map<number, Map<Visit, Visit>>();
  return (visit, pace) => {
    if (pace === 1) return visit;
    const known = byPace.get(pace) ?? new Map<Visit, Visit>();
    byPace.set(pace, known);
    const paced = known.get(visit) ?? { ...visit, course: new PacedCourse(visit, pace) };
    known.set(visit, paced);
    return paced;
  };
}
