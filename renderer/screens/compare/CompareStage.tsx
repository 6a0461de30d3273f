// The cases on their stage, and their lanes on one clock.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { letterOf, titleOfCase } from "../../../shared/documents/comparison.ts";
import { differInRules, rulesOfCases } from "../../../shared/documents/rules-text.ts";
import { vertexName } from "../../../shared/geometry/polygon.ts";
import { fleetTitle, formatNumber } from "../../../shared/notation/format.ts";
import { optimalFor, type Play } from "../../../shared/problem/analysis.ts";
import { Failure } from "../../controls/Failure.tsx";
import { KeyHandle } from "../../controls/KeyHandle.tsx";
import { Lanes, percent, Timeline } from "../../controls/Timeline.tsx";
import { Title } from "../../controls/Title.tsx";
import { Waiting } from "../../controls/Waiting.tsx";
import { Canvas } from "../../stage/Canvas.tsx";
import { adjustComparisonView, compared, comparedView } from "../../state/comparison.ts";
import { SEARCHING } from "../../state/searched-starts.ts";
import { chosenCase, gestures, handlesOf, nudge, overHandle, picture, release, shownPosition } from "./dragging.ts";
import { casesIn, lighting, results, searchedStarts, stage } from "./model.ts";

/** Only the chosen case has stops for the keyboard, or Tab would have hundreds to go through. */
function KeyHandles(): JSX.Element | null {
  const index = chosenCase.value;
  const viewport = stage.viewports.value.find((_, panel) => casesIn(panel).includes(index));
  if (!viewport) return null;
  return (
    <div onFocusOut={release}>
      {handlesOf(index).map((handle) => (
        <KeyHandle
          key={handle}
          name={`${handle === "start" ? "Start P" : `Vertex ${vertexName(handle)}`} of (${letterOf(index)})`}
          at={shownPosition(index, handle)}
          viewport={viewport}
          onNudge={(by, gesture) => nudge(index, handle, by, gesture)}
        />
      ))}
    </div>
  );
}

export const caseColour = (index: number): Record<string, string> => ({ "--case": `var(--robot-${(index % 8) + 1})` });

/** The timeline has room for so many lanes with their touches, and for so many tracks with their names. */
const ROOM = { lanes: 5, names: 8 };

/** A case's fleets in one lane: a bar for each, the quickest on top, which ends at its makespan. */
const Bars = ({ plays, duration }: { plays: Play[]; duration: number }): JSX.Element => (
  <div class="bars">
    {plays.map(({ robots, makespan }, i) => (
      <span
        key={i}
        style={{ width: percent(makespan / duration), opacity: (i + 1) / plays.length }}
        title={`${fleetTitle(robots)}: ${formatNumber(makespan)}`}
      />
    ))}
  </div>
);

function Tracks(): JSX.Element {
  const { fleets, overlay } = comparedView.value;
  const solved = results.lastGood.value ?? [];
  const duration = stage.clock.duration.value;
  const hasRoom = overlay === null && fleets.length === 1 && solved.length * Math.max(...fleets) <= ROOM.lanes;
  return (
    <>
      {solved.map((one, i) => {
        const plays = fleets.map((size) => optimalFor(one.analysis, size));
        return (
          <div
            key={i}
            class={`track ${hasRoom ? "" : solved.length > ROOM.names ? "slim thin" : "slim"}`}
            style={{ ...(overlay !== null && caseColour(i)), "--tracks": solved.length }}
            data-case={i}
          >
            <Lit index={i} />
            <span class="track-name clipped" title={one.name}>
              <Title text={titleOfCase(one, i)} />
            </span>
            {hasRoom ? (
              plays.map((play) => <Lanes key={play.robots} play={play} duration={duration} />)
            ) : (
              <Bars plays={plays} duration={duration} />
            )}
            <span class="track-value">{plays.length === 1 && formatNumber(plays[0]!.makespan)}</span>
          </div>
        );
      })}
    </>
  );
}

/** The backing of a track. It is a component of its own, so that lighting a case renders no lanes. */
const Lit = ({ index }: { index: number }): JSX.Element => <span class="track-light" {...lighting(index)} />;

/** Side by side, cases that differ in their rules say so in their own headings. */
const rulesInBar = computed(() => {
  const { cases } = compared.value;
  if (comparedView.value.overlay === null && differInRules(cases)) return "";
  return rulesOfCases(cases.map(({ rules }, i) => ({ letter: letterOf(i), rules })));
});

export const CompareStage = (): JSX.Element => (
  <>
    {rulesInBar.value && (
      <div class="rules-bar">
        <b class="clipped" title={rulesInBar.value} data-result="rules">
          {rulesInBar.value}
        </b>
      </div>
    )}
    <Canvas
      picture={picture}
      gestures={gestures}
      cursor={overHandle.value ? "move" : undefined}
      label="The cases, with their robots' routes. The table gives the numbers."
    >
      <KeyHandles />
      <Waiting stage={stage} message={searchedStarts.overdue.value ? SEARCHING : null} />
      <Failure of={results} />
    </Canvas>
    <Timeline clock={stage.clock} onPace={adjustComparisonView}>
      <Tracks />
    </Timeline>
  </>
);
