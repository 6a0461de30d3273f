// A polygon's fleets: which of them race, and what each further robot is worth.

import type { JSX } from "preact";
import { goalUnder } from "../../../shared/documents/rules-text.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { fleetTitle, formatNumber, formatPercent } from "../../../shared/notation/format.ts";
import { quantityNamed, type Ratio, ratiosAmong, sizesFor } from "../../../shared/problem/quantities.ts";
import type { Solution } from "../../../shared/problem/results.ts";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { shape, view } from "../../state/session.ts";
import { Gauge, RatioValue } from "./Gauges.tsx";
import { present, racing, showFleet } from "./model.ts";

const chartIsOpen = foldNamed("worth");

const [WIDTH, HEIGHT, FOOT] = [240, 104, 16];

function Chart({ fleets, rules }: Pick<Solution, "fleets" | "rules">): JSX.Element {
  const slowest = firstOf(fleets).makespan || 1;
  const pitch = WIDTH / fleets.length;
  const points = fleets.map(
    ({ makespan }, i): Point => [(i + 0.5) * pitch, HEIGHT - FOOT - ((HEIGHT - FOOT - 8) * makespan) / slowest],
  );
  const enough = fleets.findIndex(({ makespan }) => makespan <= lastOf(fleets).makespan * (1 + SAME_COST)) + 1;
  const conclusion =
    enough < fleets.length
      ? `From here, more than ${fleetTitle(enough)} gain nothing.`
      : rules
        ? "From here, the largest fleet is faster than any other."
        : "From here, it takes a robot for every edge to be fastest.";
  return (
    <figure class="worth">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="Makespan against the number of robots">
        <line x1={0} x2={WIDTH} y1={HEIGHT - FOOT} y2={HEIGHT - FOOT} />
        <polyline points={points.join(" ")} />
        {points.map(([x, y], i) => (
          <g key={i} data-needed={i < enough}>
            <circle cx={x} cy={y} r={3.4} />
            <text x={x} y={HEIGHT - 3}>
              {i + 1}
            </text>
          </g>
        ))}
      </svg>
      <figcaption class="quiet">{conclusion}</figcaption>
    </figure>
  );
}

/** At a start that was found by search, fleets that tie differ by the search's error. */
const savingText = (gain: number): string =>
  gain > 1e-5 ? `−${formatPercent(gain)}` : gain > SAME_COST ? "≈ same" : "same";

function setRacing(robots: number, on: boolean): void {
  const race = sizesFor(shape.value.length).filter((size) => (size === robots ? on : racing.value.includes(size)));
  present({ race, robots: "all" });
}

export function FleetsPanel({ solution }: { solution: Solution }): JSX.Element {
  const { fleets, ratios, rules } = solution;
  // The solution may be of the shape before a vertex came or went.
  const raced = ratiosAmong(racing.value).filter((ratio) => ratio in ratios);
  const isAgainstSmallest = (ratio: Ratio): boolean => quantityNamed(ratio).over === firstOf(racing.value);
  return (
    <>
      <Section title={`Time to ${goalUnder(rules)}`}>
        {fleets.map(({ robots, makespan }, i) => {
          const gain = 1 - makespan / (fleets[i - 1]?.makespan ?? Number.NaN);
          const races = racing.value.includes(robots);
          const chosen = view.value.robots === robots;
          return (
            <div key={robots} class="row racer">
              <input
                type="checkbox"
                aria-label={`Race ${fleetTitle(robots)}`}
                title="Whether this fleet is in the race"
                checked={races}
                disabled={races && racing.value.length === 1}
                onChange={() => setRacing(robots, !races)}
              />
              <button
                type="button"
                class="entry rival"
                aria-pressed={chosen}
                title="Show this fleet alone. On the right is the time that its last robot saves."
                onClick={() => showFleet(chosen ? "all" : robots)}
              >
                <span>{fleetTitle(robots)}</span>
                <b data-result={`R${robots}`}>{formatNumber(makespan)}</b>
                <span class="quiet">{i > 0 && savingText(gain)}</span>
              </button>
            </div>
          );
        })}
      </Section>
      <Section title="Gain from this start">
        {raced.filter(isAgainstSmallest).map((ratio) => (
          <Gauge key={ratio} ratio={ratio} solution={solution} />
        ))}
        <dl class="ratios">
          {raced
            .filter((ratio) => !isAgainstSmallest(ratio))
            .map((ratio) => (
              <div key={ratio}>
                <dt>
                  <QuantitySymbol of={ratio} />
                </dt>
                <dd>
                  <RatioValue ratio={ratio} value={ratios[ratio]} />
                </dd>
              </div>
            ))}
        </dl>
        {racing.value.length === 1 && <p class="quiet">Race two fleets to compare them.</p>}
      </Section>
      <Section title="Is one more robot worth it?" fold={chartIsOpen}>
        <Chart fleets={fleets} rules={rules} />
      </Section>
    </>
  );
}
