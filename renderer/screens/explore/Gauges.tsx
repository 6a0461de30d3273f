// A start's ratios: each in words, then as a bar and as a number.
import type { JSX } from "preact";
import { clamp } from "../../../shared/geometry/point.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { fleetTitle, formatNumber } from "../../../shared/notation/format.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import { quantityNamed, type Ratio } from "../../../shared/problem/quantities.ts";
import { quantityOf, type Solution } from "../../../shared/problem/results.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { formatFactor } from "../../../shared/problem/standings.ts";
import { TRIANGLE_RATIOS, type TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import { QuantitySymbol } from "../../controls/symbols.tsx";

/** The scale that all the bars share. No ratio of the paper's exceeds its end. */
const MARKS = [1, 2, 3, 4];
const placeOf = (value: number): string => `${100 * clamp((value - 1) / (MARKS.length - 1), 0, 1)}%`;

export const RatioValue = ({ ratio, value }: { ratio: Ratio; value: number | undefined }): JSX.Element =>
  Number.isFinite(value) ? (
    <span data-result={ratio}>{formatNumber(value as number)}</span>
  ) : (
    <span data-result={ratio} class="quiet" title="Every makespan is 0 from here, so there is no ratio">
      undefined
    </span>
  );

type Props = { ratio: Ratio; solution: Solution; children?: JSX.Element | false };

/** `children` is the bar, if there is one. */
export function Gauge({ ratio, solution, children }: Props): JSX.Element {
  const { over, under = over } = quantityNamed(ratio);
  const value = quantityOf(solution, ratio);
  return (
    <div class="gauge">
      <p>
        {fleetTitle(under)} are{" "}
        {value > 1 + SAME_COST ? (
          <>
            <b>{formatFactor(value)}</b> times as fast as
          </>
        ) : (
          "no faster than"
        )}{" "}
        {over}
      </p>
      {children}
      <QuantitySymbol of={ratio} />
      <RatioValue ratio={ratio} value={value} />
    </div>
  );
}

/** The pale part ends at the paper's supremum. Past the tick lie the worst cases of all non-obtuse triangles. */
function Bar({ ratio, value }: { ratio: TriangleRatio; value: number }): JSX.Element {
  const { min, max } = THEOREMS[ratio];
  return (
    <span
      class="scale"
      aria-hidden="true"
      title={`The worst start of a non-obtuse triangle gives between ${min.symbol}, at the tick, and ${max.symbol}, where the pale bar ends.`}
    >
      <span class="possible" style={{ width: placeOf(max.value) }} />
      <span class="filled" style={{ width: placeOf(value) }} />
      <span class="tick" style={{ left: placeOf(min.value) }} />
    </span>
  );
}

/** The bars show the paper's bounds, so under other rules there are none. */
export function TriangleGauges({ solution }: { solution: Solution }): JSX.Element {
  const hasBars = holds("closedForms", solution.rules);
  return (
    <>
      {TRIANGLE_RATIOS.map((ratio) => (
        <Gauge key={ratio} ratio={ratio} solution={solution}>
          {hasBars && <Bar ratio={ratio} value={quantityOf(solution, ratio)} />}
        </Gauge>
      ))}
      {hasBars && (
        <div class="gauge-marks" aria-hidden="true">
          {MARKS.map((mark) => (
            <small key={mark} style={{ left: placeOf(mark) }}>
              {mark}×
            </small>
          ))}
        </div>
      )}
    </>
  );
}
