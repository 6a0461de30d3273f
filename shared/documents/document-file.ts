// A .trivisit file: a JSON export of one session or one comparison, which opens straight on its screen.

import type { Comparison, ComparisonContent } from "./comparison.ts";
import { EXPORT_VERSION, storedForm } from "./restore.ts";
import type { DocumentFile, Session, SessionContent } from "./session.ts";

export const DOCUMENT_EXTENSION = "trivisit";

/** Browsers and mail programs add an ending of their own to a name that they do not know. */
export const isDocumentName = (name: string): boolean => /\.trivisit(\.(json|txt))?$/i.test(name);

export type DocumentContent =
  { kind: "session"; content: SessionContent } | { kind: "comparison"; content: ComparisonContent };

export type OpenedDocument = DocumentContent & { file: DocumentFile };

export interface RecentFile {
  id: string;
  name: string;
  folder: string;
}

/** A JSON export of a few items, small enough for one string: for a .trivisit file, the clipboard and a page. */
export const textOfExport = (items: readonly (Session | Comparison)[]): string =>
  `${JSON.stringify({
    format: "trivisit",
    version: EXPORT_VERSION,
    sessions: items.filter((item) => !("cases" in item)).map(storedForm),
    comparisons: items.filter((item) => "cases" in item).map(storedForm),
    sweeps: [],
  })}\n`;

export const looksLikeExport = (text: string): boolean => /"format"\s*:\s*"trivisit"/.test(text.slice(0, 1000));
