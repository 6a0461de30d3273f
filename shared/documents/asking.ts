// Setting a session's question, and what its view may show until the answer is revealed.
import { fleetTitle } from "../notation/format.ts";
import { type CaseQuantity, isOrder, isSearched, MEASURES, partsOfTitle, titleOf } from "../problem/case-quantities.ts";
import { formulaNamed } from "../problem/formula.ts";
import { quantityNamed } from "../problem/quantities.ts";
import { meaningOf } from "../problem/quantity-names.ts";
import { type Asking, isConcealed, kindOf, type Question, shownQuestion } from "../problem/question.ts";
import { edgeName, edgesOfOrder } from "../problem/triangle-only.ts";
import { goalUnder } from "./rules-text.ts";
import { asExercise, type SessionContent } from "./session.ts";
import type { Layer, View } from "./view.ts";

/** These layers only measure the shape. */
const MEASURING: readonly Layer[] = ["lengths", "angles", "grid"];

/** The layers that give nothing away. While routes are asked for, the unfolding is that of the reader's own. */
export function harmlessLayers({ ask }: Question): readonly Layer[] {
  if (!ask) return [...MEASURING, "unfolding"];
  const { names } = formulaNamed(ask);
  const telling = {
    angles: names.some((name) => meaningOf(name)?.isAngle),
    lengths: names.some((name) => /^(?:[A-H]{2}|[abc]|perimeter)$/.test(name)),
  };
  return MEASURING.filter((layer) => !telling[layer as keyof typeof telling]);
}

export const concealing = <T extends Pick<View, "layers" | "heat">>(view: T, question: Question = {}): T => ({
  ...view,
  layers: view.layers.filter((layer) => harmlessLayers(question).includes(layer)),
  heat: null,
});

/**
 * The view under the session's question. It shows the fleets that are asked about, and for a start their heat map. Until the answer is
 * revealed there is no heat map and no telling layer, and a question for a value draws no routes.
 * Nor does one for a start that is `withheld`, since its page has no solver.
 */
export function viewUnderQuestion(content: SessionContent, withheld = false): View {
  const question = shownQuestion(content);
  if (!question) return content.view;
  const view = { ...content.view, rival: null };
  const symbol = question.ask && partsOfTitle(question.ask).symbol;
  if (symbol) {
    const { over, under } = quantityNamed(symbol);
    Object.assign(view, under ? { robots: "all", race: [over, under] } : { robots: over });
    if (kindOf(question) === "start") view.heat ??= symbol;
  }
  if (!isConcealed(content)) return view;
  const isBare = kindOf(question) === "value" || (withheld && !!question.ask);
  return { ...concealing(view, question), ...(isBare && { bare: true }) };
}

function usualGoalFor(ask: CaseQuantity, task: string): string {
  const { symbol } = partsOfTitle(ask);
  if (isOrder(ask)) return `Predict the least time for touching ${edgesOfOrder(ask).map(edgeName).join(", then ")}.`;
  if (!symbol && !(ask in MEASURES)) return `Predict the value of ${ask.replace(/R(\d)/g, "$R_$1$")}.`;
  if (!symbol) return `Predict the shape's ${ask === "edges" ? "number of edges" : titleOf(ask).toLowerCase()}.`;
  const { over, under } = quantityNamed(symbol);
  const [fewer, more] = [fleetTitle(over), fleetTitle(under ?? over)];
  if (isSearched(ask))
    return under
      ? `Find the start from which ${more} gain most over ${fewer}, where ${symbol.replace(/R(\d)/g, "$R_$1$")} is greatest.`
      : `Find the start from which ${fewer} can ${task} soonest.`;
  return under
    ? `Predict how many times as fast ${more} are as ${fewer}.`
    : `Predict the least time in which ${fewer} can ${task}.`;
}

/** The sentence that sets the task when the author has written none. */
export function usualGoalOf(content: Asking): string {
  const [ask, task] = [shownQuestion(content)?.ask, goalUnder(content.rules)];
  if (ask) return usualGoalFor(ask, task);
  return `Find the quickest way for ${fleetTitle(content.attempt?.routes.length ?? 1)} to ${task}.`;
}

export const goalOf = (content: Asking): string => shownQuestion(content)?.goal ?? usualGoalOf(content);

/** A slide asks its author's question afresh. A reader's answer to a worksheet stays, with the true one hidden. */
export function asSlide(content: SessionContent): SessionContent {
  const { question, attempt, answer, problem } = content;
  if (!question || shownQuestion(content) !== question) return content;
  if (!problem) return asExercise(content);
  const revealed = false;
  return question.ask
    ? { ...content, answer: { ...answer, revealed } }
    : { ...content, attempt: { ...attempt!, revealed } };
}

/** The session asking for this quantity, or for routes. The words and the answer of a different question are dropped. */
export function withAsk(given: SessionContent, ask: CaseQuantity | undefined): SessionContent {
  if (given.question?.ask === ask) return given;
  const { question: _, answer: _answer, ...content } = given;
  const { attempt } = content;
  return ask ? { ...content, question: { ask }, ...(attempt && { attempt: { ...attempt, hidden: true } }) } : content;
}
