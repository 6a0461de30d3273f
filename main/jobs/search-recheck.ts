// A search from a file is not taken on trust: each of its witnesses is solved again.

import type { Entry } from "../../shared/documents/search.ts";
import { boundOf, gainOf, SAME_VALUE } from "../../shared/documents/search-findings.ts";
import type { StoredSearch } from "../../shared/documents/search-schema.ts";
import { quote } from "../../shared/errors.ts";
import { distance } from "../../shared/geometry/point.ts";
import { longestSide } from "../../shared/geometry/polygon.ts";
import { COST_ROUNDING } from "../../shared/geometry/tolerances.ts";
import type { Rules } from "../../shared/problem/rules.ts";
import { worstStart } from "../solver/worst/worst-start.ts";

function recheckEntry(entry: Entry, rules: Rules | undefined): { entry: Entry; wasFalse: boolean } {
  const { ratio, goal, best: claimed, values } = entry;
  if (!claimed) return { entry, wasFalse: false };
  const { start, lower, upper } = worstStart(claimed.shape, ratio, { rules });
  const gap = Math.max(Math.abs(lower - claimed.lower), Math.abs(upper - claimed.upper));
  // Another machine's last digits may differ, and a true file should import unchanged.
  const isSame = gap <= COST_ROUNDING && distance(start, claimed.start) <= COST_ROUNDING * longestSide(claimed.shape);
  const best = isSame ? claimed : { shape: claimed.shape, start, lower, upper };
  // The other runs' shapes are not stored, so nothing bears out a value beyond the witness's.
  const bound = boundOf(goal, best);
  const isUnfounded = (value: number): boolean => gainOf(goal, value, bound) > 2 * SAME_VALUE;
  return {
    entry: { ...entry, best, values: values.map((value) => (isUnfounded(value) ? bound : value)) },
    wasFalse: gap > 2 * SAME_VALUE || values.some(isUnfounded),
  };
}

/** The search with the solver's own values, and a note for the user if the file's were false. */
export function recheckSearch(given: StoredSearch): { search: StoredSearch; notes: string[] } {
  const checked = given.entries.map((entry) => recheckEntry(entry, given.options.rules));
  const wrong = checked.filter(({ wasFalse }) => wasFalse).map(({ entry }) => `${entry.goal} ${entry.ratio}`);
  const note = `In the search ${quote(given.name)}, the file's values for ${wrong.join(", ")} are not those of its shapes. They have been solved again and corrected.`;
  return { search: { ...given, entries: checked.map(({ entry }) => entry) }, notes: wrong.length > 0 ? [note] : [] };
}
