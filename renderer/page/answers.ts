// A reader's work on a worksheet. The browser's storage holds it, where that is allowed, and every tab of the sheet shares it.

import { signal } from "@preact/signals";
import { titleOfCase } from "../../shared/documents/comparison.ts";
import { textOfExport } from "../../shared/documents/document-file.ts";
import { LIMITS, type Session, type SessionContent } from "../../shared/documents/session.ts";
import { idOfAnswer, type Worksheet } from "../../shared/documents/worksheet.ts";
import { shorten } from "../../shared/notation/format.ts";
import { type Attempt, MOST_STOPS } from "../../shared/problem/attempt.ts";
import { isAnswered, kindOf } from "../../shared/problem/question.ts";
import { pageData } from "./start.ts";

/** What the reader does on the stage and in the panel: routes, a start or a value. */
type Response = Partial<Pick<SessionContent, "attempt" | "start" | "answer">>;

interface Work extends Response {
  reasoning?: string;
  /** The question's goal has been met. */
  met?: boolean;
  /** How often this has changed. */
  revision?: number;
}

export interface Answers {
  /** Random. It tells this browser's reader from another of the same name. */
  reader: string;
  name: string;
  /** The question on show. Each tab keeps to its own. */
  current: number;
  /** One for each question. */
  work: Work[];
}

export const sheet: Worksheet = pageData();
export const questionAt = (index: number): SessionContent => sheet.questions[index] as SessionContent;

/** Pages on one site share their storage, and in some browsers so do all local files. */
const KEY = `trivisit worksheet ${sheet.questions.map(({ problem }) => problem).join(" ")} ${sheet.name}`;

export const noAnswers = (): Answers => ({
  reader: crypto.getRandomValues(new Uint32Array(3)).join("-"),
  name: "",
  current: 0,
  work: sheet.questions.map(() => ({})),
});

export const responseOf = ({ question = {}, attempt, start, answer = {} }: SessionContent): Response =>
  ({ routes: { attempt }, start: { start, answer }, value: { answer } })[kindOf(question)];

const suits = ({ attempt: own }: Work, { attempt, shape, rules }: SessionContent): boolean =>
  !own ||
  (own.routes.length === attempt?.routes.length &&
    own.routes.every(
      (stops) =>
        stops.length <= MOST_STOPS &&
        stops.every(
          ({ edge, along }) => shape[edge] && (rules?.lines ? Number.isFinite(along) : along >= 0 && along <= 1),
        ),
    ));

/** A practice sheet of the same name shares the storage, and may have revealed an answer. */
const concealed = ({ attempt, answer, ...work }: Work): Work => ({
  ...work,
  ...(attempt && { attempt: { ...attempt, revealed: false } }),
  ...(answer && { answer: { ...answer, revealed: false } }),
});

/** Null if nothing readable has been kept, or the page may not use storage. */
function storedAnswers(): Answers | null {
  const { questions, withheld } = sheet;
  try {
    // A sheet that was made by an earlier version stored only routes.
    const { attempts, ...kept }: Answers & { attempts: Attempt[] } = JSON.parse(localStorage.getItem(KEY) ?? "");
    const work = kept.work ?? attempts.map((attempt) => ({ attempt }));
    const isSound = questions[kept.current] && questions.every((one, i) => suits(work[i]!, one));
    return isSound ? { ...kept, work: withheld ? work.map(concealed) : work } : null;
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

export const changeWork = (index: number, change: Work): void =>
  changeAnswers(({ work }) => ({
    work: work.map((old, i) => (i === index ? { ...old, ...change, revision: (old.revision ?? 0) + 1 } : old)),
  }));

export function startAnswers(): void {
  changeAnswers(() => ({}));
  // A tab that was asleep, or in the history, may have missed the storage's events.
  for (const type of ["storage", "focus", "pageshow", "visibilitychange"])
    addEventListener(type, () => {
      answers.value = latestAnswers();
    });
}

/** The question with the reader's response. */
export function answeredAt(index: number, { work }: Answers = answers.peek()): SessionContent {
  const { reasoning: _, met: _met, revision: _revision, ...response } = work[index] ?? {};
  const one = { ...questionAt(index), ...response };
  return { ...one, ...responseOf(one) };
}

export const isDone = (index: number): boolean => isAnswered(answeredAt(index, answers.value));

export const hasWork = (given: Answers): boolean =>
  given.work.some(
    ({ attempt, reasoning }, i) => reasoning || attempt?.routes.flat().length || isAnswered(answeredAt(i, given)),
  );

/** Typed tags are separated by commas, so a tag has none. */
export const tagOf = (text: string): string => shorten(text.replace(/[\s,]+/g, " ").trim(), LIMITS.tag / 2);

/** What the reader hands in: a JSON export with a session for each question, whose notes are the reader's reasoning. */
export function textOfAnswers(): string {
  const latest = latestAnswers();
  const now = new Date().toISOString();
  return textOfExport(
    latest.work.map(
      ({ reasoning = "", revision = 0 }, i): Session => ({
        id: idOfAnswer(latest.reader, i, revision),
        createdAt: now,
        updatedAt: now,
        ...answeredAt(i, latest),
        name: titleOfCase(questionAt(i), i).slice(0, LIMITS.name),
        notes: reasoning,
        tags: [...new Set([tagOf(latest.name), tagOf(sheet.name)])].filter(Boolean),
      }),
    ),
  );
}
