// Tables going out.

import Papa from "papaparse";
import { RULE_COLUMNS, ruleCells } from "../../../shared/documents/rules-text.ts";
import type { Details } from "../../../shared/documents/session.ts";
import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import { anglesOf, isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { measure, type Quantity, quantitiesFor, quantityNamed } from "../../../shared/problem/quantities.ts";
import type { Summary } from "../../../shared/problem/results.ts";
import { ORDERS, TRIANGLE_QUANTITIES } from "../../../shared/problem/triangle-only.ts";
import { type Chunks, writeWhole } from "../disk.ts";

type Cell = string | number;

/** How a comment begins in Python and R, in MATLAB and TeX, and in C. */
export const COMMENT_MARK = /^\s*(#|%|\/\/)/;

// A spreadsheet runs text that begins with one of these. An apostrophe before it prevents that, and text that already
// looks guarded gets another, so that reading can take exactly one off.
const RISKY = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

export const unguard = (text: string): string => (text[0] === "'" && RISKY.test(text) ? text.slice(1) : text);

const isPlain = (cell: Cell): boolean =>
  typeof cell === "number" ? Number.isFinite(cell) : /^(?:\w(?:[\w .-]*\w)?)?$/.test(cell);

function csvLine(row: Cell[]): string {
  // Most rows have no text that needs care. JSON writes numbers just as `join` would, and a table in a sixth less time.
  if (row.every(isPlain)) return JSON.stringify(row).slice(1, -1).replaceAll('"', "");
  return Papa.unparse([row], {
    escapeFormulae: RISKY,
    quotes: (cell: unknown) => typeof cell === "string" && (/[;\t]/.test(cell) || COMMENT_MARK.test(cell)),
  });
}

/** Numbers keep every digit. */
export const csvLines = (rows: Cell[][]): string => rows.map((row) => `${csvLine(row)}\r\n`).join("");

/** Without the byte-order mark, Excel reads a UTF-8 file in its local code page. */
async function* marked(lines: Chunks): AsyncGenerator<string | Uint8Array> {
  yield "\ufeff";
  yield* lines;
}

export const writeCsv = (path: string, lines: Chunks): Promise<void> => writeWhole(path, marked(lines));

export const CASE_HEADER = [
  "name",
  "ax",
  "ay",
  "bx",
  "by",
  "cx",
  "cy",
  "px",
  "py",
  "start",
  "angle_a",
  "angle_b",
  "angle_c",
  ...TRIANGLE_QUANTITIES,
  "order",
  ...ORDERS,
  "tags",
  "notes",
];

/** With these names the rows import again, as sessions at their worst starts. */
export const WORST_HEADER = ["name", "vertices", "ratio", "lower", "upper", "px", "py", "limit", "notes"];

/** Whether a header begins as one that Trivisit writes. Further columns of results may follow. */
export const isOwnHeader = (cells: readonly string[]): boolean =>
  [CASE_HEADER, WORST_HEADER].some((own) => own.every((name, i) => cells[i] === name));

const FURTHER = quantitiesFor(MOST_EDGES).filter((quantity) => !quantitiesFor(3).includes(quantity));

/** A table has further columns if it has any polygon, and if any case has other rules than the paper's. */
export interface FurtherColumns {
  polygons: boolean;
  rules: boolean;
}

export const furtherColumnsFor = (cases: readonly Case[]): FurtherColumns => ({
  polygons: cases.some(({ shape }) => !isTriangle(shape)),
  rules: cases.some(({ rules }) => rules),
});

export const caseHeader = ({ polygons, rules }: FurtherColumns): string[] => [
  ...CASE_HEADER,
  ...(polygons ? ["vertices", ...FURTHER] : []),
  ...(rules ? RULE_COLUMNS : []),
];

const blanks = (count: number): Cell[] => Array(count).fill("");

export function caseCells(
  given: Case & Partial<Details>,
  { times, order, costs }: Summary,
  { polygons, rules }: FurtherColumns,
): Cell[] {
  const { name = "", notes = "", tags = [], shape, start, startName } = given;
  const triangle = isTriangle(shape) ? shape : null;
  const cells: Cell[] = [name];
  for (const vertex of triangle ?? []) cells.push(vertex[0], vertex[1]);
  cells.push(
    ...blanks(triangle ? 0 : 6),
    start[0],
    start[1],
    startName ?? "",
    ...(triangle ? anglesOf(triangle) : blanks(3)),
  );
  // A ratio is undefined where the robots need not move.
  const cellOf = (quantity: Quantity): Cell => {
    const value = measure(times, quantityNamed(quantity));
    return Number.isFinite(value) ? value : "";
  };
  for (const quantity of TRIANGLE_QUANTITIES) cells.push(cellOf(quantity));
  cells.push(order, ...costs, ...blanks(ORDERS.length - costs.length), tags.join(", "), notes);
  if (polygons) {
    const vertices = triangle ? "" : shape.map(([x, y]) => `(${x}, ${y})`).join(", ");
    cells.push(vertices, ...FURTHER.map(cellOf));
  }
  if (rules) cells.push(...ruleCells(given.rules));
  return cells;
}
