// A search's results as a LaTeX table.

import { nameWithRules } from "../../../shared/documents/job.ts";
import { searchCommand } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { withWhichRules } from "../../../shared/documents/rules-text.ts";
import { describeClass, type Entry, GOALS, type Search, type Witness } from "../../../shared/documents/search.ts";
import {
  describeUnfinished,
  findingOf,
  formatBound,
  spellGuess,
  WHAT_IS_KNOWN,
} from "../../../shared/documents/search-findings.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { type Cell, type Column, cell, quantityCell, type Row, writeTable } from "./table.ts";
import { texText } from "./text.ts";

type Results = Pick<Search, "name" | "options" | "entries">;

/** A witness's shape and start with every digit, so that solving the shape again gives the table's value. */
function witnessTex({ shape, start }: Witness): string {
  const number = (value: number): string => `$${String(value).replace(/e([+-]?\d+)/, "\\cdot10^{$1}")}$`;
  const point = ([x, y]: Point): string => `(${number(x)}, ${number(y)})`;
  return `Vertices ${shape.map(point).join(", ")}; start ${point(start)}.`;
}

/**
 * A search's table, with a row for each ratio; or with `witnesses`, a row for each entry, with its shape and start
 * beneath.
 */
export function searchTex(
  { name, options, entries }: Results,
  { lineWidth = COLUMN_WIDTH, witnesses = false } = {},
): string {
  function cells(entry: Entry | undefined): Cell[] {
    const found = entry && findingOf(entry, options);
    if (!found) return [cell("--"), cell("--")];
    const [bound, guess] = [formatBound(entry.goal, found), spellGuess(found)];
    const tex = `$${bound}${found.approached ? "^\\dagger" : ""}${guess?.tex ?? ""}$`;
    return [
      cell(tex, `${bound} ${guess?.text.replace("approaches", "→") ?? ""}`),
      cell(`${found.agreed}/${found.runs}`),
    ];
  }
  const word = (goal: string): string => (goal === "max" ? "Greatest" : "Least");
  const pair = (heading: string): Column[] => [
    { heading: cell(heading), align: "l" },
    { heading: cell("Runs"), align: "r", joined: true },
  ];
  const goals = GOALS.filter((goal) => entries.some((entry) => entry.goal === goal));
  const byEntry = (entry: Entry): Row => ({
    cells: [cell(`${word(entry.goal)} ${quantityCell(entry.ratio).tex}`, `Greatest ${entry.ratio}`), ...cells(entry)],
    details: entry.best ? witnessTex(entry.best) : undefined,
  });
  const byRatio = (ratio: string): Row => ({
    cells: [
      quantityCell(ratio),
      ...goals.flatMap((goal) => cells(entries.find((one) => one.ratio === ratio && one.goal === goal))),
    ],
  });
  const described = describeClass(options);
  const title = nameWithRules({
    name: name === described + withWhichRules(options.rules) ? name : `${name} (${described})`,
    options,
  });
  const notes = [
    describeUnfinished({ options, entries }),
    `Found by search from seed ${options.seed}; \`\`Runs'' counts those that agree.`,
    WHAT_IS_KNOWN,
    "A $\\dagger$ marks a nearly degenerate shape, whose value may only be approached. A constant after $\\approx$ only fits the digits, and one after $\\to$ lies just beyond them.",
  ];
  const flags = `--line-width ${lineWidth}${witnesses ? " --witnesses" : ""}`;
  return writeTable(
    {
      caption: `${texText(title)}: the worst start's ratio`,
      notes: notes.filter(Boolean).join(" "),
      columns: [
        { heading: cell("Ratio"), align: "l" },
        ...(witnesses ? pair("Value found") : goals.flatMap((goal) => pair(`${word(goal)} found`))),
      ],
      rows: witnesses ? entries.map(byEntry) : [...new Set(entries.map(({ ratio }) => ratio))].map(byRatio),
      provenance: [
        `To make it again: ${searchCommand(options)}`,
        `and then: trivisit searches export ID table.tex ${flags}`,
      ],
    },
    lineWidth,
  );
}
