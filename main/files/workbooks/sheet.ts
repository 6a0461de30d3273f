// One worksheet's cells. Only those that hold something are kept, so time and memory do not depend on where they are.
import { bisector, range } from "d3-array";
import { FILE_LIMITS } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import { TOO_MANY_ROWS } from "../tables/lines.ts";
import { type Book, CellText, type DateStyle } from "./book.ts";
import type { XlsxPackage } from "./package.ts";

export interface Cell {
  /** Columns count from 0. */
  column: number;
  /** What it is in a column of numbers. */
  text: string;
  /** What it is in a column of text, if that is something else. */
  shown?: string;
  /** Why it has no value, if it should have one. */
  fault?: string;
}

/** A row's cells are packed into one string, which takes a fraction of the memory of an object for each. */
export interface SheetRow {
  /** Rows count from 1. */
  number: number;
  columns: readonly number[];
  texts: string;
  faults?: Map<number, string>;
  hidden: boolean;
}

/** What the cells of any sheet may refer to. */
export interface Lookups extends Pick<Book, "epoch" | "uncalculated"> {
  strings: string[];
  dateStyles: (DateStyle | null)[];
}

/** These characters are taken out of every cell's text. */
const BETWEEN_CELLS = "\0";
const BEFORE_SHOWN = "\x01";
const DAY_SECONDS = 86_400;
/** A spreadsheet's own limit, which leaves room for titles above the most rows that a table may have. */
const MOST_ROWS = Math.max(2 ** 20, FILE_LIMITS.tableRows);
const NO_RESULT = "its formula has no stored result. Open the file in a spreadsheet, and save it again.";

export function cellsOf({ columns, texts, faults }: SheetRow): Cell[] {
  return texts.split(BETWEEN_CELLS).map((both, i) => {
    const column = columns[i] ?? 0;
    const [text = "", shown] = both.includes(BEFORE_SHOWN) ? both.split(BEFORE_SHOWN) : [both];
    return { column, text, shown, fault: faults?.get(column) };
  });
}

/** `earlier` lends its list of columns, if that is the same. */
function packed(number: number, hidden: boolean, cells: Cell[], earlier?: SheetRow): SheetRow {
  const same =
    earlier?.columns.length === cells.length && cells.every(({ column }, i) => earlier.columns[i] === column);
  const faulty = cells.filter(({ fault }) => fault);
  return {
    number,
    columns: same ? earlier.columns : cells.map(({ column }) => column),
    texts: cells.map(({ text, shown }) => (shown ? text + BEFORE_SHOWN + shown : text)).join(BETWEEN_CELLS),
    faults: faulty.length > 0 ? new Map(faulty.map(({ column, fault = "" }) => [column, fault])) : undefined,
    hidden,
  };
}

/** The column of a reference such as "AB12", counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charAt(i) >= "A"; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

type Texts = [text: string, shown?: string];

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");

/** Hours and minutes, and seconds if there are any. A duration's hours go past 24. */
function clockOf(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, ...(seconds % 60 === 0 ? [] : [seconds % 60])];
  return parts.map(twoDigits).join(":");
}

/** In a column of numbers any date or time must look like a date, so that it is refused. */
function textsOfDate(days: number, style: DateStyle, epoch: number): Texts {
  const seconds = Math.round(days * DAY_SECONDS);
  const date = new Date(epoch + 1000 * seconds).toJSON()?.slice(0, 10) ?? "9999-12-31";
  if (style === "date" || seconds < 0) return [date];
  if (style === "duration") return [date, clockOf(seconds)];
  const clock = clockOf(seconds % DAY_SECONDS);
  return style === "time" ? [date, clock] : clock === "00:00" ? [date] : [date, `${date} ${clock}`];
}

