// The numbers of a table's column, all with one precision, so that their digits line up.
import { SAME_COST, USUAL_GAP } from "../geometry/tolerances.ts";
import { formatNumber } from "./format.ts";

const DIGITS = 5;
/** A column whose values span more powers of ten than this, or lie farther than this from 1, is written with exponents. */
const WIDEST_SPAN = 4;

export interface ColumnFormat {
  value(value: number | null | undefined): string;
  /** Empty if either is missing. */
  difference(value: number | null | undefined, from: number | null | undefined): string;
}

/** With `searched`, the values come from enclosures, so two that differ by less than an enclosure's width are the same. */
export function columnFormat(values: readonly (number | null | undefined)[], searched = false): ColumnFormat {
  const known = values.filter((value) => typeof value === "number");
  const sizes = known.filter(Boolean).map((value) => Math.floor(Math.log10(Math.abs(value) * (1 + SAME_COST))));
  const [lowest, highest] = [Math.min(0, ...sizes), Math.max(sizes.length > 0 ? -Infinity : 0, ...sizes)];
  const plain = Math.abs(highest) <= WIDEST_SPAN + 1 && highest - lowest <= WIDEST_SPAN;
  const decimals = Math.max(0, DIGITS - 1 - (highest === -1 ? 0 : highest));
  const text = (value: number): string =>
    (plain ? value.toFixed(decimals) : value.toExponential(DIGITS - 2).replace("e+", "e")).replace(/-/g, "−");
  return {
    value: (value) => (value === undefined ? "…" : value === null ? "–" : text(value)),
    difference(value, from) {
      if (typeof value !== "number" || typeof from !== "number") return "";
      const size = Math.abs(value - from);
      if (size <= (searched ? USUAL_GAP : SAME_COST * Math.abs(from))) return "same";
      // A start that a search has placed is only this near to the true one, whether or not the case remembers that.
      if (size <= USUAL_GAP * Math.abs(from)) return "≈ same";
      // A difference that the column's precision would show as zero keeps two digits of its own.
      return (value < from ? "−" : "+") + (/[1-9]/.test(text(size)) ? text(size) : formatNumber(size, 2));
    },
  };
}
