// Asking the session's question: setting it, putting it away, marking the answer as it changes, and revealing the true one.

import { batch, computed, effect, signal } from "@preact/signals";
import { withAsk } from "../../../shared/documents/asking.ts";
import { withNamedStart } from "../../../shared/documents/editing.ts";
import { asExercise, type SessionContent } from "../../../shared/documents/session.ts";
import { isStartOf } from "../../../shared/documents/start-names.ts";
import { fingerprintOf } from "../../../shared/documents/worksheet.ts";
import {
  type CaseQuantity,
  isSearched,
  numbersOf,
  type Value,
  valueFrom,
  valueOfName,
} from "../../../shared/problem/case-quantities.ts";
import { formulaNamed } from "../../../shared/problem/formula.ts";
import {
  isGuided,
  kindOf,
  markOf,
  meetsGoal,
  neededToMark,
  neutralStart,
  type Question,
} from "../../../shared/problem/question.ts";
import { whyNoWorstStart } from "../../../shared/problem/rules.ts";
import { callUntil } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { dragging } from "../../host/resting.ts";
import {
  answer,
  attempt,
  concealed,
  currentCase,
  draft,
  editAnswer,
  editAttempt,
  editCase,
  editView,
  editWhole,
  openings,
  question,
  rules,
  shape,
  showTrueAnswer,
} from "../../state/session.ts";
import { chooseRobot, reviewed } from "./attempting.ts";
import { analysis, stage } from "./model.ts";

/** How long an answer must stand before it counts. A miss waits longer, since the reader may be about to improve it. */
const PAUSE_MS = { met: 400, missed: 1500 };

const content = (): SessionContent => draft.value.content;

/** Why the question has no answer, if it is about a worst start and the rules have since come to leave none. */
export const whyUnanswerable = computed(() => {
  const [ask, problem] = [question.value?.ask, { shape: shape.value, rules: rules.value }];
  const searched = ask ? formulaNamed(ask).names.filter(isSearched) : [];
  return searched.every((name) => isStartOf(problem, name)) ? null : whyNoWorstStart(problem);
});

/** Nothing is marked until somebody may see the mark. */
const isMarked = computed(() => !!question.value && (isGuided(question.value) || !concealed.value));

/** The worst and best values that the question names. They are not asked for again while P is dragged. */
const extreme = follow(
  () => {
    const ask = question.value?.ask;
    const quantities =
      isMarked.value && ask && !whyUnanswerable.value ? formulaNamed(ask).names.filter(isSearched) : [];
    return quantities.length > 0 ? { shape: shape.value, rules: rules.value, quantities } : null;
  },
  async (asked, stop) => {
    const values = await callUntil(stop, "values", { ...asked, start: neutralStart(asked.shape), startName: null });
    return new Map<string, Value | undefined>(asked.quantities.map((name, i) => [name, values[i]]));
  },
  { background: true },
);

function valueOfNameNow(name: string): Value {
  if (isSearched(name)) return (extreme.fresh.value ? extreme.answer.value?.get(name) : null) ?? null;
  const solution = analysis.answer.value?.solution;
  return (
    (solution && valueOfName(name, { ...solution, startName: null, attempt: attempt.value }, numbersOf(solution))) ??
    null
  );
}

/** A quantity of the case on show. It is null until it is known. */
export const valueNow = (quantity: CaseQuantity): Value => valueFrom<never>(quantity, valueOfNameNow);

export const mark = computed(() => {
  const asked = { ...content(), question: question.value };
  return isMarked.value ? markOf(asked, neededToMark(asked).map(valueNow)) : null;
});

type Verdict = keyof typeof PAUSE_MS;

/** What the answer did when it last stood still, if the question is guided, and all that its answers have done so far. */
export const verdict = signal<Verdict | null>(null);
export const verdictsSoFar = signal<readonly Verdict[]>([]);

const problemSet = computed(
  () => question.value && `${openings.value} ${fingerprintOf({ ...content(), question: question.value })}`,
);

function judge(): (() => void) | undefined {
  const asked = question.value;
  if (!problemSet.value || !asked || !isGuided(asked) || !analysis.fresh.value) return;
  if (!mark.value) {
    verdict.value = null;
    return;
  }
  const now = meetsGoal(asked, mark.value) ? "met" : "missed";
  if (now === "missed" && dragging.value) return;
  const timer = setTimeout(
    () =>
      batch(() => {
        verdict.value = now;
        if (verdictsSoFar.value.includes(now)) return;
        verdictsSoFar.value = [...verdictsSoFar.value, now];
        // The stage is bare during a prediction, so a right one is followed by the routes that explain it.
        if (now === "met" && kindOf(asked) === "value" && concealed.value) {
          showTrueAnswer();
          showAfresh();
        }
      }),
    kindOf(asked) === "value" ? 0 : PAUSE_MS[now],
  );
  return () => clearTimeout(timer);
}

export function startQuestions(): void {
  for (const part of [reviewed, extreme]) part.start();
  problemSet.subscribe(() => {
    verdict.value = null;
    verdictsSoFar.value = [];
    chooseRobot(0);
  });
  effect(judge);
}

/** An empty text is removed, and so is a question that has nothing left in it. */
export function editQuestion(change: Question, gesture: unknown): void {
  const { question: _, ...rest } = content();
  const parts = Object.entries({ ...question.value, ...change }).filter(
    ([, part]) => part !== "" && part !== undefined,
  );
  editWhole({ ...rest, ...(parts.length > 0 && { question: Object.fromEntries(parts) }) }, gesture);
}

function showAfresh(): void {
  editView({ frame: null });
  if (question.value && !concealed.value) stage.clock.present();
  else stage.clock.seek(1);
}

/** Without a quantity it asks for routes, and those that were put away come back. */
export function askFor(ask: CaseQuantity | undefined): void {
  const asking = withAsk(content(), ask);
  const { hidden: _, ...own } = asking.attempt ?? asExercise(withAsk(asking, undefined)).attempt!;
  if (!ask) editWhole({ ...asking, attempt: own });
  else if (!isSearched(ask)) editWhole(asking);
  else {
    // Formulas or a name for the start would put it back where the author had it.
    const { variation: _formulas, ...still } = asking;
    editWhole({ ...still, start: neutralStart(still.shape), startName: null });
  }
  showAfresh();
}

/** A question that is put away stays in the session. Routes do too, unless nothing has been drawn and nothing written. */
export function toggleQuestion(): void {
  const own = attempt.value;
  if (own) editAttempt(own.routes.flat().length > 0 || content().question ? { ...own, hidden: true } : undefined);
  else if (content().question?.ask) editAnswer({ hidden: !!question.value });
  else askFor(undefined);
  showAfresh();
}

export function goToSoughtStart(): void {
  const ask = question.value?.ask;
  if (ask && isSearched(ask) && !whyUnanswerable.value) editCase(withNamedStart(currentCase.value, ask));
}

export function toggleRevealed(): void {
  const [own, revealed] = [attempt.value, concealed.value];
  batch(() => {
    if (own) editAttempt({ ...own, revealed });
    else editAnswer({ revealed });
    // A reader who has placed P keeps it there, to compare it with the true answer.
    if (revealed && !answer.value?.placed) goToSoughtStart();
  });
  showAfresh();
}
