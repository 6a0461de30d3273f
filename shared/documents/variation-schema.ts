import { z } from "zod";
import { messageOf } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import { isParameterLetter } from "../notation/parameter.ts";
import { CASE_QUANTITIES, isOfShape, isSearched } from "../problem/case-quantities.ts";
import { requireRules } from "../problem/rules.ts";
import * as s from "./schema.ts";
import { edgesOfVariation, type Variation } from "./variation.ts";
import { evaluated, NUMERIC_RULES, type VariedRules } from "./varied-rules.ts";

const field = z.union([z.number(), z.string().max(200)]);

export const searchedQuantity = z.enum(CASE_QUANTITIES.filter(isSearched));

function hasItsFields({ form, fields }: Variation): boolean {
  const gaps = fields.filter((one) => one === null).length;
  if (form === "angles") return fields.length === 4 && gaps <= 1 && fields[3] !== null;
  return gaps === 0 && (form === "sides" ? fields.length === 3 : fields.length >= 6 && fields.length % 2 === 0);
}

function suitsItsShape(variation: Variation): boolean {
  const { start, plotted } = variation;
  const edges = edgesOfVariation(variation);
  const asked = start.kind === "searched" ? [...plotted, start.quantity] : plotted;
  return (
    asked.every((quantity) => isOfShape(quantity, edges)) && (start.kind !== "carried" || start.within.length === edges)
  );
}

const variedRules = z.looseObject(
  Object.fromEntries(NUMERIC_RULES.map((name) => [name, s.listOf(field, MOST_EDGES).optional()])),
);

/** A formula that gives a bad value only makes a gap, so a valid number stands in for each. */
function soundRules(variation: Variation, context: z.RefinementCtx): void {
  const { rules } = variation;
  if (rules === undefined) return;
  try {
    s.check(variedRules, rules, "Its rules");
    requireRules(
      evaluated(rules, () => 1),
      edgesOfVariation(variation),
    );
  } catch (error) {
    context.addIssue({ code: "custom", path: ["rules"], message: messageOf(error) });
  }
}

export const variationSchema: z.ZodType<Variation> = z
  .object({
    letter: z.string().refine(isParameterLetter, "a parameter is one letter, other than e, n and π"),
    from: z.number(),
    to: z.number(),
    radians: z.boolean().optional(),
    value: z.number(),
    form: z.enum(["vertices", "sides", "angles"]),
    fields: s.listOf(field.nullable(), 2 * MOST_EDGES),
    start: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("fields"), fields: z.array(field).length(2) }),
      z.object({ kind: z.literal("named"), name: z.string().max(40) }),
      z.object({ kind: z.literal("searched"), quantity: searchedQuantity }),
      z.object({ kind: z.literal("carried"), within: s.listOf(s.point, MOST_EDGES).readonly(), at: s.point }),
    ]),
    rules: z.custom<VariedRules>().optional(),
    plotted: s.caseQuantities,
  })
  .refine(({ from, to }) => from < to && Number.isFinite(to - from), "the range must go upwards")
  .refine(hasItsFields, { error: "it has the wrong number of fields for its form", abort: true })
  .refine(suitsItsShape, "it asks for something that its shape does not have")
  .superRefine(soundRules);
