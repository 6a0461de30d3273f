// An exported worksheet: one or more questions, of which one is on show.

import { Check, ChevronRight } from "lucide-preact";
import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { letterOf, titleOfCase } from "../../shared/documents/comparison.ts";
import { LIMITS } from "../../shared/documents/session.ts";
import { settingOf } from "../../shared/documents/worksheet.ts";
import { isGuided } from "../../shared/problem/question.ts";
import { Button } from "../controls/buttons.tsx";
import { Timeline } from "../controls/Timeline.tsx";
import { Title } from "../controls/Title.tsx";
import { Goal } from "../screens/explore/AnswerFields.tsx";
import { chooseRobot } from "../screens/explore/attempting.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { stage } from "../screens/explore/model.ts";
import { concealed, draft, editView, editWhole, pageExercise } from "../state/session.ts";
import {
  answeredAt,
  answers,
  changeAnswers,
  changeWork,
  isDone,
  questionAt,
  responseOf,
  sheet,
  startAnswers,
} from "./answers.ts";
import { CaseToolbar, showCase, startCase } from "./case.tsx";
import { HandIn } from "./HandIn.tsx";
import { startPage } from "./start.ts";
import "../styles/worksheet.css";
import { isSame } from "../../shared/documents/equality.ts";

const hasSeveral = sheet.questions.length > 1;

/** The stage follows the kept answers, which another tab or a fresh start can change, and what is done on it is kept. */
function startKeeping(): void {
  let shown = -1;
  const isAsKept = (): boolean => isSame(responseOf(draft.peek().content), responseOf(answeredAt(shown)));
  answers.subscribe(({ current }) => {
    if (current === shown && isAsKept()) return;
    shown = current;
    showCase(answeredAt(current));
    chooseRobot(0);
    stage.clock.seek(1);
  });
  draft.subscribe(({ content }) => isAsKept() || changeWork(shown, responseOf(content)));
}

/** A question that says whether its goal is met has its tick only once it has been. */
const isTicked = (index: number): boolean =>
  !sheet.withheld && isGuided(questionAt(index).question ?? {}) ? !!answers.value.work[index]?.met : isDone(index);

const turnTo = (current: number): void => changeAnswers(() => ({ current }));

function Tabs(): JSX.Element {
  const { current } = answers.value;
  const tabs = useRef<HTMLElement>(null);
  useLayoutEffect(() => tabs.current?.children[current]?.scrollIntoView({ block: "nearest" }), [current]);
  const isLast = current === sheet.questions.length - 1;
  return (
    <div class="questions">
      <nav ref={tabs} class="tabs" aria-label="Questions">
        {sheet.questions.map((one, i) => (
          <button
            type="button"
            key={i}
            aria-label={`Question ${letterOf(i)}${isTicked(i) ? ", answered" : ""}`}
            aria-current={i === current && "page"}
            title={one.name}
            onClick={() => turnTo(i)}
          >
            {letterOf(i)}
            {isTicked(i) && <Check aria-hidden="true" />}
          </button>
        ))}
      </nav>
      <Button
        icon={ChevronRight}
        primary={!isLast && isTicked(current)}
        disabled={isLast}
        onClick={() => turnTo(current + 1)}
      >
        Next
      </Button>
    </div>
  );
}

/** The notes are typeset in the still part of the page. Those of the whole sheet come before the first question's. */
function Task({ index }: { index: number }): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = `[data-question="${letterOf(index)}"] > .notes`;
    const found = document.querySelectorAll(index === 0 ? `.still > .notes, ${own}` : own);
    notes.current?.replaceChildren(...[...found].map((part) => part.cloneNode(true)));
    for (const part of [".panel", ".page"]) notes.current?.closest(part)?.scrollTo(0, 0);
  }, [index]);
  const one = questionAt(index);
  return (
    <div class="section task">
      <p>
        {hasSeveral && (
          <b>
            <Title text={titleOfCase(one, index)} />{" "}
          </b>
        )}
        <span class="quiet">{settingOf(one)}</span>
      </p>
      <div ref={notes} />
    </div>
  );
}

const Reasoning = ({ index }: { index: number }): JSX.Element => (
  <label class="section reasoning">
    Your reasoning
    <textarea
      key={index}
      dir="auto"
      rows={3}
      maxLength={LIMITS.notes}
      placeholder="Why is this the answer? It is handed in with it."
      value={answers.value.work[index]?.reasoning ?? ""}
      onInput={({ currentTarget }) => changeWork(index, { reasoning: currentTarget.value })}
    />
  </label>
);

function Page({ Panel }: { Panel: FunctionComponent }): JSX.Element {
  const { current } = answers.value;
  return (
    <div class="worksheet">
      <main class="page beside">
        <div class="figure">
          <CaseToolbar onReset={() => editWhole(questionAt(current))}>{sheet.name}</CaseToolbar>
          {hasSeveral && <Tabs />}
          <Goal />
          <ExploreStage />
          {!concealed.value && <Timeline clock={stage.clock} onPace={editView} />}
        </div>
        <aside class="panel" aria-label="The question">
          <Task index={current} />
          <Panel />
          <Reasoning index={current} />
        </aside>
      </main>
      <HandIn />
    </div>
  );
}

/** `Panel` asks the question that is on show. */
export function startWorksheet(Panel: FunctionComponent): Promise<void> {
  pageExercise.value = { withheld: sheet.withheld };
  startAnswers();
  startKeeping();
  startCase();
  // It prints as its still part is: every question, with nothing drawn.
  return startPage(<Page Panel={Panel} />, stage.clock, () => null);
}
