// What reading a table's rows turned up: how many are bad, and the first few problems and remarks.
import { InputError } from "../../../shared/errors.ts";
import { formatCount } from "../../../shared/notation/format.ts";

export const PROBLEMS_LISTED = 50;
const ROWS_NOTED = 10;

export interface Findings {
  goodRows: number;
  badRows: number;
  problems: string[];
  notedRows: number;
  remarks: string[];
}

export const noFindings = (): Findings => ({ goodRows: 0, badRows: 0, problems: [], notedRows: 0, remarks: [] });

export const together = (first: Findings, later: Findings): Findings => ({
  goodRows: first.goodRows + later.goodRows,
  badRows: first.badRows + later.badRows,
  problems: [...first.problems, ...later.problems].slice(0, PROBLEMS_LISTED),
  notedRows: first.notedRows + later.notedRows,
  remarks: [...first.remarks, ...later.remarks].slice(0, ROWS_NOTED),
});

export const remarksOf = ({ remarks, notedRows }: Findings): string[] =>
  notedRows > remarks.length
    ? [...remarks, `There are such notes on ${formatCount(notedRows - remarks.length, "more line")}.`]
    : remarks;

/** The error for a table that has bad rows and may not skip them. */
export function badRowsError({ problems, badRows }: Pick<Findings, "problems" | "badRows">): InputError {
  const more = badRows > 1 ? ` ${formatCount(badRows - 1, "more row")} cannot be read either.` : "";
  return new InputError(`${problems[0]}${more}`);
}
