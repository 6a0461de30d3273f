// What a search's certificates prove, as a LaTeX table.
import { searchCommand } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { describeClass, type Entry, GOALS, type Goal, type Search } from "../../../shared/documents/search.ts";
import { type Proof, provedText } from "../../../shared/problem/proof.ts";
import { type Cell, cell, quantityCell, writeTable } from "./table.ts";
import { texText } from "./text.ts";

const HEADINGS = { max: "Supremum at least", min: "Infimum at most" };

export function proofsTex(
  { options }: Pick<Search, "options">,
  proved: readonly { entry: Entry; proof: Proof }[],
  lineWidth = COLUMN_WIDTH,
): string {
  function boundOf(ratio: string, goal: Goal): Cell {
    const { proof } = proved.find(({ entry }) => entry.ratio === ratio && entry.goal === goal) ?? {};
    const bound = proof && provedText(proof, goal);
    return bound ? cell(`$${bound}$`, bound) : cell("--");
  }
  const goals = GOALS.filter((goal) => proved.some(({ entry }) => entry.goal === goal));
  const hasBounds = options.smallestAngle !== null || options.largestAngle !== null;
  const notes = [
    "Each bound is proved by a certificate for one shape. That no better shape exists is not proved.",
    hasBounds && "That the shape's angles lie within the bounds is computed, and is no part of its certificate.",
  ];
  return writeTable(
    {
      caption: `${texText(describeClass(options))}: proved bounds on the worst start's ratio`,
      notes: notes.filter(Boolean).join(" "),
      columns: [
        { heading: cell("Ratio"), align: "l" },
        ...goals.map((goal) => ({ heading: cell(HEADINGS[goal]), align: "l" as const })),
      ],
      rows: [...new Set(proved.map(({ entry }) => entry.ratio))].map((ratio) => ({
        cells: [quantityCell(ratio), ...goals.map((goal) => boundOf(ratio, goal))],
      })),
      provenance: [
        `To make it again: ${searchCommand(options)}`,
        `and then: trivisit searches export ID proofs.zip --line-width ${lineWidth}`,
      ],
    },
    lineWidth,
  );
}
