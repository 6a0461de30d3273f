import type { ComponentChildren, JSX } from "preact";
import { goalUnder } from "../../../shared/documents/rules-text.ts";
import { clamp } from "../../../shared/geometry/point.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatExcess, formatNumber } from "../../../shared/notation/format.ts";
import { type Analysis, durationOfWalk, optimalFor } from "../../../shared/problem/analysis.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import { quantityOf, type Solution } from "../../../shared/problem/results.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import {
  edgeName,
  edgesOfOrder,
  ORDERS,
  type Rival,
  STRATEGIES,
  STRATEGY_NAMES,
  TRIANGLE_FLEETS,
  TRIANGLE_RATIOS,
  type TriangleFleet,
  type TriangleRatio,
} from "../../../shared/problem/triangle-only.ts";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { QuantitySymbol, spellOrder } from "../../controls/symbols.tsx";
import { robotStyle } from "../../stage/appearance.ts";
import { view } from "../../state/session.ts";
import { FleetsPanel, RatioValue } from "./FleetsPanel.tsx";
import { analysis, present, showFleet } from "./model.ts";
import { WorstPanel } from "./WorstPanel.tsx";

const FOLDS = { orders: foldNamed("orders"), strategies: foldNamed("strategies") };

const percent = (fraction: number): string => `${100 * clamp(fraction, 0, 1)}%`;

function FleetRow({ shown, robots }: { shown: Analysis; robots: TriangleFleet }): JSX.Element {
  const { title, makespan, walks, reason } = optimalFor(shown, robots);
  const chosen = view.value.robots === robots && !view.value.rival;
  return (
    <button
      type="button"
      class="entry fleet"
      aria-pressed={chosen}
      title={reason}
      onClick={() => showFleet(chosen ? "all" : robots)}
    >
      <span>
        {title} <QuantitySymbol of={`R${robots}`} />
      </span>
      <b data-result={`R${robots}`}>{formatNumber(makespan)}</b>
      <span class="shares" aria-hidden="true">
        {walks.map((walk, robot) => (
          <span
            key={robot}
            style={{ ...robotStyle(robot), width: percent(durationOfWalk(walk) / optimalFor(shown, 1).makespan || 0) }}
          />
        ))}
      </span>
    </button>
  );
}

/**
 * A ratio as a bar from 1 to the paper's supremum. Past the tick lie the worst cases of all non-obtuse triangles. Neither holds
 * under other rules, so there it has no bar.
 */
function Gauge({ ratio, solution }: { ratio: TriangleRatio; solution: Solution }): JSX.Element {
  const { min, max } = THEOREMS[ratio];
  const value = quantityOf(solution, ratio);
  const place = (x: number): string => percent((x - 1) / (max.value - 1));
  return (
    <div class="gauge">
      <QuantitySymbol of={ratio} />
      {!holds("closedForms", solution.rules) ? (
        <span />
      ) : (
        <span
          class="scale"
          aria-hidden="true"
          title={`From 1 to ${max.symbol}. The worst start of a non-obtuse triangle gives between ${min.symbol}, at the tick, and ${max.symbol}.`}
        >
          <span class="filled" style={{ width: place(value) }} />
          <span class="tick" style={{ left: place(min.value) }} />
        </span>
      )}
      <RatioValue ratio={ratio} value={value} />
    </div>
  );
}

type RivalProps = { shown: Analysis; rival: Rival; hint: string; children: ComponentChildren };

function RivalRow({ shown, rival, hint, children }: RivalProps): JSX.Element | null {
  if (!shown.rivals) return null;
  const { makespan, robots } = shown.rivals[rival];
  const chosen = view.value.rival === rival;
  const excess = formatExcess(makespan, optimalFor(shown, robots).makespan);
  return (
    <button
      type="button"
      class="entry rival"
      aria-pressed={chosen}
      title={`${hint}. Click to play it beside the best.`}
      onClick={() => present({ rival: chosen ? null : rival })}
    >
      <span>{children}</span>
      <span>{formatNumber(makespan)}</span>
      <span class={excess === "best" ? "best" : "quiet"}>{excess}</span>
    </button>
  );
}

/** The worst starts do not depend on P. Preact skips an element that it has rendered before, so a drag of P leaves this one alone. */
const WORST = <WorstPanel />;

export function ResultsPanel(): JSX.Element {
  const shown = analysis.answer.value;
  return (
    <>
      {shown && !isTriangle(shown.solution.shape) && (
        <>
          <FleetsPanel solution={shown.solution} />
          {WORST}
        </>
      )}
      {shown && isTriangle(shown.solution.shape) && (
        <>
          <Section title={`Time to ${goalUnder(shown.solution.rules)}`}>
            {TRIANGLE_FLEETS.map((robots) => (
              <FleetRow key={robots} shown={shown} robots={robots} />
            ))}
          </Section>
          <Section title="Ratios from this start">
            {TRIANGLE_RATIOS.map((ratio) => (
              <Gauge key={ratio} ratio={ratio} solution={shown.solution} />
            ))}
          </Section>
          {WORST}
        </>
      )}
      {shown?.rivals && (
        <>
          <Section title="The six orders" fold={FOLDS.orders}>
            {ORDERS.map((order) => (
              <RivalRow key={order} shown={shown} rival={order} hint={spellOrder(order)}>
                <span class="order">{order}</span> <small>{edgesOfOrder(order).map(edgeName).join(" ")}</small>
              </RivalRow>
            ))}
          </Section>
          <Section title="Simple strategies" fold={FOLDS.strategies}>
            {STRATEGY_NAMES.map((name) => (
              <RivalRow key={name} shown={shown} rival={name} hint={STRATEGIES[name].hint}>
                {"corner" in STRATEGIES[name] ? (
                  <span class="symbol">
                    <i>T</i>
                    <sub>{name[1]}</sub>
                  </span>
                ) : (
                  STRATEGIES[name].title
                )}
              </RivalRow>
            ))}
          </Section>
        </>
      )}
    </>
  );
}
