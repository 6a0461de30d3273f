// An exported worksheet: several exercises, one on show at a time.
import { batch, effect, signal } from "@preact/signals";
import { Check, Download } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { letterOf, titleOfCase } from "../../shared/documents/comparison.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import type { Worksheet } from "../../shared/documents/worksheet.ts";
import { fleetTitle } from "../../shared/notation/format.ts";
import { type Attempt, untouchedEdges } from "../../shared/problem/attempt.ts";
import { Timeline } from "../controls/Timeline.tsx";
import { AttemptPanel } from "../screens/explore/AttemptPanel.tsx";
import { chooseRobot } from "../screens/explore/attempting.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { stage } from "../screens/explore/model.ts";
import { problemIsFixed } from "../screens/explore/pointing.ts";
import { attempt, editAttempt, editView } from "../state/session.ts";
import { type Answers, downloadAnswers, keepAnswers, recallAnswers, tagOf } from "./answers.ts";
import { CaseToolbar, showCase, startCase } from "./case.tsx";
import { pageData, startPage } from "./start.ts";
import "../styles/worksheet.css";

const sheet: Worksheet = pageData();
const answers = signal(recallAnswers(sheet));
const isKept = signal(true);
/** What has been said of the last try to save. */
const outcome = signal("");

function change(part: Partial<Answers>): void {
  answers.value = { ...answers.peek(), ...part };
  isKept.value = keepAnswers(sheet, answers.peek());
  outcome.value = "";
}

const exerciseAt = (index: number): SessionContent => sheet.exercises[index] as SessionContent;
const isDone = (index: number): boolean =>
  untouchedEdges(exerciseAt(index), answers.value.attempts[index] as Attempt).length === 0;

function goTo(current: number): void {
  batch(() => {
    change({ current });
    showCase({ ...exerciseAt(current), attempt: answers.peek().attempts[current] });
    chooseRobot(0);
  });
  stage.clock.seek(1);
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
          onClick={() => goTo(i)}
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
    notes.current?.closest(".panel")?.scrollTo(0, 0);
  }, [index]);
  const exercise = exerciseAt(index);
  return (
    <div class="section task">
      <p>
        <b>{titleOfCase(exercise, index)}</b>{" "}
        <span class="quiet">{fleetTitle(exercise.attempt?.routes.length ?? 1)}</span>
      </p>
      <div ref={notes} />
    </div>
  );
}

function HandIn(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const done = sheet.exercises.filter((_, i) => isDone(i)).length;
  function save(event: Event): void {
    event.preventDefault();
    if (!tagOf(answers.value.name)) {
      outcome.value = "Type your name first.";
      field.current?.focus();
      return;
    }
    downloadAnswers(sheet, answers.value);
    outcome.value = `Saved to your downloads, with ${done} of ${sheet.exercises.length} answered.`;
  }
  const state = `${done} of ${sheet.exercises.length} answered.${isKept.value ? "" : " This browser will forget them if you reload."}`;
  return (
    <form class="hand-in" onSubmit={save}>
      <p role="status">{outcome.value || state}</p>
      <input
        ref={field}
        aria-label="Your name"
        placeholder="Your name"
        autocomplete="name"
        value={answers.value.name}
        onInput={({ currentTarget }) => change({ name: currentTarget.value })}
      />
      <button type="button" class={done === sheet.exercises.length ? "primary" : undefined} onClick={save}>
        <Download aria-hidden="true" />
        Save my answers
      </button>
    </form>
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
          {own && <AttemptPanel attempt={own} exercise={sheet} />}
        </aside>
      </main>
      <HandIn />
    </div>
  );
}

async function start(): Promise<void> {
  problemIsFixed.value = true;
  goTo(answers.peek().current);
  startCase();
  effect(() => {
    const [own, { current, attempts }] = [attempt.value, answers.peek()];
    if (own && own !== attempts[current]) change({ attempts: attempts.map((old, i) => (i === current ? own : old)) });
  });
  // It prints as its still part is: every exercise, with nothing drawn.
  await startPage(<Page />, stage.clock, () => null);
}

start();
