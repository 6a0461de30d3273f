// What a session can ask its reader: to draw the routes, to find a start, or to predict a number. This file says what each
// kind hides, and how far an answer is from the truth.
import { lerp, type PlanePoint } from "../geometry/point.ts";
import { centroid, edgeAt, type Polygon } from "../geometry/polygon.ts";
import { untouchedEdges } from "./attempt.ts";
import { type Case, shownAttempt } from "./case.ts";
import { type CaseQuantity, isSearched, quantityGroups, type Value, worstRatioIn } from "./case-quantities.ts";
import type { Quantity } from "./quantities.ts";

/** The author's part. Its texts are written as names are, with maths between dollars. */
export interface Question {
  /** worst:R1/R3 or best:R2 asks for that start, and any other quantity for its value. Without one it asks for the routes. */
  ask?: CaseQuantity;
  /** What to do, in place of the usual sentence for its kind. */
  goal?: string;
  /** Shown after a miss. */
  hint?: string;
  /** Shown with the true answer. */
  why?: string;
  /** The greatest loss that meets the goal, in per cent. */
  within?: number;
}

export const QUESTION_TEXTS = ["goal", "hint", "why"] as const;
export const USUALLY_WITHIN = 1;

/** The reader's part, when the question is for a start or a value. For routes it is the case's `attempt`. */
export interface Answer {
  /** The predicted value. */
  value?: number;
  /** The reader has placed P, so the case's start is their answer. */
  placed?: boolean;
  /** Whether the true answer is on show. */
  revealed?: boolean;
  /** The user has put the question away. It is kept, and the case is shown as if it had none. */
  hidden?: boolean;
}

/** A case that may ask a question. Own routes alone are a question for the routes, with the usual words. */
export interface Asking extends Case {
  question?: Question;
  answer?: Answer;
}

export type QuestionKind = "routes" | "start" | "value";

export const kindOf = ({ ask }: Question): QuestionKind => (!ask ? "routes" : isSearched(ask) ? "start" : "value");

/** A question that its author has written is judged as the reader goes. Any other waits until the answer is revealed. */
export const isGuided = ({ ask: _, ...written }: Question): boolean => Object.keys(written).length > 0;

/** The usual quantities that a shape with so many edges can be asked for. */
export const askableFor = (edges: number): CaseQuantity[] =>
  quantityGroups(edges).flatMap((group) =>
    group.ofOwnRoutes || (group.ofTriangles && edges > 3) ? [] : group.quantities,
  );

const FOR_ROUTES: Question = {};

/** The question that is being asked. There is none while it is put away. */
export function shownQuestion(given: Asking): Question | undefined {
  const { question = FOR_ROUTES, answer } = given;
  if (shownAttempt(given)) return question.ask ? FOR_ROUTES : question;
  return question.ask && !answer?.hidden ? question : undefined;
}

/** Whether a question is being asked, and its true answer is not on show. */
export const isConcealed = (given: Asking): boolean =>
  !!shownQuestion(given) && !(shownAttempt(given) ?? given.answer)?.revealed;

export function isAnswered(given: Asking): boolean {
  const { question = FOR_ROUTES, answer, attempt } = given;
  if (!question.ask) return !!attempt && untouchedEdges(given, attempt).length === 0;
  return kindOf(question) === "start" ? !!answer?.placed : answer?.value !== undefined;
}

/** What a question for a start makes greatest or least: R1/R3 for worst:R1/R3. */
export const soughtBy = (ask: CaseQuantity): Quantity => ask.slice(ask.indexOf(":") + 1) as Quantity;

/** Where P stands before the reader has placed it. The author's own start could be the answer. */
export const neutralStart = (shape: Polygon): PlanePoint =>
  lerp(centroid(shape), lerp(...edgeAt(shape, 1), 0.8), 0.55) as PlanePoint;

export interface Mark {
  /** The time of the reader's routes, the quantity at their start, or their prediction. */
  own: number;
  truth: number;
  /** How far `own` is from `truth`, in per cent of the truth. */
  loss: number;
}

/** An exact answer can differ from the computed truth by this fraction, and must still lose nothing. */
const ROUNDING = 1e-12;

/** The quantities whose values `markOf` needs. */
export function neededToMark({ question, attempt }: Asking): CaseQuantity[] {
  const ask = question?.ask;
  if (ask) return isSearched(ask) ? [ask, soughtBy(ask)] : [ask];
  return attempt ? [`R${attempt.routes.length}`, "own-time"] : [];
}

/** Null if there is no answer yet, or the case has no such number. `values` are those of `neededToMark`, in its order. */
export function markOf(given: Asking, values: readonly Value[]): Mark | null {
  const [truth = null, own = given.answer?.value ?? null] = values;
  if (!isAnswered(given) || truth === null || own === null) return null;
  const ask = given.question?.ask;
  const excess = own === truth ? 0 : truth === 0 ? 1 : (own - truth) / Math.abs(truth);
  // Rounding, or a search's tolerance, can make the reader's routes or start seem to beat the best.
  const lost = ask && !isSearched(ask) ? Math.abs(excess) : Math.max(0, ask && worstRatioIn(ask) ? -excess : excess);
  return { own, truth, loss: lost < ROUNDING ? 0 : 100 * lost };
}

export const meetsGoal = ({ within = USUALLY_WITHIN }: Question, mark: Mark | null): boolean =>
  mark !== null && mark.loss <= within;
