import { Play } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { familyOf } from "../../../shared/documents/families.ts";
import { latticeOf } from "../../../shared/documents/lattice.ts";
import { withWhichRules } from "../../../shared/documents/rules-text.ts";
import {
  DEFAULT_SWEEP,
  type Extreme,
  type Extremes,
  nameSwept,
  ratiosOf,
  type Sweep,
} from "../../../shared/documents/sweep.ts";
import {
  formatAngles,
  formatCertain,
  formatCount,
  formatDifference,
  formatShort,
} from "../../../shared/notation/format.ts";
import { OBTUSE_RANGES, START_PHRASES, THEOREMS } from "../../../shared/problem/paper.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { FORMULAS_IN_TEX } from "../../../shared/problem/worst-ratio.ts";
import { Button } from "../../controls/buttons.tsx";
import { loadMaths, Maths } from "../../controls/Maths.tsx";
import { Section } from "../../controls/Section.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { sweeps } from "../../state/jobs.ts";
import { exploreExtreme, shownOptions } from "./chart.ts";
import { checked } from "./checking.ts";

const certain = ({ value }: Extreme, gap: number): string => formatCertain({ lower: value, upper: value + gap });

/** A measured extreme, which opens its shape in Explore. */
function ExtremeLink({ found, ratio, text }: { found: Extreme; ratio: Ratio; text: string }): JSX.Element {
  const name = nameSwept(shownOptions.value, found);
  return (
    <button
      type="button"
      class="link"
      title={`${name}. Click to open it in Explore.`}
      onClick={() => exploreExtreme(found, ratio)}
    >
      {text}
    </button>
  );
}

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
                <td data-result={`${end} ${ratio}`}>
                  {found ? <ExtremeLink found={found} ratio={ratio} text={certain(found, gap)} /> : "–"}
                </td>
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

interface RatioTableProps<R> {
  /** Each with its tooltip, if it has one. */
  headings: [text: string, hint?: string][];
  ratios: readonly R[];
  cellsOf(ratio: R): ComponentChildren;
}

