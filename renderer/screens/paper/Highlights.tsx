// The Paper screen's front page: the paper's Table 1, and a few statements to begin with.

import type { JSX } from "preact";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { CITATION, THEOREMS } from "../../../shared/problem/paper.ts";
import { ratioNamed } from "../../../shared/problem/quantities.ts";
import { type Statement, standardTriangle } from "../../../shared/problem/statement.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { Failure } from "../../controls/Failure.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { Thumbnail } from "../../controls/Thumbnail.tsx";
import { TourButton } from "../../state/TourButton.tsx";
import { choose, outline, statementNumbered } from "./model.ts";

const THEOREM_NUMBERS = {
  "R1/R3": { min: "6.6", max: "6.1" },
  "R2/R3": { min: "6.13", max: "6.9" },
  "R1/R2": { min: "6.19", max: "6.16" },
};

const TableOne = (): JSX.Element => (
  <table class="table-one">
    <caption>
      The paper's Table 1: how many times longer the smaller fleet takes from the worst start, over all non-obtuse
      triangles
    </caption>
    <thead>
      <tr>
        <td />
        {TRIANGLE_RATIOS.map((ratio) => (
          <th key={ratio} scope="col">
            <QuantitySymbol of={ratio} />
            <small>
              {fleetTitle(ratioNamed(ratio).over)} against {ratioNamed(ratio).under}
            </small>
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {(["min", "max"] as const).map((end) => (
        <tr key={end}>
          <th scope="row">{end === "min" ? "Infimum" : "Supremum"}</th>
          {TRIANGLE_RATIOS.map((ratio) => (
            <td key={ratio}>
              <button
                type="button"
                title={`Theorem ${THEOREM_NUMBERS[ratio][end]}`}
                onClick={() => choose(statementNumbered(THEOREM_NUMBERS[ratio][end]))}
              >
                <b>{THEOREMS[ratio][end].symbol}</b>
                <small>{THEOREMS[ratio][end].where}</small>
              </button>
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

function Exhibit({ of }: { of: Statement }): JSX.Element {
  const shape = standardTriangle(of.apex);
  const { fleets = [], regions } = of.preview ?? {};
  return (
    <button type="button" onClick={() => choose(of)}>
      <span class="previews">
        {regions && <Thumbnail shape={shape} regions={regions} />}
        {fleets.map((routes) => (
          <Thumbnail key={routes.length} shape={shape} start={routes[0]?.[0]} routes={routes} />
        ))}
      </span>
      <span>
        <b>{of.title}</b>
        <small>
          {of.kind} {of.id}. {of.highlight}
        </small>
      </span>
    </button>
  );
}

const PARTS = [
  ["The six extremes", "6"],
  ["The regions", "4"],
  ["Beyond the paper: when the robots must return", "F"],
] as const;

export const Highlights = (): JSX.Element => (
  <div class="centre highlights">
    <h2>Makespan Trade-offs for Visiting Triangle Edges</h2>
    <p class="quiet">
      Every statement of the paper is here under its own number, with the idea of its proof, a figure to drag and the
      solver's check of it. {CITATION}.
    </p>
    <p>
      New to the problem? <TourButton />
    </p>
    <TableOne />
    <Failure of={outline} />
    {PARTS.map(([heading, section]) => (
      <section key={heading}>
        <h3>{heading}</h3>
        <div class="exhibits">
          {outline.lastGood.value
            ?.filter(({ id, highlight }) => highlight && id[0] === section)
            .map((one) => (
              <Exhibit key={one.id} of={one} />
            ))}
        </div>
      </section>
    ))}
  </div>
);
