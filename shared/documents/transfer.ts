// Files going in and out: their limits, and what the user is shown before an import.
import { formatCount, formatList } from "../notation/format.ts";
import type { SessionContent } from "./session.ts";

export const MEGABYTE = 1024 * 1024;
export const FILE_LIMITS = {
  tableBytes: 100 * MEGABYTE,
  tableRows: 1_000_000,
  /** Unpacked. */
  workbookBytes: 500 * MEGABYTE,
  certificateBytes: 100 * MEGABYTE,
  archiveBytes: 400 * MEGABYTE,
} as const;
/** The most files in one import. */
export const MOST_FILES = 1000;
export const PREVIEW_ROWS = 8;
export const UPLOAD_CHUNK = 4 * MEGABYTE;
export const REQUEST_BYTES = 64 * MEGABYTE;

export const tooLarge = (limit: number, what: string): string =>
  `The file is too large: the limit for ${what} is ${limit / MEGABYTE} MB.`;

/** Answers to what a table may leave ambiguous. */
export interface ReadOptions {
  encoding?: string;
  decimal?: "point" | "comma";
  /** What a line is that begins with #, % or // and has the cells of a row. */
  hash?: "comment" | "row";
  /** A workbook's sheet, by its name or its number from 1. */
  sheet?: string;
}

/** The encodings that the preview offers. The command takes any that iconv-lite knows. */
export const ENCODINGS = [
  ["utf-8", "UTF-8"],
  ["windows-1252", "Western (1252)"],
  ["windows-1250", "Central European (1250)"],
  ["windows-1251", "Cyrillic (1251)"],
  ["windows-1253", "Greek (1253)"],
  ["windows-1254", "Turkish (1254)"],
  ["windows-1255", "Hebrew (1255)"],
  ["windows-1256", "Arabic (1256)"],
  ["windows-1257", "Baltic (1257)"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["gbk", "Chinese (GBK)"],
  ["big5", "Chinese (Big5)"],
  ["euc-kr", "Korean (949)"],
  ["utf-16le", "UTF-16, little-endian"],
  ["utf-16be", "UTF-16, big-endian"],
] as const;

/** What the user must say before a file can be read. Each choice is a value of the option, with the text as it then reads. */
export interface Question {
  option: keyof ReadOptions;
  text: string;
  choices: { value: string; label: string; example: string }[];
}

export interface SheetName {
  name: string;
  hidden: boolean;
}

/** A file that the main process holds for an import or a save. */
export interface Upload {
  id: string;
  name: string;
}

export interface ImportCounts {
  sessions: number;
  comparisons: number;
  sweeps: number;
  searches: number;
}

export interface ImportPreview {
  kind: "table" | "archive";
  /** What an import would add, and how many further items the library has already. */
  counts: ImportCounts;
  unchanged: number;
  /** The first few sessions. */
  sample: SessionContent[];
  /** The first few bad rows, each named by line and column, and how many there are in all. */
  problems: string[];
  badRows: number;
  /** Among several files, those that cannot be read at all. They are among the `problems` too. */
  badFiles: number;
  /** What was assumed or ignored. */
  notes: string[];
  /** If this is set, nothing has been read yet. */
  question?: Question;
}

export interface ImportResult extends ImportCounts {
  /** Already in the library, exactly as in the file. */
  unchanged: number;
  badRows: number;
  /** Only an import of several files has this. */
  badFiles?: number;
  /** What was assumed or ignored, and the first few rows skipped. */
  remarks: string[];
}

/** "3 sessions and 1 sweep". */
export function describeCounts({ sessions, comparisons, sweeps, searches }: ImportCounts): string {
  const counts = [
    [sessions, "session"],
    [comparisons, "comparison"],
    [sweeps, "sweep"],
    [searches, "search"],
  ] as const;
  const parts = counts.filter(([count]) => count > 0).map(([count, noun]) => formatCount(count, noun));
  return formatList(parts) || "nothing";
}

/** "2 bad rows and 1 bad file", or nothing. */
export const describeFaults = ({ badRows, badFiles = 0 }: Pick<ImportResult, "badRows" | "badFiles">): string =>
  [badRows > 0 && formatCount(badRows, "bad row"), badFiles > 0 && formatCount(badFiles, "bad file")]
    .filter(Boolean)
    .join(" and ");

export function describeImport(result: ImportResult): string {
  const skipped = describeFaults(result) && `; skipped ${describeFaults(result)}`;
  const unchanged = result.unchanged > 0 ? `; ${result.unchanged.toLocaleString("en-US")} already in the library` : "";
  return `Imported ${describeCounts(result)}${skipped}${unchanged}.`;
}

const RECOVERIES = {
  backup: "The backup is restored.",
  open: "The library is written out again.",
  empty: "A new library is ready.",
  file: "The other file is now the library. The one that it replaced is among the backups.",
};

/** `aside` is where the old library's file went, if there was one. */
export const describeRecovery = (from: keyof typeof RECOVERIES, aside: string | null): string =>
  RECOVERIES[from] + (aside ? ` The old file is kept as ${aside}.` : "");