/** The stored value as a table's cell would hold it. `type` and `style` are the cell's attributes t and s. */
function textsOf(stored: string, type: string, style: number, { strings, dateStyles, epoch }: Lookups): Texts {
  if (stored === "") return [""];
  if (type === "s") {
    const shared = strings[Number(stored)];
    if (shared === undefined) throw new Error(`it lacks the shared string ${stored}`);
    return [shared];
  }
  if (type === "b") return [String(stored === "1" || stored === "true")];
  const dateStyle = dateStyles[style];
  if (type === "d") {
    const iso = /^\d\d:/.test(stored) ? `1899-12-30T${stored}` : stored;
    const time = Date.parse(iso.includes("T") && !/Z$|[+-]\d\d:\d\d$/.test(iso) ? `${iso}Z` : iso);
    const shownAs = dateStyle ?? (iso === stored ? "date and time" : "time");
    return Number.isNaN(time) ? [stored] : textsOfDate((time - epoch) / 1000 / DAY_SECONDS, shownAs, epoch);
  }
  const value = Number(stored);
  if (type !== "n" || Number.isNaN(value)) return [stored];
  if (dateStyle) return textsOfDate(value, dateStyle, epoch);
  const text = String(value);
  // A number's 1.234 is never a thousand, whatever the sheet's text cells suggest.
  if (/\.\d{3}$/.test(text)) return [`${text}e0`, text];
  // A spreadsheet shows 15 digits, which hides the rounding in a sum such as 0.1 + 0.2.
  return /\.\d*(?:0{9}|9{9})\d{1,2}$/.test(text) ? [text, String(Number(value.toPrecision(15)))] : [text];
}

/** A merged range's value belongs to every row that it spans. It stays in its first column, so it is never read twice. */
function fillDown(rows: SheetRow[], merged: string): void {
  const [from = 0, to = 0] = merged.split(":").map((corner) => Number(corner.replace(/\D+/, "")));
  const column = columnOf(merged);
  const byNumber = bisector((row: SheetRow) => row.number);
  const first = byNumber.left(rows, from);
  const top = rows[first];
  const value = top?.number === from && cellsOf(top).find((cell) => cell.column === column);
  if (!value) return;
  for (const i of range(first + 1, byNumber.right(rows, to))) {
    const row = rows[i] as SheetRow;
    const others = cellsOf(row).filter((cell) => cell.column !== column);
    rows[i] = packed(row.number, row.hidden, [...others, value], rows[i - 1]);
  }
}

/** The rows that hold anything, in order. */
export async function readSheet(
  xlsx: XlsxPackage,
  path: string,
  lookups: Lookups,
  onProgress?: (fraction: number) => void,
): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const merges: string[] = [];
  const content = new CellText();
  let row = { number: 0, hidden: false, cells: [] as Cell[] };
  let cell = { column: -1, type: "n", style: 0, isFormula: false };

  function endCell(): void {
    const { column, type, style, isFormula } = cell;
    const stored = content.take();
    // Some writers store 0 for a formula that they have not worked out. Only text can rightly be empty.
    const lacksResult = isFormula && (stored === "" ? type !== "str" : stored === "0" && lookups.uncalculated);
    if (lacksResult) row.cells.push({ column, text: "=?", fault: NO_RESULT });
    else if (type === "e") row.cells.push({ column, text: "=?", fault: `it holds the spreadsheet's error ${stored}.` });
    else {
      const [text, shown] = textsOf(stored, type, style, lookups);
      if (text.trim() !== "") row.cells.push({ column, text, shown });
    }
  }

  await xlsx.parse(
    path,
    {
      open(name, attributes) {
        content.open(name);
        if (name === "c") {
          const { r, t = "n", s = "0" } = attributes();
          cell = { column: r ? columnOf(r) : cell.column + 1, type: t, style: Number(s), isFormula: false };
        } else if (name === "f") cell.isFormula = true;
        else if (name === "row") {
          const { r, hidden } = attributes();
          row = { number: Number(r ?? row.number + 1), hidden: hidden === "1" || hidden === "true", cells: [] };
          cell.column = -1;
        } else if (name === "mergeCell") merges.push(attributes().ref ?? "");
      },
      text: (value) => content.text(value),
      close(name) {
        content.close(name);
        if (name === "c") endCell();
        if (name !== "row" || row.cells.length === 0) return;
        rows.push(packed(row.number, row.hidden, row.cells, rows.at(-1)));
        if (rows.length > MOST_ROWS) throw new InputError(TOO_MANY_ROWS);
      },
    },
    onProgress,
  );
  rows.sort((p, q) => p.number - q.number);
  for (const merged of merges) fillDown(rows, merged);
  return rows;
}
