import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { contentOf } from "../../shared/documents/session.ts";
import { FILE_LIMITS, type ReadOptions, type SheetName, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { type Archive, readArchive } from "./archive/archive.ts";
import { decode } from "./decode.ts";
import { looksLikeJson, parseJson } from "./json.ts";
import { headOf, openSource, readSource, type Source, wholeOf } from "./source.ts";
import { isGeoJson, readGeoJson } from "./tables/geojson.ts";
import { openTable, type Table } from "./tables/table.ts";
import { readXlsx, sheetsIn } from "./workbooks/workbook.ts";

const isZip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

function requireSize(source: Source): void {
  if (source.size <= FILE_LIMITS.tableBytes) return;
  if (!looksLikeJson(headOf(source))) throw new InputError(tooLarge(FILE_LIMITS.tableBytes, "a table"));
  if (source.size > FILE_LIMITS.archiveBytes) throw new InputError(tooLarge(FILE_LIMITS.archiveBytes, "a JSON file"));
}

type OnProgress = (fraction: number) => void;

async function read(source: Source, options: ReadOptions, onProgress?: OnProgress): Promise<Table | Archive> {
  const head = headOf(source);
  if (isZip(head)) return readXlsx(wholeOf(source), options, onProgress);
  if (options.sheet !== undefined) throw new InputError("Only an .xlsx workbook has sheets to choose from.");
  const text = decode(source, options.encoding);
  if (looksLikeJson(head)) {
    const json = [...text()].join("");
    const parsed = parseJson(json);
    return isGeoJson(parsed) ? readGeoJson(parsed, options) : readArchive(parsed, json, onProgress);
  }
  const table = openTable(text, options);
  if (table.rows > 0) return table;
  throw new InputError(`The table has no rows below its header on line ${table.layout.header.line}.`);
}

/** A Trivisit export, or a table of cases, which must be closed when its rows have been read. "-" is standard input. */
export async function openImport(
  path: string,
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<(Table & Pick<Source, "close">) | Archive> {
  const source = openSource(path, requireSize);
  try {
    const contents = await read(source, options, onProgress);
    if (contents.kind === "table") return { ...contents, close: source.close };
    source.close();
    return contents;
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Reads an export of just one session or one comparison. Null for any other file. */
export async function readDocument(path: string): Promise<DocumentContent | null> {
  const found = await openImport(path, {});
  if (found.kind === "table") {
    found.close();
    return null;
  }
  const { sessions, comparisons, others } = found;
  const holdsJobs = Object.values(others).some((list) => Array.isArray(list) && list.length > 0);
  if (holdsJobs || sessions.length + comparisons.length !== 1) return null;
  return sessions[0]
    ? { kind: "session", content: contentOf(sessions[0]) }
    : { kind: "comparison", content: contentOf(comparisons[0]!) };
}

/** None, unless the file is a workbook. */
export async function listSheets(path: string): Promise<SheetName[]> {
  return readSource(path, requireSize, (source) => (isZip(headOf(source)) ? sheetsIn(wholeOf(source)) : []));
}
