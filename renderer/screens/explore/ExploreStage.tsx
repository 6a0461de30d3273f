import type { JSX } from "preact";
import { positionOf } from "../../../shared/documents/editing.ts";
import { vertexName } from "../../../shared/geometry/polygon.ts";
import { formatNumber } from "../../../shared/notation/format.ts";
import { nameOfStop, placeOfStop } from "../../../shared/problem/attempt.ts";
import { numbersOf, plainValue } from "../../../shared/problem/case-quantities.ts";
import { conjectureNamed, isInequality } from "../../../shared/problem/conjecture.ts";
import { formulaNamed } from "../../../shared/problem/formula.ts";
import type { Curve, Solution } from "../../../shared/problem/results.ts";
import type { Pixel } from "../../../shared/scene/primitives/viewport.ts";
import { Failure } from "../../controls/Failure.tsx";
import { KeyHandle } from "../../controls/KeyHandle.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Tip } from "../../controls/Tip.tsx";
import { Waiting } from "../../controls/Waiting.tsx";
import { Canvas } from "../../stage/Canvas.tsx";
import { REACH } from "../../stage/gestures.ts";
import { shownProof } from "../../state/proofs.ts";
import { SEARCHING } from "../../state/searched-starts.ts";
import { attempt, concealed, currentCase, searchedStart, shape } from "../../state/session.ts";
import { newStopAt, nudgeStop, refusal, removeStop, stopUnder } from "./attempting.ts";
import { CellHint } from "./CellHint.tsx";
import { gestures, nudge, snapped } from "./dragging.ts";
import { analysis, shownView, stage } from "./model.ts";
import { gapReason } from "./parameter.ts";
import {
  handleAt,
  handles,
  hoveredBorder,
  hoveredCells,
  hoveredRegion,
  picture,
  pointer,
  probe,
  symbolHint,
} from "./pointing.ts";

const CURVES: Record<Curve["kind"], [name: string, meaning: string]> = {
  line: ["Line", ""],
  parabola: ["Parabola", "Each of its points is as far from the focus as from the directrix. Click to see them."],
  hyperbola: ["Hyperbola", "The distances from its points to the two foci differ by a constant. Click to see them."],
  other: ["Curve", "The routes on its two sides take equally long."],
};

function KeyHandles(): JSX.Element[] | undefined {
  const [viewport] = stage.viewports.value;
  return (
    viewport &&
    handles.value.map((handle) => (
      <KeyHandle
        key={handle}
        name={handle === "start" ? "Start P" : `Vertex ${vertexName(handle)}`}
        at={positionOf(currentCase.value, handle)}
        viewport={viewport}
        onNudge={(by, gesture) => nudge(handle, by, gesture)}
      />
    ))
  );
}

function StopHandles(): JSX.Element[] | undefined {
  const [viewport] = stage.viewports.value;
  return (
    viewport &&
    attempt.value?.routes.flatMap((stops, robot) =>
      stops.map((stop, index) => (
        <KeyHandle
          key={`${robot} ${index}`}
          name={`Robot ${robot + 1}, stop ${index + 1}, at ${nameOfStop(shape.value.length, stop)}`}
          at={placeOfStop(shape.value, stop)}
          viewport={viewport}
          onNudge={(by, gesture) => nudgeStop({ robot, index }, by, gesture)}
          onDelete={() => removeStop({ robot, index })}
        />
      )),
    )
  );
}

function cursorAt(at: Pixel | null): string | undefined {
  if (at && stopUnder(at, REACH)) return "grab";
  if (at && newStopAt(at, REACH)) return "pointer";
  return handleAt(at) === null ? undefined : "move";
}

/** The heat map's quantity at a start, or both sides of its conjecture. One that needs a search is left out. */
function HeatValues({ heat, solution }: { heat: string; solution: Solution }): JSX.Element {
  const sides = isInequality(heat) ? [conjectureNamed(heat).left, conjectureNamed(heat).right] : [formulaNamed(heat)];
  return (
    <>
      {sides.map(({ text, names }) => {
        const value = plainValue(text, { ...solution, startName: null }, numbersOf(solution));
        if (value === undefined || names.length === 0) return null;
        return (
          <p key={text}>
            <QuantityName of={text} /> {value === null ? "has no value here" : `= ${formatNumber(value)}`}
          </p>
        );
      })}
    </>
  );
}

function Hint(): JSX.Element | null {
  const [at, border, solution, { heat }] = [
    pointer.value,
    hoveredBorder.value?.border,
    probe.answer.value,
    shownView.value,
  ];
  if (snapped.value)
    return (
      <Tip at={snapped.value.at} size={stage.size.value}>
        {snapped.value.name}
      </Tip>
    );
  if (at && hoveredCells.value && shownProof.value)
    return (
      <Tip at={at} size={stage.size.value}>
        <CellHint proof={shownProof.value} cells={hoveredCells.value} />
      </Tip>
    );
  const region = hoveredRegion.value;
  if (!at || concealed.value || !(border || region || (solution && heat))) return null;
  const [name, meaning] = CURVES[border?.curve.kind ?? "line"];
  return (
    <Tip at={at} size={stage.size.value}>
      {border && (
        <p>
          <b>{name}</b> between {border.between.join(" and ")}
          {meaning && <small>{meaning}</small>}
        </p>
      )}
      {region && !border && (
        <p>
          <b>{region.label}</b>: {region.description}
        </p>
      )}
      {solution && heat && <HeatValues heat={heat} solution={solution} />}
    </Tip>
  );
}

export function ExploreStage(): JSX.Element {
  return (
    <Canvas
      picture={picture}
      gestures={gestures}
      hint={attempt.value ? undefined : symbolHint.value}
      label="The shape and the robots' routes. The results panel gives the numbers."
      cursor={cursorAt(pointer.value)}
    >
      {gapReason.value && <div class="gap-cover" />}
      <KeyHandles />
      <StopHandles />
      <Hint />
      <Waiting
        stage={stage}
        message={refusal.value ?? gapReason.value ?? (searchedStart.overdue.value ? SEARCHING : null)}
      />
      <Failure of={analysis} />
    </Canvas>
  );
}
