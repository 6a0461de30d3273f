import { computed } from "@preact/signals";
import { PencilLine } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { harmlessLayers } from "../../../shared/documents/asking.ts";
import { ALTERED, isAltered } from "../../../shared/documents/worksheet.ts";
import { fleetTitle, formatNumber } from "../../../shared/notation/format.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { Segmented, useIcon } from "../../controls/buttons.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { LayerChoices } from "../../controls/LayerChoices.tsx";
import { More } from "../../controls/More.tsx";
import { NotesField, SlideNotes } from "../../controls/Notes.tsx";
import { foldNamed } from "../../controls/Section.tsx";
import { SlideTitle } from "../../controls/SlideTitle.tsx";
import { Timeline } from "../../controls/Timeline.tsx";
import { UndoButtons } from "../../controls/UndoButtons.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { atRest } from "../../host/resting.ts";
import {
  attempt,
  concealed,
  draft,
  edges,
  editSession,
  editView,
  exercise,
  notes,
  openings,
  question,
  rules,
  searchedStart,
  shownSession,
  variation,
  view,
} from "../../state/session.ts";
import { slide, slidePlace } from "../../state/slides.ts";
import { type AppScreen, pictureOf, subjectOf } from "../../state/subject.ts";
import { TourButton } from "../../state/TourButton.tsx";
import { presenting, screen } from "../../state/window.ts";
import { setFleetSize } from "./attempting.ts";
import { Caption } from "./Caption.tsx";
import { CompareButton, caseToCompare } from "./CompareButton.tsx";
import { tracing } from "./curve.ts";
import { gestures } from "./dragging.ts";
import { ExploreStage } from "./ExploreStage.tsx";
import { chartSubject, frameOfMorph } from "./exporting.ts";
import { pasteFormulas } from "./formulas.ts";
import { analysis, cuts, pairOnShow, present, shapeRest, showFleet, shownView, stage, worst } from "./model.ts";
import { ParameterPane } from "./ParameterPane.tsx";
import { formulas, gapReason } from "./parameter.ts";
import { probe } from "./pointing.ts";
import { QuestionPanel, SlideQuestion } from "./QuestionPanel.tsx";
import { startQuestions, toggleQuestion, toggleRevealed } from "./questioning.ts";
import { RefutePanel } from "./RefutePanel.tsx";
import { ResultsPanel } from "./ResultsPanel.tsx";
import { RulesBar, RulesPanel } from "./RulesPanel.tsx";
import { ShapePanel, startShowingFormulas } from "./ShapePanel.tsx";
import { pasteShape } from "./typing.ts";
import { VaryPanel } from "./VaryPanel.tsx";

/** These change less often than the answer, so a drag renders less. */
const asking = computed(() => !!question.value);
const allowedLayers = computed(() => (question.value && concealed.value ? harmlessLayers(question.value) : undefined));

const times = (): string | undefined =>
  asking.value || gapReason.value
    ? undefined
    : analysis.answer.value?.solution.fleets
        .map(({ robots, makespan }) => `${fleetTitle(robots)}: ${formatNumber(makespan)}`)
        .join(". ");
const pause = atRest(times, 600);

/** Tells a screen reader the new times once a change has settled. */
const Announcement = (): JSX.Element => (
  <p class="unseen" role="status">
    {pause.resting.value && times()}
  </p>
);

const FOLDS = { view: foldNamed("view"), pace: foldNamed("pace") };

function Toolbar(): JSX.Element {
  const { robots, rival } = view.value;
  return (
    <div class="toolbar">
      {FOLDS.view.value && <Fold side="left" />}
      {!asking.value && (
        <Segmented
          label="Fleets on show"
          value={rival || pairOnShow.value ? null : robots}
          options={[
            ["all", edges.value === 3 ? "All three" : "Race", "The fleets on one clock (0)"],
            ...sizesFor(edges.value).map(
              (size) =>
                [
                  size,
                  edges.value === 3 ? fleetTitle(size) : size,
                  `${fleetTitle(size)} alone, large${size > 3 ? "" : ` (${size})`}`,
                ] as const,
            ),
          ]}
          onChange={(chosen) => chosen && showFleet(chosen)}
        />
      )}
      <span class="spacer" />
      <button
        type="button"
        class="try"
        aria-label="Question"
        aria-pressed={asking.value}
        title={
          asking.value
            ? "Put the question away, and show everything"
            : "Hide the answer and try it yourself: the routes, a start or a value"
        }
        onClick={toggleQuestion}
      >
        {useIcon(PencilLine)}
        <span>Question</span>
      </button>
      <CompareButton />
      <UndoButtons of={shownSession.value} />
      <More label="Show the buttons for zoom and the side panels" fold={FOLDS.view}>
        <ZoomButtons gestures={gestures} />
        <Fold side="right" />
      </More>
    </div>
  );
}

