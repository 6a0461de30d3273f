// An .xlsx workbook, whose cells are read by the same rules as any other table's.
import Papa from "papaparse";
import type { ReadOptions, SheetName } from "../../../shared/documents/transfer.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { OpenQuestion } from "../question.ts";
import { findHeader, LINES_SEARCHED, NoTable } from "../tables/header.ts";
import { blocksOfLines, type TableLine } from "../tables/lines.ts";
import { openTable, type Table, tableOf } from "../tables/table.ts";
import { type Book, readBook, readDateStyles, readStrings } from "./book.ts";
import { explainDamage, XlsxPackage } from "./package.ts";
import { cellsOf, columnName, readSheet, type SheetRow } from "./sheet.ts";

/** A row as a line of a table whose columns are the keys of `places`. */
function lineOf(row: SheetRow, places: Map<number, number>): TableLine {
  const line: TableLine = { cells: Array(places.size).fill(""), number: row.number, source: "" };
  for (const { column, text, shown, fault } of cellsOf(row)) {
    const place = places.get(column);
    if (place === undefined) continue;
    line.cells[place] = text;
    if (shown) line.shown = Object.assign(line.shown ?? {}, { [place]: shown });
    if (fault) line.faults = { ...line.faults, [place]: fault };
  }
  return line;
}

const placesOf = (columns: Iterable<number>): Map<number, number> =>
  new Map([...new Set(columns)].sort((p, q) => p - q).map((column, place) => [column, place]));

/** The rows as tab-separated text in which each keeps its number, as far as a header is looked for. */
function textOfTop(rows: SheetRow[], places: Map<number, number>): string {
  const lines: string[] = [];
  for (const row of rows) {
    const cells = lineOf(row, places).cells.map((cell) => cell.replace(/\s+/g, " "));
    lines[row.number - 1] = places.size === 1 ? (cells[0] ?? "") : Papa.unparse([cells], { delimiter: "\t" });
  }
  return Array.from(lines).join("\n");
}

/** Cells under no heading are not read, and hidden rows are. */
function notesOn(body: SheetRow[], places: Map<number, number>): string[] {
  const outside = body.flatMap(({ columns, number }) =>
    columns.filter((column) => !places.has(column)).map((column) => columnName(column) + number),
  );
  const hidden = body.filter((row) => row.hidden).length;
  const more = outside.length > 5 ? ` and ${formatCount(outside.length - 5, "other")}` : "";
  return [
    ...(outside.length > 0 ? [`Cells under no heading were not read: ${outside.slice(0, 5).join(", ")}${more}.`] : []),
    ...(hidden > 0 ? [`The table includes ${formatCount(hidden, "hidden row")}.`] : []),
  ];
}

function tableOfSheet(rows: SheetRow[], options: ReadOptions): Table {
  // The header and a few rows below it.
  const top = rows.filter(({ number }) => number >= 1 && number <= 2 * LINES_SEARCHED);
  const topPlaces = placesOf(top.flatMap(({ columns }) => columns));
  const found = findHeader(textOfTop(top, topPlaces));
  const headings = top.find(({ number }) => number === found.line)?.columns ?? [];
  if (headings.length === 1 && found.cells.length > 1 && found.delimiter !== "\t") {
    // CSV that was pasted into one column.
    const places = placesOf(headings);
    return openTable(function* () {
      for (const [i, row] of rows.entries())
        yield `${"\n".repeat(row.number - (rows[i - 1]?.number ?? 0) - 1)}${lineOf(row, places).cells[0]}\n`;
    }, options);
  }
  // The first column may hold the rows' names under no heading.
  const places = placesOf([...headings, ...[...topPlaces.keys()].slice(0, 1)]);
  const header = findHeader(textOfTop(top, places));
  const body = rows.filter(({ number }) => number > header.line);
  function* lines(): Generator<TableLine> {
    for (const row of body) yield lineOf(row, places);
  }
  const table = tableOf(header, () => blocksOfLines(lines()), options);
  table.notes.push(...notesOn(body, places));
  return table;
}

function sheetNamed({ sheets }: Book, wanted: string): Book["sheets"][number] {
  const folded = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => folded(name) === folded(wanted)) ??
    sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new InputError(
    `The workbook has no sheet ${quote(wanted)}. It has ${sheets.map(({ name }) => quote(name)).join(", ")}.`,
  );
}

async function openBook(bytes: Buffer): Promise<{ xlsx: XlsxPackage; book: Book }> {
  const xlsx = await XlsxPackage.open(bytes);
  return { xlsx, book: await readBook(xlsx) };
}

const rethrowDamage = (error: unknown): never => {
  throw explainDamage(error);
};

export async function sheetsIn(bytes: Buffer): Promise<SheetName[]> {
  const { book } = await openBook(bytes).catch(rethrowDamage);
  return book.sheets.map(({ name, hidden }) => ({ name, hidden }));
}

/** The sheet that is asked for, or else the first visible one that holds a table. */
export async function readXlsx(
  bytes: Buffer,
  options: ReadOptions,
  onProgress?: (fraction: number) => void,
): Promise<Table> {
  const { xlsx, book } = await openBook(bytes).catch(rethrowDamage);
  const candidates =
    options.sheet === undefined ? book.sheets.filter(({ hidden }) => !hidden) : [sheetNamed(book, options.sheet)];
  const lookups = {
    ...book,
    strings: await readStrings(xlsx, book).catch(rethrowDamage),
    dateStyles: await readDateStyles(xlsx, book).catch(rethrowDamage),
  };
  const choose = "Choose another sheet by its name (--sheet).";
  let failure: string | undefined;
  for (const { name, path } of candidates) {
    const rows = await readSheet(xlsx, path, lookups, onProgress).catch(rethrowDamage);
    if (rows.length === 0) continue;
    try {
      const table = tableOfSheet(rows, options);
      if (table.rows === 0) throw new NoTable("The table has no rows below its header.");
      if (book.sheets.length > 1 && options.sheet === undefined)
        table.notes.unshift(`Of the workbook's ${book.sheets.length} sheets, only ${quote(name)} was read. ${choose}`);
      return table;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof OpenQuestion) throw error;
      const fault = `Sheet ${quote(name)}: ${error.message}`;
      // Passing over a table with a fault would give another sheet's cases in its place.
      if (!(error instanceof NoTable)) throw new InputError(book.sheets.length > 1 ? `${fault} ${choose}` : fault);
      failure ??= fault;
    }
  }
  const hidden = book.sheets
    .filter((sheet) => sheet.hidden && options.sheet === undefined)
    .map(({ name }) => quote(name));
  const hint =
    hidden.length > 0 ? ` A hidden sheet, such as ${hidden[0]}, is read only if it is chosen (--sheet).` : "";
  throw new InputError((failure ?? `The ${options.sheet === undefined ? "workbook" : "sheet"} is empty.`) + hint);
}
