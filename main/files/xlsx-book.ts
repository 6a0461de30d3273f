// What a workbook's sheets have in common: their names, the shared strings, and which cell styles are dates.
import { posix } from "node:path";
import type { SheetName } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { localName, type XlsxPackage, type XmlHandler } from "./xlsx-package.ts";

export interface Book {
  sheets: (SheetName & { path: string })[];
  /** The paths of the parts that it has. */
  strings?: string;
  styles?: string;
  /** The time of day number 0, in milliseconds from 1970. */
  epoch: number;
  /** Its writer did not work out its formulas, and asks a spreadsheet to. */
  uncalculated: boolean;
}

const WORKBOOK = "xl/workbook.xml";
const isTrue = (value?: string): boolean => value === "1" || value === "true";

export async function readBook(xlsx: XlsxPackage): Promise<Book> {
  if (!xlsx.has(WORKBOOK))
    throw new InputError("The file is a zip file, but not an .xlsx workbook. Save the sheet as .xlsx or CSV.");
  const book: Book = { sheets: [], epoch: Date.UTC(1899, 11, 30), uncalculated: false };
  const sheetPaths = new Map<string | undefined, string>();
  await xlsx.parse("xl/_rels/workbook.xml.rels", {
    open(_name, attributes, decode) {
      const { Id, Type = "", Target = "" } = attributes();
      const path = posix.resolve("/xl", decode(Target)).slice(1);
      if (Type.endsWith("/worksheet")) sheetPaths.set(Id, path);
      if (Type.endsWith("/sharedStrings") && xlsx.has(path)) book.strings = path;
      if (Type.endsWith("/styles") && xlsx.has(path)) book.styles = path;
    },
  });
  await xlsx.parse(WORKBOOK, {
    open(name, attributes, decode) {
      const given = Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [localName(key), value]));
      const path = name === "sheet" && sheetPaths.get(given.id);
      if (path) book.sheets.push({ name: decode(given.name ?? ""), hidden: /hidden/i.test(given.state ?? ""), path });
      if (name === "workbookPr" && isTrue(given.date1904)) book.epoch = Date.UTC(1904, 0, 1);
      if (name === "calcPr") book.uncalculated = isTrue(given.fullCalcOnLoad);
    },
  });
  return book;
}

/** Gathers the text of `<t>` and `<v>` elements, of which a cell with several fonts has many. Phonetic guides are left out. */
export class CellText implements XmlHandler {
  private gathered = "";
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.inGuide = true;
    this.inText = (name === "t" || name === "v") && !this.inGuide;
  }

  text(value: string): void {
    if (this.inText) this.gathered += value;
  }

  close(name: string): void {
    if (name === "rPh") this.inGuide = false;
    this.inText = false;
  }

  /** Returns what has been gathered, and starts again. The format writes control characters as _x000D_. */
  take(): string {
    const { gathered } = this;
    this.gathered = "";
    if (!gathered.includes("_x") && !gathered.includes("\r")) return gathered;
    return gathered
      .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16) || 32))
      .replace(/\r\n?/g, "\n");
  }
}

export async function readStrings(xlsx: XlsxPackage, { strings: path }: Book): Promise<string[]> {
  const strings: string[] = [];
  const cell = new CellText();
  if (!path) return strings;
  await xlsx.parse(path, {
    open: (name) => cell.open(name),
    text: (value) => cell.text(value),
    close(name) {
      cell.close(name);
      if (name === "si") strings.push(cell.take());
    },
  });
  return strings;
}

/** The ranges of the built-in number formats that are dates and times (ECMA-376, part 1, 18.8.30). */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Quoted text, escaped letters and bracketed colours aside, only a date or a time has these letters. */
const isDateCode = (code: string): boolean =>
  /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));

/** For each cell style, by its number, whether it shows a date. */
export async function readDateStyles(xlsx: XlsxPackage, { styles: path }: Book): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  if (!path) return styles;
  await xlsx.parse(path, {
    open(name, attributes, decode) {
      const { numFmtId, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (name === "numFmt") custom.set(id, isDateCode(decode(formatCode)));
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles)
        styles.push(custom.get(id) ?? DATE_FORMATS.some(([from, to]) => id >= from && id <= to));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}
