// A comparison as a sheet of questions, and the answers that come back from it.

import CRC32 from "crc-32";
import { emptyAttempt } from "../problem/attempt.ts";
import { shownAttempt } from "../problem/case.ts";
import { type CaseQuantity, readQuantityOfShape } from "../problem/case-quantities.ts";
import { type Asking, kindOf } from "../problem/question.ts";
import { rulesKey } from "../problem/rules.ts";
import { concealing } from "./asking.ts";
import { type ComparisonContent, sessionOfCase } from "./comparison.ts";
import type { Sheet } from "./recipe.ts";
import { taskUnder } from "./rules-text.ts";
import { asExercise, type SessionContent, type Stamp } from "./session.ts";

export interface Worksheet {
  name: string;
  questions: SessionContent[];
  /** The page holds no answer, and no solver. */
  withheld: boolean;
}

/**
 * Whatever sets the true answer: the shape, the start unless it is asked for, the size of the fleet or what is asked, and any
 * other rules than the paper's. It is a checksum, and no signature.
 */
export function fingerprintOf({ shape, start, attempt, rules, question = {} }: Asking): string {
  const set = [shape, kindOf(question) === "start" ? null : start, question.ask ?? attempt?.routes.length];
  return (CRC32.str(JSON.stringify(rules ? [...set, rulesKey(rules)] : set)) >>> 0).toString(16).padStart(8, "0");
}

/** What a table's cell or a flag asks of a shape with so many edges. Undefined is for the routes. */
export const parseAsk = (text: string, edges: number): CaseQuantity | undefined =>
  /^\s*(?:routes?\s*)?$/i.test(text) ? undefined : readQuantityOfShape(text, edges);

/** `reader` is a browser's random name for its reader. The id changes with the answer, so an import adds only what is new. */
export const idOfAnswer = (reader: string, index: number, revision: number): string =>
  `answer-${reader}-${index + 1}-${revision}`;

export const readerOf = ({ id }: Stamp): string | undefined => /^answer-(\d+-\d+-\d+)-/.exec(id)?.[1];

/** Whether an answer's case is no longer the one that its worksheet set. */
export const isAltered = (answer: Asking & Pick<SessionContent, "problem">): boolean =>
  answer.problem !== undefined &&
  !!(answer.attempt ?? answer.question?.ask) &&
  answer.problem !== fingerprintOf(answer);

export const ALTERED = "Its shape, start, fleet or rules are not those that the worksheet set.";

/** What a reader must know before any question makes sense. */
export const settingOf = ({ rules }: Pick<SessionContent, "rules">): string =>
  `Robots leave P and must ${taskUnder(rules)}.`;

/** The size and look of a question's figure on paper. */
export const STILL_QUESTION: Partial<Sheet> = { width: 360, height: 280, hidden: ["headings"] };

export function worksheetOf(content: ComparisonContent, withheld: boolean): Worksheet {
  const questions = content.cases.map((one) => {
    const session = sessionOfCase(content, one);
    // A case in which the fleets race takes the comparison's fleet.
    const attempt =
      session.view.robots === "all" ? emptyAttempt(Math.min(content.robots, one.shape.length)) : undefined;
    const exercise = asExercise({ ...session, attempt: shownAttempt(session) ?? attempt });
    // A heat map, most layers and the choice of a rival would say something of the answer.
    const view = withheld ? { ...concealing(exercise.view, exercise.question), rival: null } : exercise.view;
    return { ...exercise, view, problem: fingerprintOf(exercise) };
  });
  return { name: content.name, questions, withheld };
}
