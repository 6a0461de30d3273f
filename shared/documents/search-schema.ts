import { z } from "zod";
import { messageOf } from "../errors.ts";
import { isShape, MOST_EDGES } from "../geometry/convex.ts";
import { SPEED_RANGE } from "../problem/rules.ts";
import * as s from "./schema.ts";
import { emptyEntries, GOALS, MOST_EFFORT, requireSearch, type Search, type SearchOptions } from "./search.ts";
import { progressOf, runsFor, runsOf } from "./search-runs.ts";

export const searchOptionsSchema: z.ZodType<SearchOptions> = z
  .object({
    edges: z.number(),
    smallestAngle: z.number().nullable(),
    largestAngle: z.number().nullable(),
    ratio: s.ratio.nullable(),
    goal: z.enum(GOALS).nullable(),
    seed: z.number(),
    effort: z.number(),
    rules: s.rules,
  })
  .superRefine((options, context) => {
    try {
      requireSearch(options);
    } catch (error) {
      context.addIssue({ code: "custom", message: messageOf(error) });
    }
  })
  .check(s.rulesInNormalForm(({ edges }) => edges));

/** A fast robot can be so many times as quick as a slow one. */
const ratioValue = z
  .number()
  .min(1)
  .max((100 * SPEED_RANGE[1]) / SPEED_RANGE[0]);

const entry = z.object({
  ratio: s.ratio,
  goal: z.enum(GOALS),
  values: s.listOf(ratioValue, runsFor("max", { edges: MOST_EDGES, effort: MOST_EFFORT })),
  best: z
    .object({ shape: s.listOf(s.point, MOST_EDGES), start: s.point, lower: ratioValue, upper: ratioValue })
    .nullable(),
});

export type StoredSearch = Omit<Search, "id">;

/** Whether a search can be resumed: its entries must be those of its options, and hold the first runs of its order. */
function isConsistent({ options, entries }: StoredSearch): boolean {
  const made = runsOf(options).slice(0, progressOf({ options, entries }).done);
  const wanted = emptyEntries(options);
  return (
    entries.length === wanted.length &&
    entries.every(
      ({ ratio, goal, values, best }, i) =>
        ratio === wanted[i]?.ratio &&
        goal === wanted[i].goal &&
        values.length === made.filter((run) => run.entry === i).length &&
        (best ? values.length > 0 && best.shape.length === options.edges && isShape(best.shape) : values.length === 0),
    )
  );
}

export const searchSchema: z.ZodType<StoredSearch> = z
  .object({ name: s.name, createdAt: s.timestamp, options: searchOptionsSchema, entries: s.listOf(entry, 100) })
  .refine(isConsistent, { error: "its entries are not those of a search with its options", when: s.onlyIfValid });
