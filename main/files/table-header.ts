// Finds a table's header, and with it the separator and which column is which.
import Papa from "papaparse";
import { InputError, quote } from "../../shared/errors.ts";

export const COLUMN_SETS = {
  vertices: ["ax", "ay", "bx", "by", "cx", "cy"],
  sides: ["side_a", "side_b", "side_c"],
  angles: ["angle_b", "angle_c"],
  start: ["px", "py"],
} as const;

export const NUMBER_COLUMNS = [...Object.values(COLUMN_SETS).flat(), "angle_a"] as const;
const COLUMNS = [...NUMBER_COLUMNS, "start", "name", "notes", "tags"] as const;
export type Column = (typeof COLUMNS)[number];

export interface Header {
  delimiter: string;
  /** Where its line begins in the text. */
  offset: number;
  line: number;
  cells: string[];
  columns: Map<Column, number>;
  ignored: string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SEARCHED = 200;
const WANTED = "ax,ay,bx,by,cx,cy, or side_a,side_b,side_c, or angle_b,angle_c";

/** What Trivisit itself writes after the case, and so need not mention. */
const RESULTS = /^(max)?(r[123]){1,2}$|^order$|^[lrd]{3}$/;

/** "Angle B (°)" and "angle_b" have the same key. */
const keyOf = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([][^)\]]{0,20}[)\]]/g, "")
    .replace(/[^\p{L}\d]/gu, "");
const BY_KEY = new Map<string, Column>([
  ...COLUMNS.map((column): [string, Column] => [keyOf(column), column]),
  ["note", "notes"],
  ["startx", "px"],
  ["starty", "py"],
]);

export const columnOf = (cell: string): Column | undefined => (cell.length > 100 ? undefined : BY_KEY.get(keyOf(cell)));

function describe(cells: string[], line: number): Pick<Header, "columns" | "ignored"> {
  const columns = new Map<Column, number>();
  const ignored: string[] = [];
  cells.forEach((cell, i) => {
    const column = columnOf(cell);
    if (column && columns.has(column))
      throw new InputError(`Line ${line}: the column ${column} is there twice, so it is unclear which to read.`);
    if (column?.startsWith("angle") && /rad/i.test(cell))
      throw new InputError(`Line ${line}, column ${quote(cell)}: angles must be in degrees.`);
    if (column) columns.set(column, i);
    else if (cell.trim() && !RESULTS.test(keyOf(cell.slice(0, 100)))) ignored.push(cell.trim());
  });
  const sets = Object.values(COLUMN_SETS).map((set) => ({
    set,
    missing: set.filter((column) => !columns.has(column)),
  }));
  const described = sets.some(({ set, missing }) => set !== COLUMN_SETS.start && missing.length === 0);
  for (const { set, missing } of sets) {
    if (missing.length === 0 || missing.length === set.length) continue;
    if (!described || set === COLUMN_SETS.start) {
      throw new InputError(
        `Line ${line}: the header lacks the column ${missing.join(", ")}; it needs all of ${set.join(", ")}.`,
      );
    }
    for (const column of set) if (columns.delete(column)) ignored.push(column);
  }
  if (!described) throw new InputError(`Line ${line}: the header names no triangle. It needs the columns ${WANTED}.`);
  return { columns, ignored };
}

/** The header is the first line that names two number columns; what stands above it is a title. */
export function findHeader(text: string): Header {
  let offset = 0;
  for (let line = 1; line <= LINES_SEARCHED && offset < text.length; line++) {
    const candidates = DELIMITERS.map((delimiter) => {
      const [cells = []] = Papa.parse<string[]>(text.slice(offset, offset + 65_536), {
        delimiter,
        newline: "\n",
        preview: 1,
        fastMode: false,
      }).data;
      return {
        delimiter,
        cells,
        known: cells.map(columnOf).filter((column) => NUMBER_COLUMNS.includes(column as "ax")).length,
      };
    });
    const { delimiter, cells, known } = candidates.sort((p, q) => q.known - p.known)[0]!;
    if (known >= 2) return { delimiter, offset, line, cells, ...describe(cells, line) };
    offset = text.indexOf("\n", offset) + 1 || text.length;
  }
  const first = text.trimStart().slice(0, 200).split("\n")[0]!;
  const why = /(^|[,;\t])\s*a\s*[,;\t]\s*b\s*[,;\t]\s*c\b/i.test(first)
    ? "a, b, c could be sides or angles"
    : `the table begins ${quote(first)}`;
  throw new InputError(
    `No header found: ${why}. It needs the columns ${WANTED}, separated by commas, semicolons or tabs.`,
  );
}
