import { type JSX, render } from "preact";
import type { SessionContent } from "../../shared/documents/session.ts";
import { fleetTitle, formatNumber } from "../../shared/notation/format.ts";
import { CITATION } from "../../shared/problem/paper.ts";
import { IconButton } from "../controls/buttons.tsx";
import { Timeline } from "../controls/Timeline.tsx";
import { ZoomButtons } from "../controls/ZoomButtons.tsx";
import { gestures } from "../screens/explore/dragging.ts";
import { ExploreStage } from "../screens/explore/ExploreStage.tsx";
import { analysis, showFleet, stage } from "../screens/explore/model.ts";
import { probe } from "../screens/explore/pointing.ts";
import { followSystemAppearance, loadStageFonts } from "../stage/appearance.ts";
import { shareScrolling } from "../stage/gestures.ts";
import { paintWith } from "../stage/surface.ts";
import { editView, replaceDraft, shape, view } from "../state/session.ts";
import { PlainPainter } from "./plain-painter.ts";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/frame.css";
import "../styles/stage.css";
import "../styles/page.css";
import { RotateCcw } from "lucide-preact";
import { fromPublic } from "../../shared/problem/public-names.ts";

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

const Page = ({ content }: { content: SessionContent }): JSX.Element => (
  <>
    <main class={shape.value.length > 3 ? "page many" : "page"}>
      <header class="toolbar">
        <h1 class="clipped">{content.name === "Untitled" ? "Touching every edge" : content.name}</h1>
        <span class="spacer" />
        <IconButton icon={RotateCcw} label="Reset" onClick={() => reset(content)} />
        <ZoomButtons gestures={gestures} />
      </header>
      <Fleets />
      <ExploreStage />
      <p class="quiet hint">Robots leave P and must touch every edge. Drag P or a vertex.</p>
      <Timeline clock={stage.clock} onPace={editView} />
    </main>
    <footer>
      {content.notes && <p class="notes">{content.notes}</p>}
      <small>Made with Trivisit. The problem is from {CITATION}.</small>
    </footer>
  </>
);

async function start(): Promise<void> {
  const content: SessionContent = fromPublic({
    tags: [],
    ...JSON.parse(document.getElementById("case")?.textContent ?? ""),
  });
  paintWith(async () => new PlainPainter());
  shareScrolling();
  followSystemAppearance();
  await Promise.allSettled(loadStageFonts());
  reset(content);
  for (const part of [stage, probe]) part.start();
  render(<Page content={content} />, document.getElementById("app") ?? document.body);
  stage.clock.present();
  addEventListener("keydown", (event) => {
    if (event.key !== " " || document.activeElement?.matches("button:not(.handle), select")) return;
    event.preventDefault();
    stage.clock.toggle();
  });
}

start();
