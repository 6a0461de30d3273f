// A search's results as CSV, which imports again as sessions.

import { withRuleColumns } from "../../../shared/documents/rules-text.ts";
import type { Search } from "../../../shared/documents/search.ts";
import { findingOf } from "../../../shared/documents/search-findings.ts";
import { csvLines } from "./csv.ts";

export function searchCsv({ options, entries }: Pick<Search, "options" | "entries">): string {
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
  return csvLines(
    withRuleColumns(
      [
        ["name", "vertices", "px", "py", "ratio", "goal", "lower", "upper", "closed_form", "runs", "agreed", "against"],
        ...rows,
      ],
      options.rules,
    ),
  );
}
