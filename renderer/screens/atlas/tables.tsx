// The tables of a sweep's findings.
import type { ComponentChildren, JSX } from "preact";
import { type Extreme, type Extremes, nameSwept, ratiosOf } from "../../../shared/documents/sweep.ts";
import { formatCertain, formatCount } from "../../../shared/notation/format.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { TRIANGLE_RATIOS, type TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { exploreExtreme, shownOptions } from "./chart.ts";

/** A measured extreme, which opens its shape in Explore. Unless it is given a text, it shows the digits that are certain. */
export function ExtremeLink({ found, ratio, text }: { found: Extreme; ratio: Ratio; text?: string }): JSX.Element {
  const options = shownOptions.value;
  return (
    <button
      type="button"
      class="link"
      title={`${nameSwept(options, found)}. Click to open it in Explore.`}
      onClick={() => exploreExtreme(found, ratio)}
    >
      {text ?? formatCertain({ lower: found.value, upper: found.value + options.tolerance })}
    </button>
  );
}

export const Wide = ({ count }: { count: number }): JSX.Element | null =>
  count > 0 ? (
    <p class="quiet">{formatCount(count, "enclosure")} could not be made as narrow as the tolerance.</p>
  ) : null;

interface TableOneProps {
  extremes: Extremes | null;
  /** Of the columns that follow the measured value. */
  headings: string[];
  cellsOf(ratio: TriangleRatio, end: "min" | "max", found: Extreme | undefined): ComponentChildren;
}

/** The least and the greatest worst case of each of a triangle's ratios, as in the paper's Table 1. */
export const TableOne = ({ extremes, headings, cellsOf }: TableOneProps): JSX.Element => (
  <table class="figures">
    <thead>
      <tr>
        <td />
        {["Measured", ...headings].map((text) => (
          <th key={text}>{text}</th>
        ))}
      </tr>
    </thead>
    {TRIANGLE_RATIOS.map((ratio) => (
      <tbody key={ratio}>
        <tr>
          <th colSpan={2 + headings.length} scope="rowgroup">
            <QuantitySymbol of={ratio} />
          </th>
        </tr>
        {(["min", "max"] as const).map((end) => {
          const found = extremes?.[ratio][end];
          return (
            <tr key={end}>
              <th scope="row">{end}</th>
              <td data-result={`${end} ${ratio}`}>{found ? <ExtremeLink found={found} ratio={ratio} /> : "–"}</td>
              {cellsOf(ratio, end, found)}
            </tr>
          );
        })}
      </tbody>
    ))}
  </table>
);

interface RatioTableProps<R> {
  /** Each with its tooltip, if it has one. */
  headings: [text: string, hint?: string][];
  ratios: readonly R[];
  cellsOf(ratio: R): ComponentChildren;
}

export const RatioTable = <R extends Ratio>({ headings, ratios, cellsOf }: RatioTableProps<R>): JSX.Element => (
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

/** Each ratio's least and greatest value, side by side. `among` tells its results from those of another table. */
export const Ranges = ({ extremes, among = "" }: { extremes: Extremes | null; among?: string }): JSX.Element => (
  <RatioTable
    headings={[["Least"], ["Greatest"]]}
    ratios={ratiosOf(shownOptions.value)}
    cellsOf={(ratio) =>
      Object.entries(extremes?.[ratio] ?? {}).map(([end, found]) => (
        <td key={end} data-result={`${among}${end} ${ratio}`}>
          <ExtremeLink found={found} ratio={ratio} />
        </td>
      ))
    }
  />
);
