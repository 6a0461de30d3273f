import { z } from "zod";
import { MOST_EDGES } from "../geometry/convex.ts";
import { nounFor } from "../geometry/polygon.ts";
import type { Case } from "../problem/case.ts";
import { isOfShape } from "../problem/case-quantities.ts";
import { sizesFor } from "../problem/quantities.ts";
import type { Answer, Asking, Question } from "../problem/question.ts";
import { RIVALS } from "../problem/triangle-only.ts";
import { isSame } from "./equality.ts";
import {
  bounds,
  caseQuantity,
  fleetSize,
  heat,
  layers,
  listOf,
  name,
  notes,
  solvable,
  speed,
  stamp,
  startFields,
  tag,
  withShape,
} from "./schema.ts";
import { LIMITS, type Session, type SessionContent } from "./session.ts";
import { edgesOfVariation, underRules, type Variation } from "./variation.ts";
import { variationSchema } from "./variation-schema.ts";
import { fitView, type View } from "./view.ts";

export const viewSchema = z.object({
  robots: z.literal([...sizesFor(MOST_EDGES), "all"]),
  race: listOf(fleetSize, MOST_EDGES).optional(),
  layers,
  heat: heat.nullable(),
  rival: z.enum(RIVALS).nullable(),
  frame: bounds.nullable(),
  speed,
  loop: z.boolean(),
  snap: z.boolean(),
  nonObtuse: z.boolean(),
  shared: z.literal(true).optional(),
} satisfies Record<Exclude<keyof View, "bare">, z.ZodType>);

const questionText = z.string().max(LIMITS.questionText).optional();
const question = z.object({
  ask: caseQuantity.optional(),
  goal: questionText,
  hint: questionText,
  why: questionText,
  within: z.number().min(0).max(100).optional(),
} satisfies Record<keyof Question, z.ZodType>);

const answer = z.object({
  value: z.number().optional(),
  placed: z.boolean().optional(),
  revealed: z.boolean().optional(),
  hidden: z.boolean().optional(),
} satisfies Record<keyof Answer, z.ZodType>);

/** The compiler checks that this names every field, since a schema drops those that it does not name. */
const sessionFields = {
  ...startFields,
  name,
  notes,
  tags: listOf(tag, LIMITS.tags),
  view: viewSchema,
  variation: variationSchema.optional(),
  question: question.optional(),
  answer: answer.optional(),
  problem: z.string().min(1).max(64).optional(),
} satisfies Record<Exclude<keyof SessionContent, "shape">, z.ZodType>;

/** For `superRefine`: the case can be solved, and its view asks for nothing that its shape lacks. */
export function soundView(content: Asking & { view: View; variation?: Variation }, context: z.RefinementCtx): void {
  solvable(content, context);
  const edges = content.shape.length;
  if (content.variation && edgesOfVariation(content.variation) !== edges)
    context.addIssue({ code: "custom", path: ["variation"], message: `its formulas are not a ${nounFor(edges)}'s` });
  const ask = content.question?.ask;
  if (ask && !isOfShape(ask, edges))
    context.addIssue({ code: "custom", path: ["question"], message: `a ${nounFor(edges)} cannot be asked for ${ask}` });
  if (!isSame(fitView(content.view, edges), content.view))
    context.addIssue({
      code: "custom",
      path: ["view"],
      message: `it asks for something that a ${nounFor(edges)} does not have`,
    });
}

/** A file that has been edited by hand may give its rules to the case alone. */
const withRulesInFormulas = <T extends Case & { variation?: Variation }>(content: T): T =>
  content.variation ? { ...content, variation: underRules(content.variation, content.rules) } : content;

export const sessionContentSchema: z.ZodType<SessionContent> = withShape(sessionFields)
  .superRefine(soundView)
  .overwrite(withRulesInFormulas);
export const sessionSchema: z.ZodType<Session> = withShape({ ...stamp, ...sessionFields })
  .superRefine(soundView)
  .overwrite(withRulesInFormulas);
