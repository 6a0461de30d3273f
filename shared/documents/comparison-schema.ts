import { z } from "zod";
import { quantitiesFor } from "../problem/quantities.ts";
import { type Comparison, type ComparisonContent, edgesIn, SCALES, type Scale } from "./comparison.ts";
import {
  fleetSize,
  layers,
  listOf,
  name,
  onlyIfValid,
  quantity,
  solvable,
  stamp,
  startFields,
  withShape,
} from "./schema.ts";
import { LIMITS } from "./session.ts";

const comparisonFields = {
  name,
  cases: listOf(withShape({ ...startFields, name }).superRefine(solvable), LIMITS.compared),
  baseline: z.int().min(0),
  scale: z.enum(Object.keys(SCALES) as Scale[]),
  robots: fleetSize,
  layers,
  heat: quantity.nullable(),
};
const comparable = ({ cases, baseline, robots, heat }: ComparisonContent): boolean =>
  cases.length >= 2 &&
  baseline < cases.length &&
  robots <= edgesIn(cases).most &&
  (!heat || quantitiesFor(edgesIn(cases).fewest).includes(heat));
const NOT_COMPARABLE = {
  error:
    "a comparison needs at least two cases, with its baseline among them, and a fleet and a heat map that they have",
  when: onlyIfValid,
};

export const comparisonContentSchema: z.ZodType<ComparisonContent> = z
  .object(comparisonFields)
  .refine(comparable, NOT_COMPARABLE);
export const comparisonSchema: z.ZodType<Comparison> = z
  .object({ ...stamp, ...comparisonFields })
  .refine(comparable, NOT_COMPARABLE);
