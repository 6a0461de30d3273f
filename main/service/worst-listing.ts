// The worst starts of many shapes, as the rows of a listing.

import { RULE_COLUMNS, ruleCells } from "../../shared/documents/rules-text.ts";
import type { Details } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { nounFor } from "../../shared/geometry/polygon.ts";
import { formatCertain, formatPointIn, formatShape, shorten } from "../../shared/notation/format.ts";
import type { Case } from "../../shared/problem/case.ts";
import { type Ratio, ratiosFor } from "../../shared/problem/quantities.ts";
import { recordOf } from "../../shared/problem/results.ts";
import { type Problem, rulesInWords, whyNoWorstStart } from "../../shared/problem/rules.ts";
import { columns } from "../files/tables/aligned.ts";
import { csvLines, WORST_HEADER } from "../files/tables/csv.ts";
import { Prepared } from "../solver/routes/prepared.ts";
import { worstStartsIn } from "../solver/worst/worst-start.ts";

export interface WorstListing {
  tolerance: number;
  /** Null lists every ratio that a shape has. */
  ratio: Ratio | null;
}

const TEXT = { header: ["name", "shape", "ratio", "worst", "start"], widths: [28, 24, 5, 11] };

const widthsOf = (withRules: boolean): number[] => (withRules ? [...TEXT.widths, 28] : TEXT.widths);

export const worstHead = (format: "csv" | "text", withRules: boolean): string =>
  format === "csv"
    ? csvLines([[...WORST_HEADER, ...(withRules ? RULE_COLUMNS : [])]])
    : columns([[...TEXT.header, ...(withRules ? ["rules"] : [])]], widthsOf(withRules));

export function ratiosListed({ shape, rules }: Problem, { ratio }: WorstListing): readonly Ratio[] {
  const refusal = rules && whyNoWorstStart({ shape, rules });
  if (refusal) throw new InputError(refusal);
  const all = ratiosFor(shape.length);
  if (ratio && !all.includes(ratio)) throw new InputError(`A ${nounFor(shape.length)} has no ${ratio}.`);
  return ratio ? [ratio] : all;
}

/** A table has a row for each ratio of each shape. For JSON, each shape comes after a comma and a line break. */
export function worstListingOf(
  cases: readonly (Case & Partial<Details>)[],
  format: "csv" | "json" | "text",
  listing: WorstListing,
  withRules: boolean,
): string {
  const found = cases.map(({ name = "", notes = "", shape, rules }) => {
    const search = worstStartsIn(new Prepared(shape, rules), { tolerance: listing.tolerance });
    return { name, notes, shape, rules, worst: recordOf(ratiosListed({ shape, rules }, listing), search) };
  });
  if (format === "json")
    return found
      .map(({ name, notes, rules, worst }) => `,\n${JSON.stringify({ name, notes, rules, ...worst })}`)
      .join("");
  const rows = found.flatMap(({ worst, ...one }) =>
    Object.entries(worst).map(([ratio, at]) => ({ ...one, ratio, ...at })),
  );
  if (format === "csv")
    return csvLines(
      rows.map(({ name, shape, ratio, lower, upper, start, limit, notes, rules }) => [
        name,
        shape.map(([x, y]) => `(${x}, ${y})`).join(", "),
        ratio,
        lower,
        upper,
        ...start,
        limit ?? "",
        notes,
        ...(withRules ? ruleCells(rules) : []),
      ]),
    );
  return columns(
    rows.map(({ name, shape, ratio, start, rules, ...enclosure }) => [
      shorten(name, TEXT.widths[0] ?? 0),
      formatShape(shape),
      ratio,
      formatCertain(enclosure),
      formatPointIn(shape, start),
      ...(withRules ? [rulesInWords(rules)] : []),
    ]),
    widthsOf(withRules),
  );
}
