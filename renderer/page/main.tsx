// An exported case, to watch or to try.
import { RotateCcw, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { pageTitle, type SessionContent } from "../../shared/documents/session.ts";
import { fleetTitle, formatNumber } from "../../shared/notation/format.ts";
import { CASE } from "../../shared/problem/public-names.ts";
import { IconButton } from "../controls/buttons.tsx";
import { Timeline } from "../controls/Timeline.tsx";
import { ZoomButtons } from "../controls/ZoomButtons.tsx";
import { AttemptPanel } from "../screens/explore/AttemptPanel.tsx";
import { startAttempts } from "../screens/explore/attempting.ts";
import { tracing } from "../screens/explore/curve.ts";
import { gestures } from "../screens/explore/dragging.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { analysis, showFleet, stage } from "../screens/explore/model.ts";
import { ParameterPane } from "../screens/explore/ParameterPane.tsx";
import { searchedStart } from "../screens/explore/parameter.ts";
import { probe, problemIsFixed } from "../screens/explore/pointing.ts";
import { attempt, editView, history, replaceDraft, shape, view } from "../state/session.ts";
import { pageData, printedStage, startPage } from "./start.ts";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/frame.css";
import "../styles/stage.css";
import "../styles/attempt.css";
import "../styles/parameter.css";
import "../styles/page.css";

const { past, undo, redo } = history;

const reset = (content: SessionContent): void => replaceDraft({ id: null, content, unsaved: false });

function Fleets(): JSX.Element {
  const { robots, rival } = view.value;
  const fleets = analysis.lastGood.value?.solution.fleets ?? [];
  return (
    <fieldset class="makespans" aria-label="Time to touch every edge" aria-live="polite">
      {fleets.map((fleet) => (
        <button
          type="button"
          key={fleet.robots}
          aria-pressed={robots === fleet.robots && !rival}
          onClick={() => showFleet(robots === fleet.robots ? "all" : fleet.robots)}
        >
          {fleetTitle(fleet.robots)} <b data-result={`R${fleet.robots}`}>{formatNumber(fleet.makespan)}</b>
        </button>
      ))}
    </fieldset>
  );
}

function Page({ content }: { content: SessionContent }): JSX.Element {
  const own = attempt.value;
  return (
    <main class={`page ${own ? "beside" : shape.value.length > 3 ? "many" : ""}`}>
      <div class="figure">
        <header class="toolbar">
          <h1 class="clipped">{pageTitle(content)}</h1>
          <span class="spacer" />
          {own && <IconButton icon={Undo2} label="Undo" disabled={past.value.length === 0} onClick={undo} />}
          <IconButton icon={RotateCcw} label="Reset" onClick={() => reset(content)} />
          <ZoomButtons gestures={gestures} />
        </header>
        {!own && <Fleets />}
        <ExploreStage />
        {content.variation && <ParameterPane fixed />}
        {!own && !content.variation && (
          <p class="quiet hint">Robots leave P and must touch every edge. Drag P or a vertex.</p>
        )}
        {(!own || own.revealed) && <Timeline clock={stage.clock} onPace={editView} />}
      </div>
      {own && (
        <aside class="panel" aria-label="Your route">
          <AttemptPanel attempt={own} fixedFleet />
        </aside>
      )}
    </main>
  );
}

async function start(): Promise<void> {
  const content: SessionContent = CASE.fromPublic({ tags: [], notes: "", ...pageData() });
  reset(content);
  problemIsFixed.value = content.attempt !== undefined;
  for (const part of [stage, probe, searchedStart, tracing]) part.start();
  startAttempts();
  await startPage(<Page content={content} />, stage.clock, printedStage(stage));
  if (!content.attempt) stage.clock.present();
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z") (event.shiftKey ? redo : undo)();
  });
}

start();
