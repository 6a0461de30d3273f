// The parameter's slider and its chart, under the stage.

import { computed, useSignal } from "@preact/signals";
import { Pause, Play, Square, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import {
  describeGap,
  FOUND_BY_SEARCH,
  formatPlace,
  peakPlace,
  peakValue,
  rangeOfCases,
  typedPlace,
} from "../../../shared/documents/curve.ts";
import { edgesOfVariation, plottable, type Variation } from "../../../shared/documents/variation.ts";
import { requireClearUnit, standsForAngle, turnsInDegrees, withValidValue } from "../../../shared/documents/varying.ts";
import { InputError, messageOf } from "../../../shared/errors.ts";
import { toDegrees, toRadians } from "../../../shared/geometry/angle.ts";
import { type AngleUnit, parsePlace, unitOfRange } from "../../../shared/notation/parameter.ts";
import { readQuantityOfShape } from "../../../shared/problem/case-quantities.ts";
import type { Label } from "../../../shared/scene/primitives/scene.ts";
import { textWidth } from "../../../shared/scene/primitives/text.ts";
import { toScreen } from "../../../shared/scene/primitives/viewport.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Failure } from "../../controls/Failure.tsx";
import { Problem } from "../../controls/fields.tsx";
import { QuantityPicker } from "../../controls/QuantityPicker.tsx";
import { stepFor, steppedBy } from "../../controls/stepping.ts";
import { QuantityName } from "../../controls/symbols.tsx";
import { setter } from "../../host/follow.ts";
import { robotStyle } from "../../stage/appearance.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { beginDrag } from "../../stage/pacing.ts";
import { cssLength } from "../../stage/surface.ts";
import { concealed, editVariation, variation } from "../../state/session.ts";
import { cancelled, chart, curve, gestures, picture, tracing } from "./curve.ts";
import { formulas, slideTo, stopPlaying, togglePlaying } from "./parameter.ts";

const SLIDER_STEPS = 1000;
const KEY_STEPS: Record<string, number | undefined> = { ArrowRight: 5, ArrowUp: 5, ArrowLeft: -5, ArrowDown: -5 };

const value = computed(() => variation.value?.value ?? 0);

type NumberProps = {
  label: string;
  value: number;
  onEnter: (text: string) => void;
  onProblem: (text: string) => void;
};

function NumberBox({ label, value: shown, onEnter, onProblem }: NumberProps): JSX.Element {
  const typed = useSignal<string | null>(null);
  function enter(): void {
    try {
      const text = typed.value;
      if (text !== null) onEnter(text);
      typed.value = null;
      onProblem("");
    } catch (error) {
      onProblem(messageOf(error));
    }
  }
  return (
    <input
      aria-label={label}
      title={label}
      data-entered={typed.value === null}
      value={typed.value ?? typedPlace(shown, formulas.value as Variation)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setter(typed)(currentTarget.value)}
      onBlur={enter}
      onKeyDown={(event) => {
        const { key, currentTarget } = event;
        const { from, to } = variation.peek() as Variation;
        const stepped = steppedBy(event, currentTarget.value, stepFor(to - from));
        if (stepped !== null) typed.value = String(stepped);
        if (key === "Escape") typed.value = null;
        if (stepped !== null || key === "Enter" || key === "Escape") enter();
      }}
    />
  );
}

function changed(more: Partial<Variation>): Variation {
  const next = { ...(variation.peek() as Variation), ...more };
  if (!(next.from < next.to)) throw new InputError("The range must go from a smaller value to a larger one.");
  return withValidValue(next);
}

const change = (more: Partial<Variation>): void => editVariation(changed(more));

const unitOf = (given: Variation): AngleUnit | null =>
  given.radians ? "radians" : standsForAngle(given) || turnsInDegrees(given) ? "degrees" : null;

/** A unit in an end sets the unit of the whole range. A triangle's angles stay in degrees. */
function enterEnd(end: "from" | "to", text: string): void {
  const now = variation.peek() as Variation;
  const unit = unitOfRange(text);
  const radians = unit ? unit === "radians" && !standsForAngle(now) : !!now.radians;
  // A letter that is a plain number has no unit to convert.
  const converts = radians !== !!now.radians && (now.radians || turnsInDegrees(now));
  const kept = (at: number): number =>
    converts ? Number((radians ? toRadians(at) : toDegrees(at)).toPrecision(12)) : at;
  const next = changed({
    from: kept(now.from),
    to: kept(now.to),
    value: kept(now.value),
    radians: radians || undefined,
    [end]: parsePlace(text, unitOf({ ...now, radians })),
  });
  if (!unit) requireClearUnit(next);
  editVariation(next);
}

/** A value beyond the range widens the range. */
function enterValue(text: string): void {
  const now = variation.peek() as Variation;
  const typed = parsePlace(text, unitOf(now));
  if (typed >= now.from && typed <= now.to) slideTo(typed);
  else change({ value: typed, from: Math.min(now.from, typed), to: Math.max(now.to, typed) });
}

function Slider(range: Variation): JSX.Element {
  const { letter, from, to } = range;
  const visit = useRef({});
  const step = Math.round((SLIDER_STEPS * (value.value - from)) / (to - from));
  const goTo = (place: number): void =>
    slideTo(Number(typedPlace(from + ((to - from) * place) / SLIDER_STEPS, range)), visit.current);
  return (
    <input
      type="range"
      aria-label={`Slide ${letter}`}
      aria-valuetext={typedPlace(value.value, range)}
      max={SLIDER_STEPS}
      value={step}
      onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
      onKeyDown={(event) => {
        const by = KEY_STEPS[event.key];
        if (!by) return;
        event.preventDefault();
        goTo(step + by * (event.shiftKey ? 10 : event.altKey ? 0.2 : 1));
      }}
      onPointerDown={() => {
        visit.current = {};
        const [endDrag, over] = [beginDrag(), new AbortController()];
        over.signal.addEventListener("abort", endDrag);
        for (const type of ["pointerup", "pointercancel"])
          addEventListener(type, () => over.abort(), { signal: over.signal });
      }}
    />
  );
}

const ValueBox = ({ letter, onProblem }: { letter: string; onProblem: (text: string) => void }): JSX.Element => (
  <NumberBox label={`Value of ${letter}`} value={value.value} onEnter={enterValue} onProblem={onProblem} />
);

/**
 * The cursor is a line with a gap at each label that it meets. A signal that is used as an attribute follows the slider at once,
 * while the rest of the page waits out a drag.
 */
const cursorStyle = computed(() => {
  if (!chart.value) return "display: none";
  const { viewport, over } = chart.value;
  const { minY, maxY } = viewport.box;
  const [x] = toScreen(viewport, [value.value, 0]);
  const gaps = over
    .filter(
      (shape): shape is Label =>
        shape.kind === "label" && Math.abs(shape.at[0] - x) < textWidth(shape.text, shape) / 2 + 2,
    )
    .sort((p, q) => p.at[1] - q.at[1])
    .map(
      ({ at: [, y], size }) =>
        `var(--ink) 0 ${cssLength(y - minY - 0.7 * size)}, transparent 0 ${cssLength(y - minY + 0.7 * size)}, `,
    );
  return `translate: ${cssLength(x)} ${cssLength(minY)}; height: ${cssLength(maxY - minY)}; background: linear-gradient(${gaps.join("")}var(--ink) 0 100%)`;
});

function Findings({ of }: { of: Variation }): JSX.Element {
  const { quantities = [], peaks = [], changes = [], gaps = [] } = curve.value ?? {};
  const range = rangeOfCases(of, gaps);
  const mark = (at: number, quantity: (typeof quantities)[number], key: string, children: JSX.Element): JSX.Element => (
    <li key={key} style={robotStyle(quantities.indexOf(quantity) % 8)}>
      <button type="button" class="entry" aria-pressed={value.value === at} onClick={() => slideTo(at)}>
        {children}
      </button>
    </li>
  );
  return (
    <ul aria-label="Peaks and changes">
      {[...peaks]
        .sort((p, q) => Number(q.overall) - Number(p.overall))
        .map((peak, i) =>
          mark(
            peak.at,
            peak.quantity,
            `peak ${i}`,
            <>
              <span role="img" aria-label={peak.greatest ? "Greatest" : "Least"}>
                {peak.greatest ? "▲" : "▼"}
              </span>
              <span>
                <QuantityName of={peak.quantity} /> <b>{peakValue(peak)}</b>
                <small>
                  {peak.overall ? "" : "locally, "}
                  {peakPlace(range, peak)}
                </small>
              </span>
            </>,
          ),
        )}
      {changes.map(({ quantity, at, from, to }, i) =>
        mark(
          at,
          quantity,
          `change ${i}`,
          <>
            <span role="img" aria-label="Change of route">
              ┆
            </span>
            <span>
              <QuantityName of={quantity} /> at {range.letter} = {formatPlace(at, range)}
              <small>
                {from} → {to}
              </small>
            </span>
          </>,
        ),
      )}
      {gaps.map((gap) => (
        <li key={gap.from} class="quiet">
          {describeGap(range, gap)}
        </li>
      ))}
    </ul>
  );
}

function Status(): JSX.Element {
  const fraction = curve.value?.fraction ?? 0;
  if (!formulas.value?.plotted.length) return <small>Choose something to plot.</small>;
  if (fraction === 1) return <small title={FOUND_BY_SEARCH}>Found by search</small>;
  if (cancelled.value === formulas.value)
    return <Button onClick={() => setter(cancelled)(null)}>Trace the curve again</Button>;
  return (
    <div class="row">
      <progress value={fraction} aria-label="Tracing the curve" />
      <IconButton icon={Square} label="Stop tracing the curve" onClick={() => setter(cancelled)(formulas.value)} />
    </div>
  );
}

/** On an exported page the parameter is `fixed`: the reader cannot remove it. */
export function ParameterPane({ fixed = false }): JSX.Element | null {
  const problem = useSignal("");
  useEffect(() => () => stopPlaying.peek()?.(), []);
  const now = formulas.value;
  if (!now) return null;
  const { letter, from, to, plotted } = now;
  const edges = edgesOfVariation(now);
  const onProblem = setter(problem);
  return (
    <section class="parameter" aria-label={`The parameter ${letter}`}>
      <div class="toolbar">
        <IconButton
          icon={stopPlaying.value ? Pause : Play}
          label={`${stopPlaying.value ? "Pause" : "Play"} ${letter}`}
          onClick={togglePlaying}
        />
        <i>{letter}</i>=
        <ValueBox letter={letter} onProblem={onProblem} />
        <span class="ends">
          <NumberBox
            label={`${letter} from`}
            value={from}
            onEnter={(text) => enterEnd("from", text)}
            onProblem={onProblem}
          />
          <Slider {...now} />
          <NumberBox label={`${letter} to`} value={to} onEnter={(text) => enterEnd("to", text)} onProblem={onProblem} />
          {now.radians && <small title="The range is in radians. Type an end with ° for degrees">rad</small>}
        </span>
        {!concealed.value && (
          <QuantityPicker
            label="Plot"
            edges={edges}
            among={plottable(edges)}
            read={(typed) => readQuantityOfShape(typed, edges)}
            chosen={plotted}
            onChange={(chosen) => change({ plotted: chosen })}
          />
        )}
        {!fixed && (
          <IconButton
            icon={X}
            label="Remove the parameter, and keep this case"
            onClick={() => editVariation(undefined)}
          />
        )}
      </div>
      {concealed.value ? (
        <Problem text={problem.value} />
      ) : (
        <div class="curve">
          {plotted.length > 0 ? (
            <Canvas
              picture={picture}
              gestures={gestures}
              cursor="ew-resize"
              label={`The chart against ${letter}. Its peaks and changes are listed beside it.`}
            >
              <span class="chart-cursor" style={cursorStyle} />
              <Failure of={tracing} />
            </Canvas>
          ) : (
            <div class="canvas" />
          )}
          <div class="findings">
            <Problem text={problem.value} />
            <Findings of={now} />
            <Status />
          </div>
        </div>
      )}
    </section>
  );
}
