import { z } from "zod";
import { MOST_CUTS_DRAWN } from "../problem/proof.ts";
import { comparisonContentSchema } from "./comparison-schema.ts";
import { plotSchema } from "./plot-schema.ts";
import { LINE_WIDTHS, LONGEST_CAPTION, PART_NAMES, type Recipe } from "./recipe.ts";
import * as s from "./schema.ts";
import { soundView, viewSchema } from "./session-schema.ts";
import { sweepOptionsSchema } from "./sweep-schema.ts";

const side = z.int().min(100).max(8000);
export const lineWidthSchema = z.number().min(LINE_WIDTHS.least).max(LINE_WIDTHS.most);

const sheet = z.object({
  width: side,
  height: side,
  fixed: z.object({ width: z.boolean(), height: z.boolean() }),
  lineWidth: lineWidthSchema.nullable(),
  ground: z.enum(["print", "light", "dark"]),
  caption: z.string().max(LONGEST_CAPTION).optional(),
  hidden: s.listOf(z.enum(PART_NAMES), PART_NAMES.length),
  added: s.layers,
});

const cuts = s.listOf(z.tuple([s.point, s.point]).readonly(), MOST_CUTS_DRAWN);

const view = viewSchema.extend({ bare: z.literal(true).optional() });

const SUBJECTS = {
  case: s.withShape({ kind: z.literal("case"), ...s.startFields, view, cuts: cuts.optional() }).superRefine(soundView),
  statement: z.object({
    kind: z.literal("statement"),
    id: s.id,
    apex: z.tuple([z.number(), z.number().positive()]).readonly(),
    start: s.point,
    frame: s.bounds.nullable(),
  }),
  comparison: z.object({ kind: z.literal("comparison"), content: comparisonContentSchema, part: s.bounds.nullable() }),
  plot: z.object({ kind: z.literal("plot"), plot: plotSchema }),
  chart: z.object({
    kind: z.literal("chart"),
    ratio: s.ratio,
    frame: s.bounds.nullable(),
    sweep: z.object({ options: sweepOptionsSchema, done: z.int().min(0) }).nullable(),
  }),
};

export const recipeSchema: z.ZodType<Recipe> = z.object({
  subject: z.union(Object.values(SUBJECTS)),
  sheet,
  moment: z.object({ time: z.number().min(0).nullable(), fold: z.number().min(0).max(1) }).nullable(),
});
