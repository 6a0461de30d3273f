import type { JSX } from "preact";
import { familyOf } from "../../../shared/documents/families.ts";
import { type Extreme, type Extremes, nameSwept, ratiosOf, type Sweep } from "../../../shared/documents/sweep.ts";
import {
  formatAngles,
  formatCertain,
  formatCount,
  formatDifference,
  formatShort,
} from "../../../shared/notation/format.ts";
import { OBTUSE_RANGES, START_PHRASES, THEOREMS } from "../../../shared/problem/paper.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { Section } from "../../controls/Section.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { chosenSweep } from "../../state/sweeps.ts";

const certain = ({ value }: Extreme, gap: number): string => formatCertain({ lower: value, upper: value + gap });

function AgainstThePaper({ extremes, gap }: { extremes: Extremes | null; gap: number }): JSX.Element {
  return (
    <table class="figures">
      <thead>
        <tr>
          <td />
          <th>Measured</th>
          <th>Paper</th>
          <th>Difference</th>
        </tr>
      </thead>
      {TRIANGLE_RATIOS.map((ratio) => (
        <tbody key={ratio}>
          <tr>
            <th colSpan={4} scope="rowgroup">
              <QuantitySymbol of={ratio} />
            </th>
          </tr>
          {(["min", "max"] as const).map((end) => {
            const found = extremes?.[ratio][end];
            const paper = THEOREMS[ratio][end];
            return (
              <tr
                key={end}
                title={`The paper: ${paper.where}.${found ? ` Measured at ${formatAngles(found.angles)}.` : ""}`}
              >
                <th scope="row">{end}</th>
                <td data-result={`${end} ${ratio}`}>{found ? certain(found, gap) : "–"}</td>
                <td>{paper.symbol}</td>
                <td class="quiet">{found ? formatDifference(found.value - paper.value, gap) : "–"}</td>
              </tr>
            );
          })}
        </tbody>
      ))}
    </table>
  );
}

function Evidence({ summary: { obtuse, gain }, options: { tolerance } }: Sweep): JSX.Element {
  return (
    <>
      <h3>Worst cases of obtuse triangles</h3>
      {obtuse ? (
        <table class="figures">
          <thead>
            <tr>
              <td />
              <th>Measured</th>
              <th title="Propositions B2 to B5, on the Paper screen">Proved</th>
            </tr>
          </thead>
          <tbody>
            {TRIANGLE_RATIOS.map((ratio) => {
              const { min, max } = obtuse[ratio];
              return (
                <tr key={ratio} title={`From ${formatAngles(min.angles)} to ${formatAngles(max.angles)}`}>
                  <th scope="row">
                    <QuantitySymbol of={ratio} />
                  </th>
                  <td>
                    {formatShort(min.value, 4)} to {formatShort(max.value, 4)}
                  </td>
                  <td>{OBTUSE_RANGES[ratio]}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      ) : (
        <p class="quiet">Start a sweep that includes obtuse shapes to see their ranges.</p>
      )}
      <h3>Can any start beat the paper's?</h3>
      <p class="quiet">The table is for the shapes swept. Only for R2/R3 is it proved that none can.</p>
      <table class="figures">
        <thead>
          <tr>
            <td />
            <th title="The most by which a start was seen to beat it">Found</th>
            <th title="The most that the enclosures leave room for">At most</th>
          </tr>
        </thead>
        <tbody>
          {TRIANGLE_RATIOS.map((ratio) => {
            const { start } = THEOREMS[ratio];
            return (
              <tr key={ratio} title={`By how much any start's ratio exceeds that of ${START_PHRASES[start]}`}>
                <th scope="row">
                  <QuantitySymbol of={ratio} />{" "}
                  <span class="quiet">{start === "incenter" ? "incenter" : "mid-altitude"}</span>
                </th>
                <td>
                  {gain
                    ? gain[ratio].found < Math.min(1e-10, tolerance)
                      ? "none"
                      : formatDifference(gain[ratio].found)
                    : "–"}
                </td>
                <td>{gain ? formatDifference(gain[ratio].possible) : "–"}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

function FamilyFindings({ summary: { extremes, wide }, options }: Sweep): JSX.Element {
  return (
    <Section title="Worst cases of the family">
      <p class="quiet">The paper leaves polygons open. These hold for the shapes swept, and are not proofs.</p>
      <table class="figures">
        <thead>
          <tr>
            <td />
            <th>Least</th>
            <th>Greatest</th>
          </tr>
        </thead>
        <tbody>
          {ratiosOf(options).map((ratio) => (
            <tr key={ratio}>
              <th scope="row">
                <QuantitySymbol of={ratio} />
              </th>
              {Object.entries(extremes?.[ratio] ?? {}).map(([end, found]) => (
                <td key={end} data-result={`${end} ${ratio}`} title={nameSwept(options, found)}>
                  {certain(found, options.tolerance)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Wide count={wide} />
    </Section>
  );
}

const Wide = ({ count }: { count: number }): JSX.Element | null =>
  count > 0 ? (
    <p class="quiet">{formatCount(count, "enclosure")} could not be made as narrow as the tolerance.</p>
  ) : null;

function TriangleFindings({ sweep }: { sweep: Sweep | null }): JSX.Element {
  const part = sweep && (sweep.done < sweep.shapes || sweep.options.window || sweep.options.kind !== "shapes");
  return (
    <>
      <Section title="Non-obtuse extremes">
        <AgainstThePaper extremes={sweep?.summary.nonObtuse ?? null} gap={sweep?.options.tolerance ?? 0} />
        {part && <p class="quiet">These are only some of the shapes, so they need not reach the paper's values.</p>}
        <Wide count={sweep?.summary.wide ?? 0} />
      </Section>
      {sweep && (
        <Section title="Beyond the paper">
          <Evidence {...sweep} />
        </Section>
      )}
    </>
  );
}

export function Findings(): JSX.Element {
  const sweep = chosenSweep.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that the keyboard could reach.
    <aside class="panel" aria-label="Findings" tabIndex={0}>
      {sweep && familyOf(sweep.options) ? <FamilyFindings {...sweep} /> : <TriangleFindings sweep={sweep} />}
    </aside>
  );
}
