import { contentOfComparison } from "../../shared/documents/comparison.ts";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { contentOf } from "../../shared/documents/session.ts";
import { FILE_LIMITS, type ReadOptions, type SheetName, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError, messageOf } from "../../shared/errors.ts";
import { type Archive, readArchive } from "./archive/archive.ts";
import { decode } from "./decode.ts";
import { headOf, openSource, type Source } from "./source.ts";
import { isGeoJson, readGeoJson } from "./tables/geojson.ts";
import { openTable, type Table } from "./tables/table.ts";
import { readXlsx, sheetsIn } from "./workbooks/workbook.ts";

const isZip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

const wholeOf = (source: Source): Buffer => Buffer.concat([...source.chunks()]);

/** By its first characters and not by its name, in any Unicode encoding. A title in brackets is not JSON. */
function looksLikeJson(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128);
  const text = Buffer.from(head).toString("latin1").replace(COMMENTS, "");
  return /^\s*(?:```\w*\s*)?(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*[[{\]])/.test(text);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\s*```\w*/, "").replace(/```\s{0,9}$/, ""));
  } catch (error) {
    const comment = /^[^"\n]*(?:"[^"\n]*"[^"\n]*){0,9}?\/[/*]/m.exec(text.slice(0, 100_000));
    const line = comment && text.slice(0, comment.index).split("\n").length;
    if (line)
      throw new InputError(
        `The file is not valid JSON: line ${line} has a comment, which JSON does not allow. Remove it.`,
      );
    throw new InputError(`The file is not valid JSON, or is cut short: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}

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
  const { text, note, doubt } = decode(source, options.encoding);
  if (looksLikeJson(head)) {
    if (note)
      throw new InputError(
        "The JSON file is not UTF-8 or UTF-16. Choose its encoding (--encoding), or export it again.",
      );
    const json = [...text()].join("");
    const parsed = parseJson(json);
    return isGeoJson(parsed) ? readGeoJson(parsed, options) : readArchive(parsed, json, onProgress);
  }
  const table = openTable(text, options);
  const remark = note ?? doubt;
  if (remark) table.notes.unshift(remark);
  return table;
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

/** Null unless the file is an export of just one session or one comparison. */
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
    : { kind: "comparison", content: contentOfComparison(comparisons[0]!) };
}

/** None, unless the file is a workbook. */
export async function listSheets(path: string): Promise<SheetName[]> {
  const source = openSource(path, requireSize);
  try {
    return isZip(headOf(source)) ? await sheetsIn(wholeOf(source)) : [];
  } finally {
    source.close();
  }
}
