import type { JSX } from "preact";
import { familyOf } from "../../../shared/documents/families.ts";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { nameSwept, ratiosOf, shapeSwept } from "../../../shared/documents/sweep.ts";
import { formatCertain } from "../../../shared/notation/format.ts";
import { chartOn } from "../../../shared/scene/charts/sheet.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { Choice } from "../../controls/fields.tsx";
import { meaningOf, QuantitySymbol } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { Tip } from "../../controls/Tip.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { cssLength } from "../../stage/surface.ts";
import { searches, sweeps } from "../../state/jobs.ts";
import type { AppScreen } from "../../state/subject.ts";
import {
  chart,
  chartFor,
  cursorAt,
  frame,
  gestures,
  loading,
  onKey,
  pointedCases,
  pointedShape,
  shownOptions,
  size,
  startChart,
} from "./chart.ts";
import { startChecking } from "./checking.ts";
import { ExtremesView, searchSubject } from "./ExtremesView.tsx";
import { startExtremes } from "./extremes.ts";
import { Findings } from "./Findings.tsx";
import { JobPanel } from "./JobPanel.tsx";
import { Meaning } from "./Meaning.tsx";
import { isAwaitingMap, startMapping } from "./mapping.ts";
import { ratio, wantedRatio } from "./values.ts";

const picture = { figure: chart, size };

function ShapeTip(): JSX.Element | null {
  const [at, shape] = [cursorAt.value, pointedShape.answer.value];
  const [found, options] = [shape?.worst[ratio.value], shownOptions.value];
  if (!at || !shape || !found || (shape.parameter === undefined) !== !familyOf(options)) return null;
  return (
    <>
      <span class="marker" style={{ left: cssLength(at[0]), top: cssLength(at[1]) }} />
      <Tip at={at} size={size.value}>
        <Thumbnail shape={shapeSwept(options, shape)} start={found.start} />
        <p>
          <b>{nameSwept(options, shape)}</b>
        </p>
        <p>
          max <QuantitySymbol of={ratio.value} /> ={" "}
          {sweeps.chosen.value ? formatCertain(found) : found.lower.toFixed(6)}
        </p>
        <small>Click to explore its worst start, or press C to add it to the comparison</small>
      </Tip>
    </>
  );
}

function RatioChoice(): JSX.Element {
  const ratios = ratiosOf(shownOptions.value);
  const common = { label: "Ratio", value: ratio.value, onChange: setter(wantedRatio) };
  return ratios.length > 3 ? (
    <Choice {...common} options={ratios.map((choice) => [choice, choice])} />
  ) : (
    <Segmented {...common} options={ratios.map((choice) => [choice, <QuantitySymbol key={choice} of={choice} />])} />
  );
}

function MapView(): JSX.Element {
  return (
    <>
      <div class="centre">
        <div class="toolbar">
          <Fold side="left" />
          <RatioChoice />
          <Meaning rules={shownOptions.value.rules}>{meaningOf(ratio.value)}, at worst</Meaning>
          <span class="spacer" />
          <ZoomButtons gestures={gestures} />
          <Fold side="right" />
        </div>
        <Canvas
          picture={picture}
          gestures={gestures}
          onKey={onKey}
          cursor={cursorAt.value ? "pointer" : undefined}
          label="The atlas of shapes. The arrow keys go from shape to shape, and Enter opens one."
        >
          <ShapeTip />
        </Canvas>
      </div>
      <Findings />
    </>
  );
}

function Atlas(): JSX.Element {
  const search = searches.chosen.value;
  return (
    <main
      class={`screen ${search ? "searching" : ""} ${foldedSides()}`}
      aria-label="Atlas"
      aria-busy={loading.value || isAwaitingMap.value}
    >
      <JobPanel />
      {search ? <ExtremesView search={search} /> : <MapView />}
    </main>
  );
}

export const ATLAS: AppScreen = {
  View: Atlas,
  start() {
    startChart();
    startChecking();
    startMapping();
    startExtremes();
  },
  subject() {
    if (searches.chosen.value) return searchSubject(searches.chosen.value);
    const sweep = sweeps.chosen.value;
    return {
      name: sweep?.name ?? "Every triangle",
      cases: pointedCases,
      data: sweep ? (format) => ({ kind: "job", of: "sweeps", format, id: sweep.id }) : undefined,
      table: sweep ? (options) => ({ kind: "job", of: "sweeps", format: "tex", id: sweep.id, ...options }) : undefined,
      picture: {
        size: size.value,
        gestures,
        subject: {
          kind: "chart",
          ratio: ratio.value,
          frame: frame.value,
          sweep: sweep && { options: sweep.options, done: sweep.done },
        },
        figureFor: async (sheet) => chartOn(sheet, chartFor, rulesNote(sweep?.options.rules)),
      },
    };
  },
};
