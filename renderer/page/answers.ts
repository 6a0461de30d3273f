// A reader's work on a worksheet: kept in the browser where that is allowed, and saved as a file to hand in.
import { titleOfCase } from "../../shared/documents/comparison.ts";
import { DOCUMENT_EXTENSION, textOfSessions } from "../../shared/documents/document-file.ts";
import { LIMITS, type Session, type SessionContent } from "../../shared/documents/session.ts";
import type { Worksheet } from "../../shared/documents/worksheet.ts";
import { shorten } from "../../shared/notation/format.ts";
import { type Attempt, MOST_STOPS } from "../../shared/problem/attempt.ts";
import { download, fileNameFor } from "../host/download.ts";

export interface Answers {
  /** Random. It gives each answer the same id whenever it is saved, so that a second import adds only what has changed. */
  reader: string;
  name: string;
  /** The exercise on show. */
  current: number;
  attempts: Attempt[];
}

/** Pages on one site share their storage, and in some browsers so do all local files. */
const keyOf = ({ name, exercises }: Worksheet): string =>
  `trivisit worksheet ${exercises.map(({ problem }) => problem).join(" ")} ${name}`;

const suits = ({ routes }: Attempt, { attempt, shape }: SessionContent): boolean =>
  routes.length === attempt?.routes.length &&
  routes.every(
    (stops) => stops.length <= MOST_STOPS && stops.every(({ edge, along }) => shape[edge] && along >= 0 && along <= 1),
  );

export function recallAnswers(sheet: Worksheet): Answers {
  const { exercises, withheld } = sheet;
  try {
    const kept: Answers = JSON.parse(localStorage.getItem(keyOf(sheet)) ?? "");
    const attempts = kept.attempts.map(({ routes, revealed }) => ({ routes, revealed: revealed && !withheld }));
    if (exercises[kept.current] && exercises.every((one, i) => suits(attempts[i] as Attempt, one)))
      return { ...kept, attempts };
  } catch {
    // Nothing readable has been kept, or the page may not use storage.
  }
  const reader = crypto.getRandomValues(new Uint32Array(3)).join("-");
  return { reader, name: "", current: 0, attempts: exercises.map(({ attempt }) => attempt as Attempt) };
}

/** Returns whether the browser allowed it. */
export function keepAnswers(sheet: Worksheet, answers: Answers): boolean {
  try {
    localStorage.setItem(keyOf(sheet), JSON.stringify(answers));
    return true;
  } catch {
    return false;
  }
}

/** Typed tags are separated by commas, so a tag has none. */
export const tagOf = (text: string): string => shorten(text.replace(/[\s,]+/g, " ").trim(), LIMITS.tag / 2);

export function downloadAnswers(sheet: Worksheet, { reader, name, attempts }: Answers): void {
  const now = new Date().toISOString();
  const sessions = sheet.exercises.map(
    (exercise, i): Session => ({
      id: `answer-${reader}-${i + 1}`,
      createdAt: now,
      updatedAt: now,
      ...exercise,
      name: titleOfCase(exercise, i).slice(0, LIMITS.name),
      tags: [...new Set([tagOf(name), tagOf(sheet.name)])].filter(Boolean),
      attempt: attempts[i],
    }),
  );
  // With a JSON type, some browsers would add ".json" to the name.
  const file = new Blob([textOfSessions(sessions)], { type: "application/octet-stream" });
  download(file, fileNameFor(`${shorten(name, 30)} - ${sheet.name}`, DOCUMENT_EXTENSION));
}
