// What only the whole table can tell: its decimal mark, whether its rows begin with names, and what a, b, c are.

import { leavesRule } from "../../../shared/documents/rules-text.ts";
import { FILE_LIMITS, type ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import type { Reading } from "../../../shared/notation/number.ts";
import type { Note } from "../../../shared/notation/numerals.ts";
import { countPoints } from "../../../shared/notation/points.ts";
import { RADIAN_SUM_SLACK, sumTo180 } from "../../../shared/notation/triangles.ts";
import { RULE_NAMES, RULES } from "../../../shared/problem/rules.ts";
import { COLUMN_SETS, holdsNumbers } from "./columns.ts";
import { isOwnHeader } from "./csv.ts";
import type { Header } from "./header.ts";
import { isRowName, type Lines, type TableLine, TOO_MANY_ROWS } from "./lines.ts";
import { observe, readCell, styleFor } from "./numbers.ts";
import { caseOfRow, type Layout } from "./row.ts";

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export const isCase = (line: TableLine, layout: Layout): boolean => succeeds(() => caseOfRow(line, layout, () => null));

/** The most, in degrees, by which three rounded angles miss 180. */
const NEARLY_180 = 1.5;

/** What a row's a, b, c could be, besides sides. */
function readingOf(values: Reading[]): "angles" | "nearly" | "sides" {
  if (sumTo180(values)) return "angles";
  const sum = values.reduce((total, { value }) => total + value, 0);
  return Math.abs(sum - 180) <= NEARLY_180 || Math.abs(sum - Math.PI) < RADIAN_SUM_SLACK ? "nearly" : "sides";
}

function decideLetters(layout: Layout, places: number[], lines: Lines, note: Note): void {
  const lineOf = new Map<ReturnType<typeof readingOf>, number>();
  // Small letters usually name sides, so they name angles only if some row cannot be sides.
  let mayBeSides = places.every((place) => !/[A-C]/.test(layout.header.cells[place] ?? ""));
  lines(({ cells, number }) =>
    succeeds(() => {
      const values = places.map((place) =>
        readCell(layout.style, cells[place + Number(layout.rowNames)]?.trim() ?? "", "angle"),
      );
      lineOf.set(readingOf(values), number);
      mayBeSides &&= values.every(({ value, hasUnit }) => value < 90 && !hasUnit);
    }),
  );
  const [angles, other] = [lineOf.get("angles"), lineOf.get("sides") ?? lineOf.get("nearly")];
  const doubt = angles
    ? other
      ? `line ${angles} sums to 180, and line ${other} does not`
      : mayBeSides && "every row sums to 180, and also makes a triangle as sides"
    : other && !lineOf.has("sides") && "every row sums to about 180 or π";
  if (doubt)
    throw new InputError(
      `The columns a, b, c could be sides or angles: ${doubt}. Name them side_a,side_b,side_c or angle_a,angle_b,angle_c.`,
    );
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
  /** Whether some row has other rules than the paper's. */
  rules: boolean;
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
    named: true,
    degrees: header.saysDegrees,
    lastIsUsed: false,
    polygons: false,
    rules: false,
  };
  const ruled = RULE_NAMES.flatMap((name) => {
    const place = header.places.get(RULES[name].column);
    return place === undefined ? [] : { name, place };
  });
  const angles = COLUMN_SETS.angles.flatMap((column) => header.places.get(column) ?? []);
  const list = header.places.get("vertices");
  lines((line) => {
    const { cells } = line;
    if (++seen.rows > FILE_LIMITS.tableRows) throw new InputError(TOO_MANY_ROWS);
    for (const place of numeric) observe(plain, cells[place] ?? "");
    if (list !== undefined)
      seen.polygons ||= isPolygon(cells[list]) || (cells.length > width && isPolygon(cells[list + 1]));
    if (fourthVertex !== undefined) seen.polygons ||= /\S/.test(cells[fourthVertex] ?? "");
    for (const { name, place } of ruled)
      seen.rules ||= [place, ...(cells.length > width ? [place + 1] : [])].some(
        (at) => !leavesRule(name, cells[at]?.trim() ?? ""),
      );
    seen.first ??= line;
    // R and pandas give row names no heading, so each row is one cell longer than the header. So is one with a stray separator.
    seen.named &&= cells.length === width + 1 && isRowName(line, seen.rows);
    seen.degrees ||= angles.some((place) => Number.parseFloat(cells[place + Number(seen.named)] ?? "") > Math.PI);
    if (!seen.named) return;
    for (const place of numeric) observe(shifted, cells[place + 1] ?? "");
    seen.lastIsUsed ||= cells[width]?.trim() !== "";
  });

  const ownExport = isOwnHeader(header.cells);
  const layout: Layout = { header, style: plain, rowNames: false, inDegrees: seen.degrees, ownExport, rowNoun: "Line" };
  if (seen.first && seen.named) {
    layout.rowNames = seen.lastIsUsed || isCase(seen.first, { ...layout, rowNames: true });
    if (layout.rowNames) layout.style = shifted;
    if (layout.rowNames) note("The header is one cell short, so the first cell of each row was read as its name.");
  }
  if (header.undecided) decideLetters(layout, header.undecided, lines, note);
  return { layout, rows: seen.rows, polygons: seen.polygons, rules: seen.rules };
}
