// Finds a table's header among titles and comments, and with it the separator.
import Papa from "papaparse";
import { InputError, quote } from "../../../shared/errors.ts";
import { type Columns, columnsOf, NoShapeColumns, WANTED } from "./columns.ts";
import { namesIn } from "./headings.ts";

export interface Header extends Columns {
  /** A space stands for any run of blanks. */
  delimiter: string;
  /** Where the line after it begins in the text. */
  end: number;
  line: number;
  cells: string[];
  /** A line that begins like a comment and has the cells of a row is a row. */
  hashRows?: boolean;
}

type Candidate = Omit<Header, keyof Columns> & { comment: boolean; names: number };

const DELIMITERS = [",", ";", "\t", "|"];
export const LINES_SEARCHED = 200;
/** How many rows below a header are looked at, to tell what its columns hold. */
const SAMPLE_ROWS = 20;
const LONGEST_HEADER = 65_536;

/** The cells of a line that blanks separate, as NumPy and R write them. R puts \" for a quote. */
export const splitAtBlanks = (line: string): string[] =>
  [...line.matchAll(/"((?:[^"\\]|\\.|"")*)"(?!\S)|\S+/g)].map(
    ([whole, quoted]) => quoted?.replace(/\\"|""/g, '"') ?? whole,
  );

/** The line at `offset` under each separator that makes a header of it, the likeliest first. */
function candidatesAt(text: string, offset: number, line: number): Candidate[] {
  const ahead = text.slice(offset, offset + LONGEST_HEADER);
  const mark =
    /^[ \t]*(?:#+|%+|\/{2,})[ \t]*(?:(?:columns?|header|fields)[ \t]*:[ \t]*)?(?=[^\s,;|])/i.exec(ahead)?.[0] ?? "";
  const rest = ahead.slice(mark.length);
  const first = rest.split("\n", 1)[0] ?? "";
  const readings = DELIMITERS.map((delimiter) => {
    const { data, meta } = Papa.parse<string[]>(rest, { delimiter, newline: "\n", preview: 1, fastMode: false });
    return { delimiter, cells: data[0] ?? [], length: meta.cursor };
  });
  // A unit in brackets belongs to the name before it.
  readings.push({ delimiter: " ", cells: splitAtBlanks(first.replace(/\s+(?=[([])/g, "")), length: first.length + 1 });
  return readings
    .map(({ length, ...reading }) => ({
      ...reading,
      end: offset + mark.length + length,
      line,
      comment: mark !== "",
      names: namesIn(reading.cells),
    }))
    .filter(({ names }) => names >= 2)
    .sort((p, q) => Number(p.delimiter === " ") - Number(q.delimiter === " ") || q.names - p.names)
    .slice(0, 1);
}

/** NumPy writes its header as a comment, but a plain line is likelier; and a title may hold names between blanks. */
const doubtOf = ({ comment, delimiter, names, cells, line }: Candidate): number =>
  (comment ? 2 - line / LINES_SEARCHED / 1000 : 0) +
  (delimiter === " " ? 1.5 - names / Math.max(names, cells.length) : 0);

/** A header in a comment need not be written with the separator of the rows below it. */
function delimiterBelow(text: string, { end, delimiter }: Candidate): string {
  const row = /^[ \t]*(?!\/\/)[^#%\s].*/m.exec(text.slice(end, end + LONGEST_HEADER))?.[0] ?? "";
  if (delimiter !== " " && row.includes(delimiter)) return delimiter;
  return [";", "\t", ","].find((other) => row.includes(other) && !/^[^\s,;]+ +[^\s,;]/.test(row.trim())) ?? " ";
}

/** The first rows below a header. */
function sampleBelow(text: string, end: number, delimiter: string): string[][] {
  const ahead = text.slice(end, end + LONGEST_HEADER);
  if (delimiter === " ") return ahead.split("\n", SAMPLE_ROWS).map(splitAtBlanks);
  return Papa.parse<string[]>(ahead, { delimiter, newline: "\n", preview: SAMPLE_ROWS }).data;
}

/** In a table of one column, commas belong to the cells. */
function delimiterOf(text: string, candidate: Candidate): string {
  if (candidate.cells.length === 1 && !/^\s*"/.test(text.slice(candidate.end, candidate.end + 100))) return "\t";
  return candidate.comment ? delimiterBelow(text, candidate) : candidate.delimiter;
}

/** The header of a table that is made in memory. */
export const headerOf = (cells: string[]): Header => ({
  ...columnsOf(cells, []),
  cells,
  delimiter: "\t",
  end: 0,
  line: 0,
});

/** Nothing in the text looks like a table of cases, not even like one with a faulty header. */
export class NoTable extends InputError {}

export function findHeader(text: string): Header {
  const candidates: Candidate[] = [];
  for (let line = 1, offset = 0; line <= LINES_SEARCHED && offset < text.length; line++) {
    candidates.push(...candidatesAt(text, offset, line));
    const last = candidates.at(-1);
    // The search goes on to later lines only if this header is doubtful.
    if (last && doubtOf(last) === 0 && last.names > 2) break;
    offset = text.indexOf("\n", offset) + 1 || text.length;
  }
  let failure: InputError | undefined;
  let mostNamesFailed = 0;
  let vertexRows: Header | undefined;
  for (const candidate of candidates.sort((p, q) => doubtOf(p) - doubtOf(q))) {
    // A comment does not stand in for a real header that is wrong.
    if (failure && candidate.comment) break;
    try {
      const delimiter = delimiterOf(text, candidate);
      const sample = sampleBelow(text, candidate.end, delimiter).filter((row) => row.some((cell) => cell.trim()));
      // Below a title of one word comes the real header, and only then a list.
      const isOneWord = candidate.cells.filter((cell) => cell.trim()).length === 1;
      const columns = columnsOf(candidate.cells, isOneWord ? sample.slice(0, 1) : sample);
      // A title may well say "x, y", so such a header counts only if there is no other.
      if (!columns.vertexRows) return { ...candidate, ...columns, delimiter };
      vertexRows ??= { ...candidate, ...columns, delimiter };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // One word, such as "Polygon", is likelier a title than a faulty header.
      if (candidate.cells.filter((cell) => cell.trim()).length < 2) continue;
      failure ??= new (error instanceof NoShapeColumns ? NoTable : InputError)(
        `Line ${candidate.line}: ${error.message}`,
      );
      mostNamesFailed = Math.max(mostNamesFailed, candidate.names);
    }
  }
  if (vertexRows && namesIn(vertexRows.cells) >= mostNamesFailed) return vertexRows;
  const [first = ""] = text.trimStart().slice(0, 200).split("\n");
  throw (
    failure ??
    new NoTable(`No header found: the table begins ${quote(first)}. Its first line must name the columns ${WANTED}.`)
  );
}
