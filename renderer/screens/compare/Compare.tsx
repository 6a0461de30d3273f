import { computed, signal } from "@preact/signals";
import { ArrowLeft } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { edgesIn, SCALES, type Scale } from "../../../shared/documents/comparison.ts";
import { placeOf } from "../../../shared/documents/lattice.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { anglesOf, isTriangle } from "../../../shared/geometry/triangle.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { buildAtlas } from "../../../shared/scene/charts/atlas.ts";
import { formulaMap, wholeRangeOf } from "../../../shared/scene/charts/sweep-chart.ts";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { Choice } from "../../controls/fields.tsx";
import { LayerChoices } from "../../controls/LayerChoices.tsx";
import { Section } from "../../controls/Section.tsx";
import { Timeline } from "../../controls/Timeline.tsx";
import { Waiting } from "../../controls/Waiting.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { setter } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { closeComparison, comparison, openedComparison } from "../../state/comparison.ts";
import { type AppScreen, type Look, pictureOf } from "../../state/subject.ts";
import { screen } from "../../state/window.ts";
import { CompareTable } from "./CompareTable.tsx";
import { editComparison, gestures, part, results, setPace, stage, worstCases } from "./model.ts";

const SPLITS = ["Stages", "Both", "Numbers"] as const;
const split = signal<(typeof SPLITS)[number]>("Both");

const ROOM_FOR_BOTH = 1000;
const picture = { figure: stage.figure, cause: stage.input, moment: stage.clock.moment, size: stage.size };

const backdrop = computed(() => ({ ...formulaMap(), range: wholeRangeOf("R1/R3") }));
const placesSize = signal<Point>([300, 300]);
const places = {
  size: placesSize,
  figure: computed(() => {
    const pins = comparison.value?.content.cases.flatMap(({ shape }, i) =>
      isTriangle(shape) ? { text: String(i + 1), place: placeOf(anglesOf(shape)) } : [],
    );
    const [width, height] = placesSize.value;
    return pins
      ? buildAtlas({ width, height, theme: theme.value, ratio: "R1/R3", sweep: backdrop.value, frame: null }, pins)
      : null;
  }),
};

function Compare(): JSX.Element | null {
  useEffect(() => () => stage.clock.pause(), []);
  const content = comparison.value?.content;
  if (!content) return null;
  const { fewest, most } = edgesIn(content.cases);
  return (
    <main class={`screen compare ${foldedSides()}`} aria-label="Comparison">
      <aside class="panel" aria-label="How to compare">
        <div class="section">
          <Button icon={ArrowLeft} onClick={closeComparison}>
            Back to the library
          </Button>
        </div>
        <Section title="Fleet">
          <Segmented
            label="Fleet"
            value={content.robots}
            options={sizesFor(most).map((size) => [size, most > 3 ? size : fleetTitle(size), fleetTitle(size)])}
            onChange={(robots) => editComparison({ robots })}
          />
        </Section>
        <Section title="Scale">
          <Choice
            bare
            label="Scale"
            value={content.scale}
            options={Object.entries(SCALES) as [Scale, string][]}
            onChange={(scale) => editComparison({ scale })}
          />
        </Section>
        <LayerChoices shown={content} edges={fewest} onChange={editComparison} />
      </aside>
      <div class="centre">
        <div class="toolbar">
          <Fold side="left" />
          <Segmented
            label="Show"
            value={split.value}
            options={SPLITS.map((name) => [name, name])}
            onChange={setter(split)}
          />
          <span class="spacer" />
          {split.value !== "Numbers" && <ZoomButtons gestures={gestures} />}
        </div>
        <Failure of={results} />
        {split.value !== "Numbers" && (
          <>
            <Canvas picture={picture} gestures={gestures} label="The cases side by side. The table gives the numbers.">
              <Waiting stage={stage} />
            </Canvas>
            <Timeline clock={stage.clock} titles={stage.panels.value.map(({ title }) => title)} onPace={setPace} />
          </>
        )}
        {split.value !== "Stages" && (
          <div class="compare-results">
            <section class="compare-table" aria-label="Results">
              <CompareTable baseline={content.baseline} />
            </section>
            {fewest === 3 && <Canvas picture={places} label="The triangles' places on the atlas of shapes" />}
          </div>
        )}
      </div>
    </main>
  );
}

function changeLook({ robots, layers, loop }: Partial<Look>): void {
  if (loop !== undefined) setPace({ loop });
  if (layers) editComparison({ layers });
  if (robots && robots !== "all") editComparison({ robots });
}

export const COMPARE: AppScreen = {
  View: Compare,
  start() {
    for (const part of [stage, worstCases]) part.start();
    openedComparison.openings.subscribe(() => {
      gestures.fit();
      // Beside the numbers, more than three stages would be stamps in a small window.
      split.value =
        (comparison.value?.content.cases.length ?? 0) > 3 && innerHeight < ROOM_FOR_BOTH ? "Stages" : "Both";
      if (comparison.value && screen.value === "library") stage.clock.present();
    });
  },
  subject() {
    const content = comparison.value?.content;
    if (!content) return null;
    return {
      name: content.name,
      data: (format) => ({ kind: "comparison", format, content }),
      picture: pictureOf(stage, gestures, { kind: "comparison", content, part: part.value }),
      stage: { clock: stage.clock, look: { ...content, loop: stage.clock.playback.value.loop }, change: changeLook },
    };
  },
};
