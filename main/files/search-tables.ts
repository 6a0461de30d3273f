// A search's results as CSV, which imports again as sessions, and as a LaTeX table.
import { describeClass, GOALS, type Search } from "../../shared/documents/search.ts";
import {
  describeUnfinished,
  findingOf,
  formatBound,
  spellGuess,
  WHAT_IS_KNOWN,
} from "../../shared/documents/search-findings.ts";
import { csvLines } from "./csv.ts";
import { texText } from "./tex-text.ts";

type Results = Pick<Search, "name" | "options" | "entries">;

export function searchCsv({ options, entries }: Results): string {
  const rows = entries.flatMap((entry) => {
    const found = findingOf(entry, options);
    if (!found) return [];
    const { shape, start, lower, upper, closedForm, runs, agreed, against } = found;
    const vertices = shape.map((vertex) => `(${vertex.join(", ")})`).join(" ");
    return [
      [
        `${entry.goal} ${entry.ratio}`,
        vertices,
        ...start,
        entry.ratio,
        entry.goal,
        lower,
        upper,
        closedForm ?? "",
        runs,
        agreed,
        against.join(", "),
      ],
    ];
  });
  return csvLines([
    ["name", "vertices", "px", "py", "ratio", "goal", "lower", "upper", "closed_form", "runs", "agreed", "against"],
    ...rows,
  ]);
}

/** A `table` environment that needs no package. It has a row for each ratio, since an octagon has 28. */
export function searchTex({ name, options, entries }: Results): string {
  const goals = GOALS.filter((goal) => entries.some((entry) => entry.goal === goal));
  function cells(ratio: string, goal: string): string {
    const entry = entries.find((one) => one.ratio === ratio && one.goal === goal);
    const found = entry && findingOf(entry, options);
    if (!found) return "-- & --";
    return `$${formatBound(entry.goal, found)}${found.approached ? "^\\dagger" : ""}${spellGuess(found)?.tex ?? ""}$ & ${found.agreed}/${found.runs}`;
  }
  const rows = [...new Set(entries.map(({ ratio }) => ratio))].map(
    (ratio) => `${[`$${ratio.replaceAll("R", "R_")}$`, ...goals.map((goal) => cells(ratio, goal))].join(" & ")} \\\\`,
  );
  const headings = goals.map((goal) => ` & ${goal === "max" ? "Greatest" : "Least"} found & Runs agreeing`).join("");
  const title = name === describeClass(options) ? name : `${name} (${describeClass(options)})`;
  return [
    "\\begin{table}",
    "\\centering",
    `\\begin{tabular}{l${"lr".repeat(goals.length)}}`,
    "\\hline",
    `Ratio${headings} \\\\`,
    "\\hline",
    ...rows,
    "\\hline",
    "\\end{tabular}",
    `\\caption[The worst start's ratio]{${texText(title)}: the worst start's ratio, by search from seed ${options.seed}. ${[describeUnfinished({ options, entries }), WHAT_IS_KNOWN].filter(Boolean).join(" ")} A $\\dagger$ marks a nearly degenerate shape, whose value may only be approached, and $\\to$ a constant that lies just beyond the value found.}`,
    "\\end{table}",
    "",
  ].join("\n");
}
