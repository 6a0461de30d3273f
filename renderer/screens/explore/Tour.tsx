// A step of the tour: Explore's stage and question, without the controls that a newcomer does not need yet.
import { ArrowRight, Check, RotateCcw, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { asExercise } from "../../../shared/documents/session.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { NoteText } from "../../controls/Notes.tsx";
import { Timeline } from "../../controls/Timeline.tsx";
import { Title } from "../../controls/Title.tsx";
import { UndoButtons } from "../../controls/UndoButtons.tsx";
import { concealed, editView, editWhole, shownSession } from "../../state/session.ts";
import { tourProgress } from "../../state/tour.ts";
import { ExploreStage } from "./ExploreStage.tsx";
import { analysis, stage } from "./model.ts";
import { QuestionPanel } from "./QuestionPanel.tsx";
import { finishTour, goToStep, leaveTour, openTourInCompare, stepNumber, steps, stepTour } from "./touring.ts";
import "../../styles/tour.css";

function Steps(): JSX.Element {
  const { met } = tourProgress.value;
  return (
    <nav aria-label="Steps of the tour">
      {steps.map(({ name }, i) => (
        <button
          type="button"
          key={name}
          class={met.includes(i) ? "done" : undefined}
          aria-label={`Step ${i + 1}: ${name}${met.includes(i) ? ", done" : ""}`}
          aria-current={i === stepNumber.value && "step"}
          title={name}
          onClick={() => goToStep(i)}
        >
          {met.includes(i) ? <Check aria-hidden="true" /> : i + 1}
        </button>
      ))}
    </nav>
  );
}

export function Tour(): JSX.Element {
  const number = stepNumber.value;
  const step = steps[number]!;
  const [isMet, isLast] = [tourProgress.value.met.includes(number), number === steps.length - 1];
  const heading = useRef<HTMLHeadingElement>(null);
  // A screen reader then reads the new step, and Tab goes on to its controls.
  useEffect(() => heading.current?.focus(), [number]);
  useEffect(() => () => stage.clock.pause(), []);
  return (
    <main class="tour" aria-label="Tour">
      <div class="toolbar">
        <Steps />
        <span class="spacer" />
        <UndoButtons of={shownSession.value} />
        <IconButton icon={RotateCcw} label="Begin this step again" onClick={() => editWhole(asExercise(step))} />
        <Button title="To change the steps, present them, or export them as a worksheet" onClick={openTourInCompare}>
          Open in Compare
        </Button>
        <Button icon={X} title="You can take it up again here" onClick={leaveTour}>
          Leave the tour
        </Button>
      </div>
      <aside class="panel" aria-label="The step" aria-busy={analysis.busy}>
        <div class="section">
          <h1 ref={heading} tabIndex={-1}>
            <small>
              Step {number + 1} of {steps.length}
            </small>
            <Title text={step.name} />
          </h1>
          <p class="notes">
            <NoteText text={step.notes} />
          </p>
        </div>
        <QuestionPanel />
      </aside>
      <div class="centre">
        <ExploreStage />
        {!concealed.value && <Timeline clock={stage.clock} onPace={editView} />}
      </div>
      <div class="onward">
        <Button icon={ArrowRight} primary={isMet} onClick={isLast ? finishTour : () => stepTour(1)}>
          {isLast ? "Go on in Explore" : isMet ? "Next" : "Skip"}
        </Button>
      </div>
    </main>
  );
}
