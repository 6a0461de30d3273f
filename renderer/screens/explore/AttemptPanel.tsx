// The user's own routes in numbers, with every way to edit them that the stage has, and what they lose against the best.

import { Eye, EyeOff, Magnet, X } from "lucide-preact";
import type { JSX } from "preact";
import { edgeNameIn } from "../../../shared/geometry/polygon.ts";
import { fleetTitle, formatNumber, formatPercent } from "../../../shared/notation/format.ts";
import { durationOfWalk } from "../../../shared/problem/analysis.ts";
import {
  type Attempt,
  edgesAt,
  nameOfStop,
  playOfAttempt,
  type Review,
  type Stop,
  untouchedEdges,
} from "../../../shared/problem/attempt.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { effectsOf } from "../../../shared/problem/rules.ts";
import { Button, IconButton } from "../../controls/buttons.tsx";
import { Choice } from "../../controls/fields.tsx";
import { Section } from "../../controls/Section.tsx";
import { robotStyle } from "../../stage/appearance.ts";
import { currentCase, edges } from "../../state/session.ts";
import {
  addStop,
  chooseRobot,
  currentRobot,
  handOver,
  pullTight,
  removeStop,
  reviewed,
  setFleetSize,
  toggleRevealed,
} from "./attempting.ts";

/** A loss of less than this fraction of the best time is finer than a pointer can place a stop. */
const AS_GOOD = 1e-4;

/** A loss has as many decimals as the times beside it, so that the parts are seen to add up. */
const formatLoss = (lost: number): string => formatNumber(lost, lost < 0.1 ? 3 : 5);

function Losses({
  time,
  review: { tightTime, orderedTime, optimalTime },
}: {
  time: number;
  review: Review;
}): JSX.Element {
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

function Stops({ stops, robots }: { stops: Stop[]; robots: number }): JSX.Element {
  const robot = currentRobot.value;
  const others = sizesFor(robots).filter((number) => number !== robot + 1);
  const { counted } = effectsOf(currentCase.value);
  const targetsAt = (along: number): number[] =>
    sizesFor(edges.value)
      .map((number) => number - 1)
      .filter((edge) => edgesAt(edges.value, { edge, along }).some((touched) => counted.includes(touched)));
  return (
    <>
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
    </>
  );
}

/** In an exported `exercise` the fleet is fixed, and Reveal waits until every edge is touched, or is withheld. */
type Props = { attempt: Attempt; exercise?: { withheld: boolean } };

export function AttemptPanel({ attempt, exercise }: Props): JSX.Element {
  const { routes, revealed } = attempt;
  const play = playOfAttempt(currentCase.value, attempt);
  const untouched = untouchedEdges(currentCase.value, attempt).map((edge) => edgeNameIn(edges.value, edge));
  const review = revealed && untouched.length === 0 ? reviewed.answer.value : null;
  const { rules } = currentCase.value;
  const what = `${rules?.lines ? "line" : "edge"}${rules?.touch ? " that counts" : ""}`;
  const begun = routes.some((stops) => stops.length > 0);
  return (
    <>
      <section class="section attempt" aria-label="Your route">
        {!exercise && (
          <Choice
            label="Fleet"
            value={routes.length}
            options={sizesFor(edges.value).map((size) => [size, fleetTitle(size)])}
            onChange={setFleetSize}
          />
        )}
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
            {untouched.length > 0 ? `Untouched: ${untouched.join(", ")}` : `Every ${what} is touched.`}
          </span>
          <span class="quiet">Time</span> <b data-result="own">{formatNumber(play.makespan)}</b>
        </p>
        <div class="row actions">
          <Button
            icon={Magnet}
            disabled={!begun}
            title="Slide the stops to their best places, keeping your orders"
            onClick={pullTight}
          >
            Pull tight
          </Button>
          {!exercise?.withheld && (
            <Button
              icon={revealed ? EyeOff : Eye}
              primary={!revealed && untouched.length === 0}
              disabled={exercise && !revealed && untouched.length > 0}
              title="Race your fleet against the best"
              onClick={toggleRevealed}
            >
              {revealed ? "Hide the best" : "Reveal"}
            </Button>
          )}
        </div>
        <p class="loss" aria-live="polite">
          {review ? (
            <Losses time={play.makespan} review={review} />
          ) : (
            <span class="quiet">
              {untouched.length > 0
                ? `Every ${what} must be touched, as soon as possible. Click or tap ${rules?.lines ? "a line" : "an edge"} or a vertex to send ${routes.length > 1 ? `robot ${currentRobot.value + 1}` : "the robot"} there from P.${rules?.roundTrip ? " It goes home from its last stop." : ""}`
                : `Drag a stop along its edge, and watch the angles there. Then pull tight${exercise?.withheld ? "" : ", or reveal the best"}.`}
            </span>
          )}
        </p>
      </section>
      <Section title={routes.length > 1 ? `Robot ${currentRobot.value + 1}'s stops` : "Stops"}>
        <Stops stops={routes[currentRobot.value] ?? []} robots={routes.length} />
      </Section>
    </>
  );
}
