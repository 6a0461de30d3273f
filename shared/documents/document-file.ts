// A .trivisit file: a JSON export of one session or one comparison, which opens straight on its screen.

import type { ComparisonContent } from "./comparison.ts";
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

/** A JSON export of a few sessions, for the clipboard and for a page, where no main process can write it. */
export const textOfSessions = (sessions: readonly Session[]): string =>
  `${JSON.stringify({
    format: "trivisit",
    version: EXPORT_VERSION,
    sessions: sessions.map(storedForm),
    comparisons: [],
    sweeps: [],
  })}\n`;

export const looksLikeExport = (text: string): boolean => /"format"\s*:\s*"trivisit"/.test(text.slice(0, 1000));