const title = computed(() => draft.value.content.name);
const Title = (): JSX.Element | null =>
  slide.value || (presenting.value && title.value !== "Untitled") ? (
    <SlideTitle title={title.value} place={slidePlace.value} />
  ) : null;

const Notes = (): JSX.Element => (
  <div class="section with-notes">
    <NotesField
      label="Notes on this case"
      prompt="Add notes…"
      text={notes.value}
      onInput={(text) => editSession({ notes: text }, "notes")}
    />
  </div>
);

const Flag = (): JSX.Element | null =>
  isAltered(draft.value.content) ? (
    <div class="section">
      <p class="badge">Altered problem. {ALTERED}</p>
    </div>
  ) : null;

const isInGap = computed(() => gapReason.value !== null);

/** In a gap the stage keeps the last case that there was, and its numbers are not those of the slider's value. */
function Results(): JSX.Element {
  if (isInGap.value) return <p class="section quiet">There is no case at this value of {formulas.value?.letter}.</p>;
  return asking.value ? <QuestionPanel /> : <ResultsPanel />;
}

function Explore(): JSX.Element {
  useEffect(() => () => stage.clock.pause(), []);
  return (
    <main class={`screen ${foldedSides()} ${edges.value > 3 ? "many" : ""}`} aria-label="Explore">
      <aside class="panel" aria-label="Shape, start and layers">
        <ShapePanel />
        <RulesPanel />
        {!asking.value && <VaryPanel />}
        <LayerChoices
          shown={view.value}
          edges={edges.value}
          rules={rules.value}
          only={allowedLayers.value}
          onChange={present}
        >
          <RefutePanel />
        </LayerChoices>
      </aside>
      <div class="centre">
        <Toolbar />
        <Title />
        <RulesBar />
        {!(presenting.value && (notes.value || asking.value)) && (
          <Caption>
            <TourButton />
          </Caption>
        )}
        <ExploreStage />
        {formulas.value && <ParameterPane />}
        {presenting.value && <SlideNotes text={notes.value} />}
        {presenting.value && <SlideQuestion />}
        <Timeline clock={stage.clock} fold={FOLDS.pace} onPace={editView} />
        <Announcement />
      </div>
      <aside class="panel" aria-label="Results" aria-busy={analysis.busy}>
        <Notes />
        <Flag />
        <Results />
      </aside>
    </main>
  );
}

export const EXPLORE: AppScreen = {
  View: Explore,
  paste: (text) => pasteFormulas(text) || pasteShape(text),
  start() {
    for (const part of [stage, shapeRest, worst, probe, pause, searchedStart, tracing]) part.start();
    startQuestions();
    startShowingFormulas();
    openings.subscribe(() => {
      const isOnShow = slide.peek() || screen.peek() === "explore";
      if (isOnShow && !concealed.peek()) stage.clock.present();
      else stage.clock.seek(1);
    });
    return analysis.settled();
  },
  beforeExport: searchedStart.settled,
  subject: () => ({
    name: draft.value.content.name,
    data: (format) => ({ kind: "session", format, content: draft.value.content }),
    chart: chartSubject(),
    morph: variation.value && frameOfMorph.bind(null, variation.value),
    cases: () => [caseToCompare()],
    document: { kind: "session", content: draft.value.content },
    session: draft.value.content,
    picture: pictureOf(stage, gestures, subjectOf({ ...draft.value.content, view: shownView.value }, cuts.value)),
    reveal: presenting.value && concealed.value ? toggleRevealed : undefined,
    stage: {
      clock: stage.clock,
      look: view.value,
      change(change) {
        if (!("robots" in change)) present(change);
        else if (!asking.value) present({ ...change, rival: null });
        else if (attempt.value && !exercise.value && typeof change.robots === "number") setFleetSize(change.robots);
      },
    },
  }),
};
