// An exported case, to watch or to try.

import type { JSX } from "preact";
import { taskUnder } from "../../shared/documents/rules-text.ts";
import { pageTitle, type SessionContent } from "../../shared/documents/session.ts";
import { fleetTitle, formatNumber } from "../../shared/notation/format.ts";
import { Timeline } from "../controls/Timeline.tsx";
import { AttemptPanel } from "../screens/explore/AttemptPanel.tsx";
import { tracing } from "../screens/explore/curve.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { analysis, showFleet, stage } from "../screens/explore/model.ts";
import { ParameterPane } from "../screens/explore/ParameterPane.tsx";
import { gapReason, rulesOnShow } from "../screens/explore/parameter.ts";
import { problemIsFixed } from "../screens/explore/pointing.ts";
import { attempt, editView, rules, searchedStart, shape, view } from "../state/session.ts";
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

function Page({ content, withheld }: { content: SessionContent; withheld: boolean }): JSX.Element {
  const own = attempt.value;
  return (
    <main class={`page ${own ? "beside" : shape.value.length > 3 ? "many" : ""}`}>
      <div class="figure">
        <CaseToolbar onReset={() => showCase(content)}>{pageTitle(content)}</CaseToolbar>
        {!own && <Fleets />}
        <ExploreStage />
        {content.variation && own?.revealed !== false && <ParameterPane fixed />}
        {!own && !content.variation && (
          <p class="quiet hint">Robots leave P and must {taskUnder(rules.value)}. Drag P or a vertex.</p>
        )}
        {(own || content.variation) && rulesOnShow.value && <p class="quiet hint">{rulesOnShow.value}.</p>}
        {(!own || own.revealed) && <Timeline clock={stage.clock} onPace={editView} />}
      </div>
      {own && (
        <aside class="panel" aria-label="Your route">
          <AttemptPanel attempt={own} exercise={{ withheld }} />
        </aside>
      )}
    </main>
  );
}

async function start(): Promise<void> {
  const { withheld = false, ...content }: SessionContent & { withheld?: boolean } = pageData();
  showCase(content);
  problemIsFixed.value = content.attempt !== undefined;
  startCase();
  for (const part of [searchedStart, tracing]) part.start();
  await startPage(<Page content={content} withheld={withheld} />, stage.clock, printedStage(stage));
  if (!content.attempt) stage.clock.present();
}

start();
