// Between doubles and a certificate's decimal strings.
import type { Point } from "../../../shared/geometry/point.ts";
import { longestSide, type Polygon } from "../../../shared/geometry/polygon.ts";

/** Exact numbers here are whole multiples of 10^−PLACES, which holds the shortest decimal of any double. */
const PLACES = 350;

/** The shortest decimal that reads back as `value`, which is the one that the user typed; times 10^`shift`. */
function exactOf(value: number, shift = 0): bigint {
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) + shift - fraction.length);
}

const doubleOf = (exact: bigint): number => Number(`${exact}e-${PLACES}`);

const trimmed = (text: string): string => text.replace(/\.?0*$/, "");

function textOf(exact: bigint): string {
  const digits = String(exact < 0n ? -exact : exact).padStart(PLACES + 1, "0");
  return trimmed(`${exact < 0n ? "-" : ""}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`);
}

/** A number no larger than about 1, as a decimal rounded to `places` places. */
export const fixed = (value: number, places: number): string =>
  trimmed(value.toFixed(Math.max(1, places))).replace(/^-0$/, "0");

/** The number of places at which rounding changes a number by at most half of `error`. A double has no use for more than 17. */
export const placesFor = (error: number): number => Math.min(17, Math.max(1, Math.ceil(-Math.log10(error))));

/** `count` times 10^−`places`. */
export const textOfCount = (count: number, places: number): string => textOf(exactOf(count, -places));

/** A checker need round lengths to only 40 places, which are too few for a shape that is smaller than this. */
const SMALLEST_UNSCALED = 1e-20;

/** The polygon that a certificate prints, and the same moved to the origin, where doubles hold it with all their digits. */
export class DecimalShape {
  /** The printed polygon is the given one times ten to this. */
  readonly shift: number;
  readonly printed: [string, string][];
  readonly moved: Polygon;
  private readonly origin: bigint[];

  constructor(shape: Polygon) {
    const size = longestSide(shape);
    this.shift = size < SMALLEST_UNSCALED ? -Math.floor(Math.log10(size)) : 0;
    const exact = shape.map((vertex) => vertex.map((value) => exactOf(value, this.shift)));
    this.origin = exact[0]!;
    this.printed = exact.map(([x, y]) => [textOf(x!), textOf(y!)]);
    this.moved = exact.map((vertex) => this.move(vertex));
  }

  private move([x, y]: bigint[]): Point {
    return [doubleOf(x! - this.origin[0]!), doubleOf(y! - this.origin[1]!)];
  }

  /** Takes a point of the given polygon to the coordinates of the moved one. */
  place(point: Point): Point {
    return this.move(point.map((value) => exactOf(value, this.shift)));
  }

  /**
   * Rounds a point of the moved polygon so that its printed coordinates have `places` decimal places, which may be
   * negative.
   */
  round(point: Point, places: number): { printed: [string, string]; moved: Point } {
    const unit = 10n ** BigInt(PLACES - places);
    const exact = point.map((value, axis) => {
      const sum = exactOf(value) + this.origin[axis]!;
      return ((sum + (sum < 0n ? -unit : unit) / 2n) / unit) * unit;
    });
    return { printed: [textOf(exact[0]!), textOf(exact[1]!)], moved: this.move(exact) };
  }
}
