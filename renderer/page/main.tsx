// An exported case, as its author had it on show.

import type { JSX } from "preact";
import { taskUnder } from "../../shared/documents/rules-text.ts";
import { pageTitle, type SessionContent } from "../../shared/documents/session.ts";
import { fleetTitle, formatNumber } from "../../shared/notation/format.ts";
import { Timeline } from "../controls/Timeline.tsx";
import { Caption } from "../screens/explore/Caption.tsx";
import { tracing } from "../screens/explore/curve.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { analysis, showFleet, stage } from "../screens/explore/model.ts";
import { ParameterPane } from "../screens/explore/ParameterPane.tsx";
import { gapReason, rulesOnShow } from "../screens/explore/parameter.ts";
import { QuestionPanel } from "../screens/explore/QuestionPanel.tsx";
import { startQuestions } from "../screens/explore/questioning.ts";
import { concealed, editView, pageExercise, question, rules, searchedStart, shape, view } from "../state/session.ts";
import { CaseToolbar, showCase, startCase } from "./case.tsx";
import { pageData, printedStage, startPage } from "./start.ts";
import "../styles/parameter.css";

function Fleets(): JSX.Element {
  const { robots, rival } = view.value;
  const fleets = analysis.lastGood.value?.solution.fleets ?? [];
  return (
    <fieldset class="makespans" aria-label={`Time to ${taskUnder(rules.value)}`} aria-live="polite">
      {fleets.map((fleet) => (
        <button
          type="button"
          key={fleet.robots}
          aria-pressed={robots === fleet.robots && !rival}
          onClick={() => showFleet(robots === fleet.robots ? "all" : fleet.robots)}
        >
          {fleetTitle(fleet.robots)}{" "}
          <b data-result={`R${fleet.robots}`}>{gapReason.value ? "–" : formatNumber(fleet.makespan)}</b>
        </button>
      ))}
    </fieldset>
  );
}

function Page({ content }: { content: SessionContent }): JSX.Element {
  const asked = question.value;
  return (
    <main class={`page ${asked ? "beside" : shape.value.length > 3 ? "many" : ""}`}>
      <div class="figure">
        <CaseToolbar onReset={() => showCase(content)}>{pageTitle(content)}</CaseToolbar>
        {!asked && <Fleets />}
        {!asked && <Caption />}
        <ExploreStage />
        {content.variation && !concealed.value && <ParameterPane fixed />}
        {rulesOnShow.value && <p class="quiet hint">{rulesOnShow.value}.</p>}
        {!concealed.value && <Timeline clock={stage.clock} onPace={editView} />}
      </div>
      {asked && (
        <aside class="panel" aria-label="The question">
          <QuestionPanel />
        </aside>
      )}
    </main>
  );
}

async function start(): Promise<void> {
  const content: SessionContent = pageData();
  showCase(content);
  if (question.value) pageExercise.value = { withheld: false };
  startCase();
  startQuestions();
  for (const part of [searchedStart, tracing]) part.start();
  await startPage(<Page content={content} />, stage.clock, printedStage(stage));
  if (!question.value) stage.clock.present();
}

start();
