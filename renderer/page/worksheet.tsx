// An exported worksheet: several exercises, one on show at a time.

import { Check } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { letterOf, titleOfCase } from "../../shared/documents/comparison.ts";
import { withWhichRules } from "../../shared/documents/rules-text.ts";
import { fleetTitle } from "../../shared/notation/format.ts";
import { Timeline } from "../controls/Timeline.tsx";
import { Title } from "../controls/Title.tsx";
import { chooseRobot } from "../screens/explore/attempting.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { stage } from "../screens/explore/model.ts";
import { QuestionPanel } from "../screens/explore/QuestionPanel.tsx";
import { attempt, editAttempt, editView, pageExercise } from "../state/session.ts";
import { answers, changeAnswers, exerciseAt, isDone, sheet, startAnswers } from "./answers.ts";
import { CaseToolbar, showCase, startCase } from "./case.tsx";
import { HandIn } from "./HandIn.tsx";
import { startPage } from "./start.ts";
import "../styles/worksheet.css";

const sameJson = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The stage follows the kept answers, which another tab or a fresh start can change, and what is drawn on it is kept. */
function startKeeping(): void {
  let shown = -1;
  answers.subscribe(({ current, attempts }) => {
    if (current === shown && sameJson(attempts[current], attempt.peek())) return;
    shown = current;
    showCase({ ...exerciseAt(current), attempt: attempts[current] });
    chooseRobot(0);
    stage.clock.seek(1);
  });
  attempt.subscribe((own) => {
    if (!own || sameJson(own, answers.peek().attempts[shown])) return;
    changeAnswers(({ attempts }) => ({ attempts: attempts.map((old, i) => (i === shown ? own : old)) }));
  });
}

function Tabs(): JSX.Element {
  const { current } = answers.value;
  return (
    <nav class="tabs" aria-label="Exercises">
      {sheet.exercises.map((one, i) => (
        <button
          type="button"
          key={i}
          aria-label={`Exercise ${letterOf(i)}${isDone(i) ? ", answered" : ""}`}
          aria-current={i === current && "page"}
          title={one.name}
          onClick={() => changeAnswers(() => ({ current: i }))}
        >
          {letterOf(i)}
          {isDone(i) && <Check aria-hidden="true" />}
        </button>
      ))}
    </nav>
  );
}

/** The notes are typeset in the still part of the page. Those of the whole sheet come before the first exercise's. */
function Task({ index }: { index: number }): JSX.Element {
  const notes = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = `[data-exercise="${letterOf(index)}"] > .notes`;
    const found = document.querySelectorAll(index === 0 ? `.still > .notes, ${own}` : own);
    notes.current?.replaceChildren(...[...found].map((part) => part.cloneNode(true)));
    for (const part of [".panel", ".page"]) notes.current?.closest(part)?.scrollTo(0, 0);
  }, [index]);
  const exercise = exerciseAt(index);
  return (
    <div class="section task">
      <p>
        <b>
          <Title text={titleOfCase(exercise, index)} />
        </b>{" "}
        <span class="quiet">{fleetTitle(exercise.attempt?.routes.length ?? 1) + withWhichRules(exercise.rules)}</span>
      </p>
      <div ref={notes} />
    </div>
  );
}

function Page(): JSX.Element {
  const [own, { current }] = [attempt.value, answers.value];
  return (
    <div class="worksheet">
      <main class="page beside">
        <div class="figure">
          <CaseToolbar onReset={() => editAttempt(exerciseAt(current).attempt)}>{sheet.name}</CaseToolbar>
          <Tabs />
          <ExploreStage />
          {own?.revealed && <Timeline clock={stage.clock} onPace={editView} />}
        </div>
        <aside class="panel" aria-label="The exercise">
          <Task index={current} />
          <QuestionPanel />
        </aside>
      </main>
      <HandIn />
    </div>
  );
}

async function start(): Promise<void> {
  pageExercise.value = { withheld: sheet.withheld };
  startAnswers();
  startKeeping();
  startCase();
  // It prints as its still part is: every exercise, with nothing drawn.
  await startPage(<Page />, stage.clock, () => null);
}

start();