const RatioTable = <R extends Ratio>({ headings, ratios, cellsOf }: RatioTableProps<R>): JSX.Element => (
  <table class="figures">
    <thead>
      <tr>
        <td />
        {headings.map(([text, hint]) => (
          <th key={text} title={hint}>
            {text}
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {ratios.map((ratio) => (
        <tr key={ratio}>
          <th scope="row">
            <QuantitySymbol of={ratio} />
          </th>
          {cellsOf(ratio)}
        </tr>
      ))}
    </tbody>
  </table>
);

function ObtuseRanges({ summary: { obtuse } }: Sweep): JSX.Element {
  const link = (ratio: Ratio, found: Extreme): JSX.Element => (
    <ExtremeLink found={found} ratio={ratio} text={formatShort(found.value, 4)} />
  );
  return (
    <Section title="Obtuse triangles">
      {obtuse ? (
        <RatioTable
          headings={[["Measured"], ["Proved", "Propositions B2 to B5, on the Paper screen"]]}
          ratios={TRIANGLE_RATIOS}
          cellsOf={(ratio) => (
            <>
              <td>
                {link(ratio, obtuse[ratio].min)} to {link(ratio, obtuse[ratio].max)}
              </td>
              <td>{OBTUSE_RANGES[ratio]}</td>
            </>
          )}
        />
      ) : (
        <p class="quiet">Start a sweep that includes obtuse shapes to see their ranges.</p>
      )}
    </Section>
  );
}

function AgainstTheFormulas(): JSX.Element {
  const check = checked.value;
  const cell = (difference = 0): string => (check?.shapes ? difference.toExponential(1).replace("-", "−") : "–");
  return (
    <Section title="Against the formulas">
      <p class="quiet">
        The sweep does not use them. Its greatest difference from them, over {formatCount(check?.shapes ?? 0, "shape")}:
      </p>
      <RatioTable
        headings={[
          ["Found", "At the worst start that the search found"],
          ["At most", "The most that the enclosures leave room for"],
        ]}
        ratios={TRIANGLE_RATIOS}
        cellsOf={(ratio) => (
          <>
            <td data-result={`difference ${ratio}`}>{cell(check?.differences[ratio].found)}</td>
            <td>{cell(check?.differences[ratio].possible)}</td>
          </>
        )}
      />
    </Section>
  );
}

const CHECKING_SWEEP = { ...DEFAULT_SWEEP, obtuse: true };

function Formulas(): JSX.Element {
  useEffect(() => void loadMaths(), []);
  return (
    <>
      <Section title="Every triangle's worst case">
        <p class="quiet">Each point of the map is a shape, with angles A ≥ B ≥ C.</p>
        {TRIANGLE_RATIOS.map((ratio) => {
          const { min, max, start } = THEOREMS[ratio];
          return (
            <div key={ratio} class="formula">
              <p>
                max <QuantitySymbol of={ratio} />, at {START_PHRASES[start]}
              </p>
              <Maths tex={FORMULAS_IN_TEX[ratio]} />
              <small>
                Non-obtuse: {min.symbol} to {max.symbol}. Obtuse: {OBTUSE_RANGES[ratio]}.
              </small>
            </div>
          );
        })}
        <p class="quiet">These are B2, B4, E1 and E2 on the Paper screen. They are proved there, but not refereed.</p>
      </Section>
      <Section title="Check the map">
        <p class="quiet">A sweep searches every start of each shape, without the formulas.</p>
        <Button icon={Play} primary onClick={() => sweeps.start(CHECKING_SWEEP)}>
          Sweep {formatCount(latticeOf(CHECKING_SWEEP).size, "shape")}
        </Button>
      </Section>
    </>
  );
}

function FamilyFindings({ summary: { extremes, wide }, options }: Sweep): JSX.Element {
  return (
    <Section title={options.rules ? `Worst cases${withWhichRules(options.rules)}` : "Worst cases of the family"}>
      {" "}
      <p class="quiet">
        The paper leaves {options.rules ? "other rules" : "polygons"} open. These hold for the shapes swept, and are not
        proofs.
      </p>
      <RatioTable
        headings={[["Least"], ["Greatest"]]}
        ratios={ratiosOf(options)}
        cellsOf={(ratio) =>
          Object.entries(extremes?.[ratio] ?? {}).map(([end, found]) => (
            <td key={end} data-result={`${end} ${ratio}`}>
              <ExtremeLink found={found} ratio={ratio} text={certain(found, options.tolerance)} />
            </td>
          ))
        }
      />
      <Wide count={wide} />
    </Section>
  );
}

const Wide = ({ count }: { count: number }): JSX.Element | null =>
  count > 0 ? (
    <p class="quiet">{formatCount(count, "enclosure")} could not be made as narrow as the tolerance.</p>
  ) : null;

function TriangleFindings(sweep: Sweep): JSX.Element {
  const { done, shapes, options, summary } = sweep;
  const part = done < shapes || options.window || options.kind !== "shapes";
  return (
    <>
      <AgainstTheFormulas />
      <Section title="Non-obtuse extremes">
        <AgainstThePaper extremes={summary.nonObtuse} gap={options.tolerance} />
        {part && <p class="quiet">These are only some of the shapes, so they need not reach the paper's values.</p>}
        <Wide count={summary.wide} />
      </Section>
      <ObtuseRanges {...sweep} />
    </>
  );
}

export function Findings(): JSX.Element {
  const sweep = sweeps.chosen.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that the keyboard could reach.
    <aside class="panel" aria-label="Findings" tabIndex={0}>
      {!sweep ? (
        <Formulas />
      ) : familyOf(sweep.options) || !holds("closedForms", sweep.options.rules) ? (
        <FamilyFindings {...sweep} />
      ) : (
        <TriangleFindings {...sweep} />
      )}
    </aside>
  );
}
