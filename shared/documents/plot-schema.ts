import { z } from "zod";
import type { Plot } from "./plot.ts";
import * as s from "./schema.ts";
import { LIMITS } from "./session.ts";

const MOST_POINTS = 200_000;
const MOST_MARKS = 2000;

const text = z.string().max(2 * LIMITS.name);
const colour = z.int().min(0).nullable();
const axis = z.object({ title: text, unit: text, limits: s.point.optional(), whole: z.boolean().optional() });
const marks = <T>(mark: z.ZodType<T>) => s.listOf(mark, MOST_MARKS).optional();

export const plotSchema: z.ZodType<Plot> = z.object({
  title: text,
  note: text.optional(),
  across: axis,
  up: axis,
  frame: s.bounds,
  series: s.listOf(
    z.object({
      name: text,
      colour,
      points: s.listOf(s.point.nullable(), MOST_POINTS),
      line: z.boolean().optional(),
      dot: z.number().min(0).max(50).optional(),
    }),
    100,
  ),
  levels: marks(z.object({ value: z.number(), text, side: z.number() })),
  rules: marks(z.object({ at: z.number(), text, colour })),
  bands: marks(z.object({ from: z.number(), to: z.number(), text })),
  peaks: marks(z.object({ at: s.point, greatest: z.boolean(), text, colour })),
});
