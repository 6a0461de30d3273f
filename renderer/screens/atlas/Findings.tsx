import { Play } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { familyOf } from "../../../shared/documents/families.ts";
import { latticeOf } from "../../../shared/documents/lattice.ts";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { DEFAULT_SWEEP, type Extreme, type Sweep } from "../../../shared/documents/sweep.ts";
import { formatAngles, formatCount, formatDifference, formatShort } from "../../../shared/notation/format.ts";
import { OBTUSE_RANGES, START_PHRASES, THEOREMS } from "../../../shared/problem/paper.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { hasRoundTripFormulas, ROUND_TRIP_EXTREMES, ROUND_TRIP_FORMULAS } from "../../../shared/problem/round-trips.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { FORMULAS_IN_TEX } from "../../../shared/problem/worst-ratio.ts";
import { Button } from "../../controls/buttons.tsx";
import { loadMaths, Maths } from "../../controls/Maths.tsx";
import { Section } from "../../controls/Section.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { sweeps } from "../../state/jobs.ts";
import { checked } from "./checking.ts";
import { ExtremeLink, Ranges, RatioTable, TableOne, Wide } from "./tables.tsx";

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
        <Button icon={Play} onClick={() => sweeps.start(CHECKING_SWEEP)}>
          Sweep {formatCount(latticeOf(CHECKING_SWEEP).size, "shape")}
        </Button>
      </Section>
    </>
  );
}

const FamilyFindings = ({ summary: { extremes, wide }, options: { rules } }: Sweep): JSX.Element => (
  <Section title="Worst cases of the family">
    <p class="quiet">
      {rules ? `${rulesNote(rules)}.` : "The paper leaves polygons open."} These hold for the shapes swept, and are not
      proofs.
    </p>
    <Ranges extremes={extremes} />
    <Wide count={wide} />
  </Section>
);

const RoundTripFormulas = (): JSX.Element => (
  <Section title="Formulas, if not obtuse">
    {(["R1/R3", "R2/R3"] as const).map((ratio) => (
      <div key={ratio} class="formula">
        <p>
          max <QuantitySymbol of={ratio} />, at the incenter
        </p>
        <Maths tex={ROUND_TRIP_FORMULAS[ratio].tex} />
      </div>
    ))}
    <p class="quiet">These are F4 and F5 on the Paper screen. They are proved there, but not refereed.</p>
  </Section>
);

const isPartial = ({ done, shapes, options }: Sweep): boolean =>
  done < shapes || options.window !== null || options.kind !== "shapes";

function FindingsUnderRules(sweep: Sweep): JSX.Element {
  const { summary, options } = sweep;
  const hasFormulas = hasRoundTripFormulas(options.rules);
  return (
    <>
      <Section title="Table 1: non-obtuse triangles">
        <p>{rulesNote(options.rules)}.</p>
        <TableOne
          extremes={summary.nonObtuse}
          headings={hasFormulas ? ["Proved", "Near"] : ["Near"]}
          cellsOf={(ratio, end, found) => (
            <>
              {hasFormulas && <td>{ROUND_TRIP_EXTREMES[ratio][end] ?? "–"}</td>}
              <td class="quiet">{found ? formatAngles(found.angles.map(Math.round)) : "–"}</td>
            </>
          )}
        />
        <p class="quiet">
          {isPartial(sweep) ? "These are only some of the shapes." : "Shapes between those swept may go further."}
        </p>
        <Wide count={summary.wide} />
      </Section>
      {summary.obtuse && (
        <Section title="Obtuse triangles">
          <Ranges extremes={summary.obtuse} among="obtuse " />
        </Section>
      )}
      {hasFormulas && <RoundTripFormulas />}
    </>
  );
}

function TriangleFindings(sweep: Sweep): JSX.Element {
  const { options, summary } = sweep;
  return (
    <>
      <AgainstTheFormulas />
      <Section title="Non-obtuse extremes">
        <TableOne
          extremes={summary.nonObtuse}
          headings={["Paper", "Difference"]}
          cellsOf={(ratio, end, found) => {
            const { symbol, value, where } = THEOREMS[ratio][end];
            return (
              <>
                <td title={`The paper: ${where}`}>{symbol}</td>
                <td class="quiet">{found ? formatDifference(found.value - value, options.tolerance) : "–"}</td>
              </>
            );
          }}
        />
        {isPartial(sweep) && (
          <p class="quiet">These are only some of the shapes, so they need not reach the paper's values.</p>
        )}
        <Wide count={summary.wide} />
      </Section>
      <ObtuseRanges {...sweep} />
    </>
  );
}

export function Findings(): JSX.Element {
  useEffect(() => void loadMaths(), []);
  const sweep = sweeps.chosen.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that the keyboard could reach.
    <aside class="panel" aria-label="Findings" tabIndex={0}>
      {!sweep ? (
        <Formulas />
      ) : familyOf(sweep.options) ? (
        <FamilyFindings {...sweep} />
      ) : holds("closedForms", sweep.options.rules) ? (
        <TriangleFindings {...sweep} />
      ) : (
        <FindingsUnderRules {...sweep} />
      )}
    </aside>
  );
}
