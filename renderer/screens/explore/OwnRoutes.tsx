// The user's own routes in numbers, with every way to edit them that the stage has, and what they lose against the best.

import { Magnet, X } from "lucide-preact";
import type { JSX } from "preact";
import { edgeNameIn } from "../../../shared/geometry/polygon.ts";
import { formatNumber, formatPercent } from "../../../shared/notation/format.ts";
import { durationOfWalk } from "../../../shared/problem/analysis.ts";
import { type Attempt, edgesAt, nameOfStop, playOfAttempt, untouchedEdges } from "../../../shared/problem/attempt.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { effectsOf } from "../../../shared/problem/rules.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Choice } from "../../controls/fields.tsx";
import { Section } from "../../controls/Section.tsx";
import { robotStyle } from "../../stage/appearance.ts";
import { currentCase, edges, attempt as shownAttempt } from "../../state/session.ts";
import { addStop, chooseRobot, currentRobot, handOver, pullTight, removeStop, reviewed } from "./attempting.ts";

/** A loss of less than this fraction of the best time is finer than a pointer can place a stop. */
export const AS_GOOD = 1e-4;

/** A loss has as many decimals as the times beside it, so that the parts are seen to add up. */
const formatLoss = (lost: number): string => formatNumber(lost, lost < 0.1 ? 3 : 5);

export function Losses(): JSX.Element | null {
  const [own, review] = [shownAttempt.value, reviewed.answer.value];
  if (!own || !review || untouchedEdges(currentCase.value, own).length > 0) return null;
  const time = playOfAttempt(currentCase.value, own).makespan;
  const { tightTime, orderedTime, optimalTime } = review;
  const losses = [
    ["Places", time - tightTime, "the stops could slide to better places."],
    ["Order", tightTime - orderedTime, "the same edges are quicker in another order."],
    ["Sharing", orderedTime - optimalTime, "the robots should share the edges otherwise."],
  ] as const;
  if (time <= optimalTime * (1 + AS_GOOD)) return <b>You found a best way.</b>;
  return (
    <>
      <b>
        You lost {formatLoss(time - optimalTime)}
        {optimalTime > 0 && `, or ${formatPercent(time / optimalTime - 1)},`} against {formatNumber(optimalTime)}.
      </b>
      {losses
        .filter(([, lost]) => lost > (AS_GOOD / losses.length) * optimalTime)
        .map(([kind, lost, why]) => (
          <span key={kind} data-loss={kind}>
            {kind} cost {formatLoss(lost)}: {why}
          </span>
        ))}
    </>
  );
}

export function Stops({ attempt: { routes } }: { attempt: Attempt }): JSX.Element {
  const robot = currentRobot.value;
  const [stops, robots] = [routes[robot] ?? [], routes.length];
  const others = sizesFor(robots).filter((number) => number !== robot + 1);
  const { counted } = effectsOf(currentCase.value);
  const targetsAt = (along: number): number[] =>
    sizesFor(edges.value)
      .map((number) => number - 1)
      .filter((edge) => edgesAt(edges.value, { edge, along }).some((touched) => counted.includes(touched)));
  return (
    <Section title={robots > 1 ? `Robot ${robot + 1}'s stops` : "Stops"}>
      <ol class="stops">
        {stops.map((stop, index) => {
          const name = nameOfStop(edges.value, stop);
          return (
            <li key={index} class="row">
              <span class="spacer">
                {index + 1}. {name.length === 1 ? "vertex" : stop.along < 0 || stop.along > 1 ? "line" : "edge"} {name}
              </span>
              {robots > 1 && (
                <Choice<number | null>
                  bare
                  label={`Hand stop ${index + 1} to another robot`}
                  value={null}
                  options={[[null, "Hand to…"], ...others.map((number) => [number - 1, `Robot ${number}`] as const)]}
                  onChange={(to) => to !== null && handOver({ robot, index }, to)}
                />
              )}
              <IconButton icon={X} label={`Remove stop ${index + 1}`} onClick={() => removeStop({ robot, index })} />
            </li>
          );
        })}
      </ol>
      {[0.5, 0].map((along) => (
        <div key={along} class="row targets">
          <span class="quiet">{along ? "To edge" : "To vertex"}</span>
          {targetsAt(along).map((edge) => {
            const name = nameOfStop(edges.value, { edge, along });
            return (
              <button
                type="button"
                key={edge}
                aria-label={`Go to ${along ? "edge" : "vertex"} ${name}`}
                onClick={() => addStop({ edge, along })}
              >
                {name}
              </button>
            );
          })}
        </div>
      ))}
    </Section>
  );
}

function whatCounts(): string {
  const { rules } = currentCase.value;
  return `${rules?.lines ? "line" : "edge"}${rules?.touch ? " that counts" : ""}`;
}

export function RouteTimes({ attempt }: { attempt: Attempt }): JSX.Element {
  const { routes } = attempt;
  const play = playOfAttempt(currentCase.value, attempt);
  const untouched = untouchedEdges(currentCase.value, attempt).map((edge) => edgeNameIn(edges.value, edge));
  return (
    <>
      {routes.length > 1 && (
        <fieldset class="robots" aria-label="The robot to send next">
          {play.walks.map(durationOfWalk).map((time, robot) => (
            <button
              type="button"
              key={robot}
              style={robotStyle(robot)}
              aria-label={`Robot ${robot + 1}: ${formatNumber(time)}`}
              aria-pressed={robot === currentRobot.value}
              onClick={() => chooseRobot(robot)}
            >
              <b>{robot + 1}</b> {formatNumber(time, 4)}
            </button>
          ))}
        </fieldset>
      )}
      <p class="row" role="status">
        <span class="spacer" data-result="untouched">
          {untouched.length > 0 ? `Untouched: ${untouched.join(", ")}` : `Every ${whatCounts()} is touched.`}
        </span>
        <span class="quiet">Time</span> <b data-result="own">{formatNumber(play.makespan)}</b>
      </p>
    </>
  );
}

export const PullTight = ({ waits }: { waits: boolean }): JSX.Element => (
  <Button
    icon={Magnet}
    disabled={waits || !shownAttempt.value?.routes.flat().length}
    title={`Slide the stops to their best places, keeping your orders${waits ? ". Try by hand first" : ""}`}
    onClick={pullTight}
  >
    Pull tight
  </Button>
);

/** What to do next with the routes. */
export function RouteAdvice(): JSX.Element {
  const [own, { rules }] = [shownAttempt.value, currentCase.value];
  const who = own?.routes.length === 1 ? "the robot" : `robot ${currentRobot.value + 1}`;
  return own && untouchedEdges(currentCase.value, own).length > 0 ? (
    <>
      Click or tap {rules?.lines ? "a line" : "an edge"} or a vertex to send {who} there from P.
      {who !== "the robot" && " The numbered buttons choose the robot."}
      {rules?.roundTrip && " It goes home from its last stop."}
    </>
  ) : (
    <>Drag a stop along its edge, or Tab to it and use the arrow keys. Watch the angles there, and the time.</>
  );
}
