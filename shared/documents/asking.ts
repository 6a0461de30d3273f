// Setting a session's question, and what its view may show until the answer is revealed.
import type { CaseQuantity } from "../problem/case-quantities.ts";
import { quantityNamed } from "../problem/quantities.ts";
import { isConcealed, kindOf, type Question, shownQuestion, soughtBy } from "../problem/question.ts";
import type { SessionContent } from "./session.ts";
import type { Layer, View } from "./view.ts";

/** These layers only measure the shape. */
const MEASURING: readonly Layer[] = ["lengths", "angles", "grid"];

/** The layers that give nothing away. While routes are asked for, the unfolding is that of the reader's own. */
export const harmlessLayers = ({ ask }: Question): readonly Layer[] =>
  !ask ? [...MEASURING, "unfolding"] : ask.endsWith("-angle") ? ["lengths", "grid"] : MEASURING;

/**
 * The view under the session's question. A question for a start races the fleets that it is about. Until the answer is
 * revealed there is no heat map, no telling layer, and no snapping to named points.
 */
export function viewUnderQuestion(content: SessionContent): View {
  const question = shownQuestion(content);
  if (!question) return content.view;
  const view = { ...content.view, rival: null };
  if (question.ask && kindOf(question) === "start") {
    const { over, under } = quantityNamed(soughtBy(question.ask));
    Object.assign(view, under ? { robots: "all", race: [over, under] } : { robots: over });
  }
  if (!isConcealed(content)) return view;
  const layers = view.layers.filter((layer) => harmlessLayers(question).includes(layer));
  return { ...view, layers, heat: null, snap: false };
}

/** The session asking for this quantity, or for routes. The words and the answer of a different question are dropped. */
export function withAsk(given: SessionContent, ask: CaseQuantity | undefined): SessionContent {
  if (given.question?.ask === ask) return given;
  const { question: _, answer: _answer, ...content } = given;
  const { attempt } = content;
  return ask ? { ...content, question: { ask }, ...(attempt && { attempt: { ...attempt, hidden: true } }) } : content;
}
