import { z } from "zod";
import { MOST_EDGES } from "../geometry/convex.ts";
import { type Comparison, type ComparisonContent, edgesIn, PANES, SCALES, type Scale, viewOf } from "./comparison.ts";
import { fitHeat } from "./heat.ts";
import * as s from "./schema.ts";
import { LIMITS } from "./session.ts";
import { sessionContentSchema } from "./session-schema.ts";

const view = z
  .object({
    fleets: s.listOf(s.fleetSize, MOST_EDGES).refine((sizes) => sizes.length > 0, "at least one fleet is needed"),
    overlay: z.union([z.enum(["start", "centroid"]), z.int().min(0)]).nullable(),
    columns: s.caseQuantities,
    part: s.bounds.nullable(),
    panes: z.enum(PANES),
    speed: s.speed,
    loop: z.boolean(),
  })
  .partial();

const comparisonFields = {
  name: s.name,
  cases: s.listOf(sessionContentSchema, LIMITS.compared),
  baseline: z.int().min(0),
  scale: z.enum(Object.keys(SCALES) as Scale[]),
  robots: s.fleetSize,
  layers: s.layers,
  heat: s.heat.nullable(),
  notes: s.notes.optional(),
  view: view.optional(),
};

function suitsItsCases(content: ComparisonContent): boolean {
  const { cases, baseline, robots, heat } = content;
  const { fewest, most } = edgesIn(cases);
  const { fleets, overlay } = viewOf(content);
  return (
    baseline < Math.max(1, cases.length) &&
    Math.max(robots, ...fleets) <= most &&
    (typeof overlay !== "number" || overlay < fewest) &&
    fitHeat(heat, fewest) === heat
  );
}

const UNSUITED = {
  error: "a comparison needs its baseline among its cases, and fleets, an edge and a heat map that they have",
  when: s.onlyIfValid,
};
const hasCases = ({ cases }: ComparisonContent): boolean => cases.length > 0;
const EMPTY = "a comparison needs at least one case";

/** A comparison that is being worked on may have lost all its cases, and still have notes. */
export const comparisonDraftSchema: z.ZodType<ComparisonContent> = z
  .object(comparisonFields)
  .refine(suitsItsCases, UNSUITED);
export const comparisonContentSchema = comparisonDraftSchema.refine(hasCases, EMPTY);
export const comparisonSchema: z.ZodType<Comparison> = z
  .object({ ...s.stamp, ...comparisonFields })
  .refine(suitsItsCases, UNSUITED)
  .refine(hasCases, EMPTY);
