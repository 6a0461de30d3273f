// What a workbook's sheets have in common: their names, the shared strings, and which cell styles are dates.
import { posix } from "node:path";
import type { SheetName } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import { localName, type XlsxPackage, type XmlHandler } from "./package.ts";

export interface Book {
  sheets: (SheetName & { path: string })[];
  /** The paths of the parts that it has. */
  strings?: string;
  styles?: string;
  /** The time of day number 0, in milliseconds from 1970. */
  epoch: number;
  /** The program that wrote the workbook did not work out its formulas, and asks a spreadsheet to. */
  uncalculated: boolean;
}

const USUAL_WORKBOOK = "xl/workbook.xml";
const isTrue = (value?: string): boolean => value === "1" || value === "true";

/** What a part refers to, with the paths resolved. The package itself is the part with an empty path. */
async function relationshipsOf(
  xlsx: XlsxPackage,
  part: string,
): Promise<{ id?: string; type: string; path: string }[]> {
  const { dir, base } = posix.parse(part);
  const found: { id?: string; type: string; path: string }[] = [];
  await xlsx.parse(posix.join(dir, "_rels", `${base}.rels`), {
    open(_name, attributes, decode) {
      const { Id: id, Type = "", Target = "" } = attributes();
      const path = posix.resolve("/", dir, decode(Target).replaceAll("\\", "/")).slice(1);
      found.push({ id, type: posix.basename(Type), path });
    },
  });
  return found;
}

export async function readBook(xlsx: XlsxPackage): Promise<Book> {
  const parts = xlsx.has("_rels/.rels") ? await relationshipsOf(xlsx, "") : [];
  const main = parts.find(({ type, path }) => type === "officeDocument" && xlsx.has(path))?.path ?? USUAL_WORKBOOK;
  // A Word or PowerPoint file has a main part too, and a binary workbook's is not XML.
  if (!xlsx.has(main) || /^(?:word|ppt)\/|\.bin$/.test(main))
    throw new InputError("The file is a zip file, but not an .xlsx workbook. Save the sheet as .xlsx or CSV.");
  const book: Book = { sheets: [], epoch: Date.UTC(1899, 11, 30), uncalculated: false };
  const sheetPaths = new Map<string | undefined, string>();
  for (const { id, type, path } of await relationshipsOf(xlsx, main)) {
    if (type === "worksheet") sheetPaths.set(id, path);
    if (type === "sharedStrings" && xlsx.has(path)) book.strings = path;
    if (type === "styles" && xlsx.has(path)) book.styles = path;
  }
  await xlsx.parse(main, {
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
    if (!/_x|[^\P{Cc}\n\t]/u.test(gathered)) return gathered;
    return gathered
      .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .replaceAll("\0", " ")
      .replaceAll("\x01", " ")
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

export type DateStyle = "date" | "time" | "date and time" | "duration";

/** The ranges of the built-in number formats that are dates and times (ECMA-376, part 1, 18.8.30). */
const DATE_FORMATS: [from: number, to: number, style: DateStyle][] = [
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date and time"],
  [27, 31, "date"],
  [32, 35, "time"],
  [36, 36, "date"],
  [45, 45, "time"],
  [46, 46, "duration"],
  [47, 47, "time"],
  [50, 58, "date"],
];

/** Quoted text, escaped letters and bracketed colours aside, only a date or a time has these letters. */
function styleOfCode(code: string): DateStyle | null {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (/\[[hms]/i.test(letters)) return "duration";
  if (/[hs]/i.test(letters)) return /[dy]/i.test(letters) ? "date and time" : "time";
  return /[dmy]/i.test(letters) ? "date" : null;
}

/** For each cell style, by its number, how it shows a date or a time; null if it shows a number. */
export async function readDateStyles(xlsx: XlsxPackage, { styles: path }: Book): Promise<(DateStyle | null)[]> {
  const custom = new Map<number, DateStyle | null>();
  const styles: (DateStyle | null)[] = [];
  let inCellStyles = false;
  if (!path) return styles;
  await xlsx.parse(path, {
    open(name, attributes, decode) {
      const { numFmtId, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (name === "numFmt") custom.set(id, styleOfCode(decode(formatCode)));
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles)
        styles.push(
          (custom.has(id) ? custom.get(id) : DATE_FORMATS.find(([from, to]) => id >= from && id <= to)?.[2]) ?? null,
        );
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}
