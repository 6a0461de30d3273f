import { Play } from "lucide-preact";
import type { JSX } from "preact";
import { familyOf } from "../../../shared/documents/families.ts";
import { latticeOf } from "../../../shared/documents/lattice.ts";
import { DEFAULT_SWEEP, nameSwept, ratiosOf, shapeSwept } from "../../../shared/documents/sweep.ts";
import { formatCertain, formatCount } from "../../../shared/notation/format.ts";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { Fold, foldedSides } from "../../controls/Folds.tsx";
import { Choice } from "../../controls/fields.tsx";
import { meaningOf, QuantitySymbol } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { Tip } from "../../controls/Tip.tsx";
import { ZoomButtons } from "../../controls/ZoomButtons.tsx";
import { setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { cssLength } from "../../stage/surface.ts";
import type { AppScreen } from "../../state/subject.ts";
import { chosenSweep, ratio, startSweep, sweeps, wantedRatio } from "../../state/sweeps.ts";
import { chart, chartFor, cursorAt, gestures, loading, onKey, pointedShape, size, startChart } from "./chart.ts";
import { Findings } from "./Findings.tsx";
import { SweepList } from "./SweepList.tsx";

const picture = { figure: chart, size };

function ShapeTip(): JSX.Element | null {
  const [at, shape] = [cursorAt.value, pointedShape.answer.value];
  const [found, options] = [shape?.worst[ratio.value], chosenSweep.value?.options];
  if (!at || !shape || !found || !options || (shape.parameter === undefined) !== !familyOf(options)) return null;
  return (
    <>
      <span class="marker" style={{ left: cssLength(at[0]), top: cssLength(at[1]) }} />
      <Tip at={at} size={size.value}>
        <Thumbnail shape={shapeSwept(options, shape)} start={found.start} />
        <p>
          <b>{nameSwept(options, shape)}</b>
        </p>
        <p>
          max <QuantitySymbol of={ratio.value} /> = {formatCertain(found)}
        </p>
        <small>Click to explore its worst start</small>
      </Tip>
    </>
  );
}

function Invitation(): JSX.Element {
  return (
    <div class="invitation">
      <h2>Map every triangle</h2>
      <p>
        Each point of this map is a shape. A sweep finds the worst start of each, and shows how much a larger fleet can
        gain there.
      </p>
      <Button icon={Play} primary onClick={() => startSweep(DEFAULT_SWEEP)}>
        Sweep {formatCount(latticeOf(DEFAULT_SWEEP).size, "shape")}
      </Button>
    </div>
  );
}

function RatioChoice(): JSX.Element {
  const ratios = ratiosOf(chosenSweep.value?.options ?? DEFAULT_SWEEP);
  const common = { label: "Ratio", value: ratio.value, onChange: setter(wantedRatio) };
  return ratios.length > 3 ? (
    <Choice {...common} options={ratios.map((choice) => [choice, choice])} />
  ) : (
    <Segmented {...common} options={ratios.map((choice) => [choice, <QuantitySymbol key={choice} of={choice} />])} />
  );
}

function Atlas(): JSX.Element {
  return (
    <main class={`screen ${foldedSides()}`} aria-label="Atlas" aria-busy={loading.value}>
      <SweepList />
      <div class="centre">
        <div class="toolbar">
          <Fold side="left" />
          <RatioChoice />
          <span class="quiet clipped">{meaningOf(ratio.value)}, at worst</span>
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
          {sweeps.answer.value?.length === 0 && <Invitation />}
        </Canvas>
      </div>
      <Findings />
    </main>
  );
}

export const ATLAS: AppScreen = {
  View: Atlas,
  start: startChart,
  subject() {
    const sweep = chosenSweep.value;
    return (
      sweep && {
        name: sweep.name,
        data: (format) => ({ kind: "sweep", format, id: sweep.id }),
        picture: { size: size.value, gestures, figureFor: async (request) => chartFor(request.size, request.theme) },
      }
    );
  },
};
