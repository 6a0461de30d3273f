import { FILE_LIMITS, type ReadOptions, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { type Archive, readArchive } from "./archive.ts";
import { decode } from "./decode.ts";
import { headOf, openSource, type Source } from "./source.ts";
import { openTable, type Table } from "./table.ts";

const isZip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

/** By its first characters and not by its name, in any Unicode encoding. A title in brackets is not JSON. */
function looksLikeJson(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128);
  return /^\s*(?:```\w*\s*)?(?:\{\s*(?:["}]|$)|\[\s*[[{\]])/.test(Buffer.from(head).toString("latin1"));
}

function requireSize(source: Source): void {
  if (source.size <= FILE_LIMITS.tableBytes) return;
  if (!looksLikeJson(headOf(source))) throw new InputError(tooLarge(FILE_LIMITS.tableBytes, "a table"));
  if (source.size > FILE_LIMITS.archiveBytes) throw new InputError(tooLarge(FILE_LIMITS.archiveBytes, "a JSON file"));
}

type OnProgress = (share: number) => void;

async function read(source: Source, options: ReadOptions, onProgress?: OnProgress): Promise<Table | Archive> {
  const head = headOf(source);
  if (isZip(head)) return (await import("./workbook.ts")).readXlsx(Buffer.concat([...source.chunks()]), options);
  const { text, note } = decode(source, options.encoding);
  if (looksLikeJson(head)) {
    if (note)
      throw new InputError(
        "The JSON file is not UTF-8 or UTF-16. Choose its encoding (--encoding), or export it again.",
      );
    return readArchive(
      [...text()]
        .join("")
        .replace(/^\s*```\w*/, "")
        .replace(/```\s{0,9}$/, ""),
      onProgress,
    );
  }
  const table = openTable(text, options);
  if (note) table.notes.unshift(note);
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
