import { z } from "zod";
import { listOf, point, triangle } from "../documents/schema.ts";
import { LIMITS } from "../documents/session.ts";
import type { Scene } from "../scene/primitives/scene.ts";

const colour = z.string().regex(/^#[0-9a-f]{6}$/i);
const path = listOf(point, 200_000);
const paint = { colour, alpha: z.number().min(0).max(1).optional() };
const gridSide = z.int().min(1).max(8192);

const shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("stroke"), path, width: z.number(), dash: point.optional(), ...paint }),
  z.object({ kind: z.literal("fill"), ring: path, ...paint }),
  z.object({ kind: z.literal("disc"), at: point, radius: z.number(), ...paint }),
  z.object({
    kind: z.literal("label"),
    at: point,
    text: z.string().max(2 * LIMITS.name),
    size: z.number(),
    font: z.enum(["math", "text", "bold"]),
    colour,
    anchor: z.enum(["start", "middle", "end"]),
  }),
  z
    .object({
      kind: z.literal("raster"),
      values: z.instanceof(Float32Array),
      width: gridSide,
      height: gridSide,
      corners: triangle,
      clip: path,
    })
    .refine(({ values, width, height }) => values.length === width * height, "the grid has the wrong size"),
]);

export const sceneSchema: z.ZodType<Scene> = z.object({
  title: z.string().max(2 * LIMITS.name),
  width: z.number().positive(),
  height: z.number().positive(),
  background: colour,
  pointsPerPixel: z.number().positive().optional(),
  shapes: listOf(shape, 100_000),
  names: listOf(z.object({ name: z.string().regex(/^[A-Za-z0-9-]{1,16}$/), at: point }), 1000),
});
