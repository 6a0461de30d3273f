// A reader's work on a worksheet. The browser's storage holds it, where that is allowed, and every tab of the sheet shares it.
import { signal } from "@preact/signals";
import { titleOfCase } from "../../shared/documents/comparison.ts";
import { textOfExport } from "../../shared/documents/document-file.ts";
import { LIMITS, type Session, type SessionContent } from "../../shared/documents/session.ts";
import type { Worksheet } from "../../shared/documents/worksheet.ts";
import { shorten } from "../../shared/notation/format.ts";
import { type Attempt, MOST_STOPS, untouchedEdges } from "../../shared/problem/attempt.ts";
import { pageData } from "./start.ts";

export interface Answers {
  /** Random. It gives each answer the same id whenever it is saved, so that a second import adds only what has changed. */
  reader: string;
  name: string;
  /** The exercise on show. Each tab keeps to its own. */
  current: number;
  attempts: Attempt[];
}

export const sheet: Worksheet = pageData();
export const exerciseAt = (index: number): SessionContent => sheet.exercises[index] as SessionContent;

/** Pages on one site share their storage, and in some browsers so do all local files. */
const KEY = `trivisit worksheet ${sheet.exercises.map(({ problem }) => problem).join(" ")} ${sheet.name}`;

export const noAnswers = (): Answers => ({
  reader: crypto.getRandomValues(new Uint32Array(3)).join("-"),
  name: "",
  current: 0,
  attempts: sheet.exercises.map(({ attempt }) => attempt as Attempt),
});

const suits = ({ routes }: Attempt, { attempt, shape, rules }: SessionContent): boolean =>
  routes.length === attempt?.routes.length &&
  routes.every(
    (stops) =>
      stops.length <= MOST_STOPS &&
      stops.every(
        ({ edge, along }) => shape[edge] && (rules?.lines ? Number.isFinite(along) : along >= 0 && along <= 1),
      ),
  );

/** Null if nothing readable has been kept, or the page may not use storage. */
function storedAnswers(): Answers | null {
  const { exercises, withheld } = sheet;
  try {
    const kept: Answers = JSON.parse(localStorage.getItem(KEY) ?? "");
    const attempts = kept.attempts.map(({ routes, revealed }) => ({ routes, revealed: revealed && !withheld }));
    const isSound = exercises[kept.current] && exercises.every((one, i) => suits(attempts[i] as Attempt, one));
    return isSound ? { ...kept, attempts } : null;
  } catch {
    return null;
  }
}

export const answers = signal(storedAnswers() ?? noAnswers());
/** Whether the browser took the last change. */
export const isKept = signal(true);

/** With whatever another tab has stored since. */
const latestAnswers = (): Answers => ({
  ...((isKept.peek() && storedAnswers()) || answers.peek()),
  current: answers.peek().current,
});

export function changeAnswers(change: (latest: Answers) => Partial<Answers>): void {
  const latest = latestAnswers();
  const next = { ...latest, ...change(latest) };
  try {
    localStorage.setItem(KEY, JSON.stringify(next));
    isKept.value = true;
  } catch {
    isKept.value = false;
  }
  answers.value = next;
}

export function startAnswers(): void {
  changeAnswers(() => ({}));
  // A tab that was asleep, or in the history, may have missed the storage's events.
  for (const type of ["storage", "focus", "pageshow", "visibilitychange"])
    addEventListener(type, () => {
      answers.value = latestAnswers();
    });
}

export const isDone = (index: number): boolean =>
  untouchedEdges(exerciseAt(index), answers.value.attempts[index] as Attempt).length === 0;

/** Typed tags are separated by commas, so a tag has none. */
export const tagOf = (text: string): string => shorten(text.replace(/[\s,]+/g, " ").trim(), LIMITS.tag / 2);

/** What the reader hands in: a JSON export with a session for each exercise. */
export function textOfAnswers(): string {
  const { reader, name, attempts } = latestAnswers();
  const now = new Date().toISOString();
  return textOfExport(
    sheet.exercises.map(
      (exercise, i): Session => ({
        id: `answer-${reader}-${i + 1}`,
        createdAt: now,
        updatedAt: now,
        ...exercise,
        name: titleOfCase(exercise, i).slice(0, LIMITS.name),
        tags: [...new Set([tagOf(name), tagOf(sheet.name)])].filter(Boolean),
        attempt: attempts[i],
      }),
    ),
  );
}
