// A sweep's extremes as a LaTeX table.

import { familyOf } from "../../../shared/documents/families.ts";
import { nameWithRules } from "../../../shared/documents/job.ts";
import { sweepCommand } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { type Extremes, nameSwept, ratiosOf, type Sweep } from "../../../shared/documents/sweep.ts";
import { formatCertain, formatCount } from "../../../shared/notation/format.ts";
import { cell, quantityCell, type Row, writeTable } from "./table.ts";
import { texText } from "./text.ts";

export function sweepTex({ name, options, summary, done, shapes }: Sweep, { lineWidth = COLUMN_WIDTH } = {}): string {
  const plain = (text: string) => cell(texText(text), text);
  const rowsOf = (extremes: Extremes | null, among: string): Row[] =>
    ratiosOf(options).flatMap((ratio) =>
      Object.entries(extremes?.[ratio] ?? {}).map(([end, found]) => {
        const { tex, text } = quantityCell(ratio);
        const value = formatCertain({ lower: found.value, upper: found.value + options.tolerance });
        return {
          cells: [
            cell(`${end} ${tex}${among}`, `${end} ${text}${among}`),
            plain(value),
            plain(nameSwept(options, found)),
          ],
        };
      }),
    );
  const notes = [
    done < shapes && `The sweep is unfinished: ${done} of its ${shapes} shapes have been computed.`,
    `The least and the greatest, over ${formatCount(done, "shape")}, of the worst start's ratio.`,
    `Each is enclosed to within ${options.tolerance.toExponential().replace(/e(.*)/, "$\\cdot10^{$1}$$")}, and only certain digits are shown.`,
    summary.wide > 0 && `${formatCount(summary.wide, "enclosure")} could not be made that narrow.`,
    "Shapes between those swept may go further.",
  ];
  return writeTable(
    {
      caption: `${texText(nameWithRules({ name, options }))}: the worst start's ratio`,
      notes: notes.filter(Boolean).join(" "),
      columns: ["Ratio", "Value", familyOf(options) ? "Shape" : "Angles"].map((heading) => ({
        heading: cell(heading),
        align: "l",
      })),
      rows: familyOf(options)
        ? rowsOf(summary.extremes, "")
        : [...rowsOf(summary.nonObtuse, ""), ...rowsOf(summary.obtuse, ", obtuse")],
      provenance: [
        `To make it again: ${sweepCommand(options)}`,
        `and then: trivisit sweeps export ID table.tex --line-width ${lineWidth}`,
      ],
    },
    lineWidth,
  );
}
