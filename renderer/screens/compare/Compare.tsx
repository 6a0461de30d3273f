import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { edgesIn, PANES, sessionOfCase } from "../../../shared/documents/comparison.ts";
import { scaleNoteOf } from "../../../shared/documents/comparison-table.ts";
import { readQuantity } from "../../../shared/problem/case-quantities.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { SlideNotes } from "../../controls/Notes.tsx";
import { QuantityPicker } from "../../controls/QuantityPicker.tsx";
import { SlideTitle } from "../../controls/SlideTitle.tsx";
import { UndoButtons } from "../../controls/UndoButtons.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import {
  adjustComparisonView,
  compared,
  comparedView,
  editComparisonView,
  openedComparison,
  SHOW_COMPARISON,
} from "../../state/comparison.ts";
import { dismiss, notices } from "../../state/notices.ts";
import { loadDeck, slidePlace } from "../../state/slides.ts";
import { type AppScreen, type Look, pictureOf } from "../../state/subject.ts";
import { presenting, screen } from "../../state/window.ts";
import { OtherSources, Presets } from "./CaseList.tsx";
import { ComparePanel, changeLayers, Places } from "./ComparePanel.tsx";
import { CompareStage } from "./CompareStage.tsx";
import { CompareTable } from "./CompareTable.tsx";
import { chosenCase, gestures, release } from "./dragging.ts";
import { pasteCase } from "./editing.ts";
import { lit, searchedStarts, stage, startModel } from "./model.ts";
import { recast, ViewChoices } from "./ViewChoices.tsx";

const panes = computed(() => (presenting.value ? "Stages" : comparedView.value.panes));
const count = computed(() => compared.value.cases.length);
const hasTriangle = computed(() => edgesIn(compared.value.cases).fewest === 3);

function TableBar(): JSX.Element {
  return (
    <div class="toolbar foot">
      <Segmented
        label="Show"
        value={panes.value}
        options={PANES.map((name) => [name, name])}
        onChange={(chosen) => adjustComparisonView({ panes: chosen })}
      />
      {panes.value !== "Stages" && (
        <QuantityPicker
          label="Columns"
          edges={edgesIn(compared.value.cases).most}
          read={(typed) => readQuantity(typed, [3, edgesIn(compared.value.cases).most])}
          chosen={comparedView.value.columns}
          onChange={(columns) => editComparisonView({ columns })}
        />
      )}
    </div>
  );
}

const Nothing = (): JSX.Element => (
  <div class="empty adding">
    <h2>Add some cases to compare</h2>
    <Presets />
    <OtherSources />
  </div>
);

function Compare(): JSX.Element {
  useEffect(() => {
    for (const notice of notices.peek()) if (notice.action === SHOW_COMPARISON) dismiss(notice);
  }, []);
  useEffect(
    () => () => {
      stage.clock.pause();
      lit.value = null;
    },
    [],
  );
  return (
    <main class={`screen compare ${foldedSides()}`} aria-label="Comparison" data-panes={panes}>
      <ComparePanel />
      <div class="centre">
        <div class="toolbar">
          <Fold side="left" />
          {count.value > 0 && panes.value !== "Numbers" && <ViewChoices />}
          <span class="spacer" />
          <UndoButtons of={openedComparison} />
          {panes.value !== "Numbers" && <ZoomButtons gestures={gestures} />}
        </div>
        {count.value === 0 ? (
          <Nothing />
        ) : (
          <>
            {presenting.value && <SlideTitle title={compared.value.name} place={slidePlace.value} />}
            {panes.value !== "Numbers" && <CompareStage />}
            {presenting.value && <p class="quiet scale-note">{scaleNoteOf(compared.value)}</p>}
            {presenting.value && <SlideNotes text={compared.value.notes} />}
            {panes.value !== "Stages" && <CompareTable />}
            {panes.value === "Numbers" && hasTriangle.value && <Places />}
            <TableBar />
          </>
        )}
      </div>
    </main>
  );
}

function changeLook({ robots, layers, loop }: Partial<Look>): void {
  const { most } = edgesIn(compared.value.cases);
  if (loop !== undefined) adjustComparisonView({ loop });
  if (layers) changeLayers({ layers });
  if (robots) recast({ fleets: robots === "all" ? [1, 2, most] : [robots] });
}

export const COMPARE: AppScreen = {
  View: Compare,
  paste: pasteCase,
  async beforePresenting() {
    const content = compared.value;
    loadDeck(
      content.cases.map((one) => sessionOfCase(content, one)),
      true,
    );
  },
  start() {
    startModel();
    openedComparison.openings.subscribe(() => {
      release();
      if (screen.peek() === "compare") stage.clock.present();
    });
  },
  beforeExport: searchedStarts.settled,
  subject() {
    const content = compared.value;
    if (content.cases.length === 0) return null;
    const chosen = content.cases[chosenCase.value];
    const { part, loop } = comparedView.value;
    return {
      name: content.name,
      data: (format) => ({ kind: "comparison", format, content }),
      table: (options) => ({ kind: "comparison", format: "tex", content, ...options }),
      document: { kind: "comparison", content },
      session: chosen && sessionOfCase(content, chosen),
      picture: pictureOf(stage, gestures, { kind: "comparison", content, part }),
      stage: { clock: stage.clock, look: { ...content, loop }, change: changeLook },
    };
  },
};
