import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { goalUnder } from "../../../shared/documents/rules-text.ts";
import { clamp } from "../../../shared/geometry/point.ts";
import { isObtuse, isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatExcess, formatNumber } from "../../../shared/notation/format.ts";
import { type Analysis, durationOfWalk, optimalFor } from "../../../shared/problem/analysis.ts";
import {
  edgeName,
  edgesOfOrder,
  ORDERS,
  type Rival,
  STRATEGIES,
  STRATEGY_NAMES,
  TRIANGLE_FLEETS,
  type TriangleFleet,
} from "../../../shared/problem/triangle-only.ts";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { QuantitySymbol, spellOrder } from "../../controls/symbols.tsx";
import { robotStyle } from "../../stage/appearance.ts";
import { draft, view } from "../../state/session.ts";
import { FleetsPanel } from "./FleetsPanel.tsx";
import { TriangleGauges } from "./Gauges.tsx";
import { analysis, present, stage } from "./model.ts";
import { WorstPanel } from "./WorstPanel.tsx";

const rivalsAreOpen = foldNamed("orders");

const percent = (fraction: number): string => `${100 * clamp(fraction, 0, 1)}%`;

function FleetRow({ shown, robots }: { shown: Analysis; robots: TriangleFleet }): JSX.Element {
  const { title, makespan, walks, reason } = optimalFor(shown, robots);
  return (
    <div class="fleet" title={reason}>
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

/** The first race of a new window keeps its result until the end. Once there is work in it, the numbers never wait. */
const isVeiled = computed(() => {
  const { id, file, unsaved, content } = draft.value;
  const isNew = id === null && !file && !unsaved && content.name === "Untitled";
  return (
    isNew &&
    view.value.robots === "all" &&
    !view.value.loop &&
    stage.clock.playing.value &&
    stage.clock.inSuspense.value
  );
});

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
          <div class="race-results" data-veiled={isVeiled}>
            <Section title={`Time to ${goalUnder(shown.solution.rules)}`}>
              {TRIANGLE_FLEETS.map((robots) => (
                <FleetRow key={robots} shown={shown} robots={robots} />
              ))}
            </Section>
            <Section title="Gain from this start">
              <TriangleGauges solution={shown.solution} />
              {isObtuse(shown.solution.shape) && (
                <p
                  class="badge"
                  title="The routes and numbers are exact here too, but the paper proves its bounds only for non-obtuse triangles."
                >
                  Obtuse: beyond the paper's theorems
                </p>
              )}
            </Section>
          </div>
          {WORST}
        </>
      )}
      {shown?.rivals && (
        <Section title="Other routes" fold={rivalsAreOpen}>
          <h3>The six orders</h3>
          {ORDERS.map((order) => (
            <RivalRow key={order} shown={shown} rival={order} hint={spellOrder(order)}>
              <span class="order">{order}</span> <small>{edgesOfOrder(order).map(edgeName).join(" ")}</small>
            </RivalRow>
          ))}
          <h3>Simple strategies</h3>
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
      )}
    </>
  );
}
