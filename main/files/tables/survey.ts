// What only the whole table can tell: its decimal mark, whether its rows begin with names, and what a, b, c are.

import { FILE_LIMITS, type ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import type { Note } from "../../../shared/notation/numerals.ts";
import { countPoints } from "../../../shared/notation/points.ts";
import { sumTo180 } from "../../../shared/notation/triangles.ts";
import { COLUMN_SETS, holdsNumbers } from "./columns.ts";
import { caseHeader } from "./csv.ts";
import type { Header } from "./header.ts";
import { type TableLine, TOO_MANY_ROWS } from "./lines.ts";
import { observe, readCell, styleFor } from "./numbers.ts";
import { caseOfRow, type Layout } from "./row.ts";

type Lines = (visit: (line: TableLine) => void) => void;

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** R and pandas give row names no heading, so each row is one cell longer than the header. So is one with a stray separator. */
function hasRowNames(layout: Layout, first: TableLine, counted: boolean, lastIsUsed: boolean): boolean {
  const [name = ""] = first.cells;
  const looksNamed = counted || first.source.startsWith('"') || !/^[\d.,\s+-]*$/.test(name);
  // With commas, a cell too many may be half of a decimal.
  if (lastIsUsed) return looksNamed || layout.header.delimiter !== ",";
  const reads = (rowNames: boolean): boolean => succeeds(() => caseOfRow(first, { ...layout, rowNames }, () => null));
  return reads(true) && (looksNamed || !reads(false));
}

function decideLetters(layout: Layout, places: number[], lines: Lines, note: Note): void {
  const lineOf = new Map<boolean, number>();
  lines(({ cells, number, marked }) => {
    const read = (place: number) =>
      readCell(layout.style, cells[place + Number(layout.rowNames)]?.trim() ?? "", "angle");
    if (!marked) succeeds(() => lineOf.set(sumTo180(places.map(read)), number));
  });
  if (lineOf.size === 2) {
    throw new InputError(
      `The columns a, b, c could be sides or angles: line ${lineOf.get(true)} sums to 180, and line ${lineOf.get(false)} does not. Name them side_a,side_b,side_c or angle_a,angle_b,angle_c.`,
    );
  }
  const angles = lineOf.has(true);
  note(
    `The columns a, b, c were read as ${angles ? "angles, since every row sums" : "sides, since no row sums"} to 180.`,
  );
  if (!angles) return;
  for (const column of COLUMN_SETS.sides) layout.header.places.delete(column);
  for (const [i, column] of COLUMN_SETS.angles.entries()) layout.header.places.set(column, places[i] ?? -1);
}

export interface Survey {
  layout: Layout;
  /** About how many rows there are, good and bad. */
  rows: number;
  /** Whether some row lists more than three vertices. */
  polygons: boolean;
}

const isPolygon = (cell = ""): boolean => cell.trim() !== "" && countPoints(cell.trim().replace(/^"(.*)"$/s, "$1")) > 3;

export function survey(header: Header, lines: Lines, { decimal }: ReadOptions, note: Note): Survey {
  const numeric = [...header.places].flatMap(([column, place]) => (holdsNumbers(column) ? place : []));
  const fourthVertex = header.places.get(header.vertices[3]?.x ?? "");
  const width = header.cells.length;
  const [plain, shifted] = [styleFor(header.delimiter, decimal), styleFor(header.delimiter, decimal)];
  const seen = {
    rows: 0,
    first: null as TableLine | null,
    longer: true,
    counted: true,
    lastIsUsed: false,
    polygons: false,
  };
  const list = header.places.get("vertices");
  lines((line) => {
    const { cells, marked } = line;
    if (marked && cells.length !== width) return;
    if (++seen.rows > FILE_LIMITS.tableRows) throw new InputError(TOO_MANY_ROWS);
    for (const place of numeric) observe(plain, marked ? "" : (cells[place] ?? ""));
    if (list !== undefined)
      seen.polygons ||= isPolygon(cells[list]) || (cells.length > width && isPolygon(cells[list + 1]));
    if (fourthVertex !== undefined) seen.polygons ||= /\S/.test(cells[fourthVertex] ?? "");
    if (marked) return;
    seen.first ??= line;
    seen.longer &&= cells.length === width + 1;
    if (!seen.longer) return;
    for (const place of numeric) observe(shifted, cells[place + 1] ?? "");
    // R counts from 1 and pandas from 0.
    seen.counted &&= [seen.rows, seen.rows - 1].map(String).includes(cells[0] ?? "");
    seen.lastIsUsed ||= cells[width]?.trim() !== "";
  });

  const ownExport = [false, true].some((polygons) => header.cells.join() === caseHeader(polygons).join());
  const layout: Layout = { header, style: plain, rowNames: false, ownExport, rowNoun: "Line" };
  if (seen.first && seen.longer) {
    layout.rowNames = hasRowNames(layout, seen.first, seen.counted, seen.lastIsUsed);
    if (layout.rowNames) layout.style = shifted;
    if (layout.rowNames) note("The header is one cell short, so the first cell of each row was read as its name.");
  }
  if (header.undecided) decideLetters(layout, header.undecided, lines, note);
  return { layout, rows: seen.rows, polygons: seen.polygons };
}
