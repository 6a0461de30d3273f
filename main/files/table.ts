// A table of cases, as people really save one.
import Papa from "papaparse";
import { InputError, quote } from "../../shared/errors.ts";
import { formatCount } from "../../shared/format.ts";
import { FILE_LIMITS, type ReadOptions } from "../../shared/transfer.ts";
import { columnOf, findHeader, type Header, NUMBER_COLUMNS } from "./table-header.ts";
import { NumberStyle } from "./table-numbers.ts";
import { Row, type TableCase } from "./table-row.ts";

export interface Table {
  kind: "table";
  cases: TableCase[];
  problems: string[];
  badRows: number;
  notes: string[];
}

const PROBLEMS_LISTED = 50;
const MOST_LINES = 4 * FILE_LIMITS.tableRows;
const LONGEST_LINE = 1_000_000;
const TOO_MANY_ROWS = `The table is too long: the limit is ${formatCount(FILE_LIMITS.tableRows, "row")}.`;

/** Refuses what would make the parser's arrays huge, before it starts. */
function requireModestLines(text: string): void {
  let [line, from] = [1, 0];
  for (const { index } of `${text}\n`.matchAll(/\r\n?|\n/g)) {
    if (index - from > LONGEST_LINE)
      throw new InputError(`Line ${line} is too long: the limit is ${formatCount(LONGEST_LINE, "character")}.`);
    if (++line > MOST_LINES) throw new InputError(TOO_MANY_ROWS);
    from = index;
  }
}

/** Calls `visit` for each row below the header that holds data, with the line on which it begins. */
function eachRow(text: string, header: Header, visit: (cells: string[], line: number) => void): void {
  const body = text.slice(header.offset);
  let [line, counted] = [header.line, 0];
  Papa.parse<string[]>(body, {
    delimiter: header.delimiter,
    newline: "\n",
    fastMode: false,
    step({ data: cells, errors, meta }) {
      const first = line;
      for (; counted < meta.cursor; counted++) if (body.charCodeAt(counted) === 10) line++;
      // After a stray quote there is no telling where rows begin, so this is not a row that could be skipped.
      if (errors.length > 0)
        throw new InputError(`Line ${first}: a cell opens with a quote (") that is not closed properly.`);
      const filled = cells.filter((cell) => cell.trim() !== "");
      if (filled.length === 0 || (cells.length === 1 && filled[0]!.startsWith("#"))) return;
      const repeatsHeader = [...header.columns].every(
        ([column, i]) => /^\W*[a-z]/i.test(cells[i] ?? "") && columnOf(cells[i]!) === column,
      );
      if (!repeatsHeader) visit(cells, first);
    },
  });
}

export function readTable(input: string, { decimal }: ReadOptions = {}): Table {
  requireModestLines(input);
  // Old DOS programs end a file with Ctrl-Z.
  const text = (input.endsWith("\x1a") ? input.slice(0, -1) : input).replace(/\r\n?/g, "\n").replace(/^\ufeff+/gm, "");
  if (text.trim() === "") throw new InputError("The file is empty.");
  const header = findHeader(text);

  const style = new NumberStyle(header.delimiter, decimal);
  const numeric = NUMBER_COLUMNS.flatMap((column) => header.columns.get(column) ?? []);
  let rows = 0;
  eachRow(text, header, (cells) => {
    if (++rows > FILE_LIMITS.tableRows) throw new InputError(TOO_MANY_ROWS);
    for (const i of numeric) style.observe(cells[i] ?? "");
  });
  if (rows === 0) throw new InputError(`The table has no rows below its header on line ${header.line}.`);

  const ignored = header.ignored.slice(0, 12).map(quote).join(", ");
  const table: Table = {
    kind: "table",
    cases: [],
    problems: [],
    badRows: 0,
    notes: ignored ? [`Columns not used: ${ignored}.`] : [],
  };
  eachRow(text, header, (cells, line) => {
    try {
      table.cases.push(new Row(cells, line, header, style).read());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (table.badRows++ < PROBLEMS_LISTED) table.problems.push(error.message);
    }
  });
  return table;
}

/** The error for a table that has bad rows and may not skip them. */
export function badRowsError({ problems, badRows }: Pick<Table, "problems" | "badRows">): InputError {
  const more = badRows > 1 ? ` ${formatCount(badRows - 1, "more row")} cannot be read either.` : "";
  return new InputError(`${problems[0]}${more}`);
}
