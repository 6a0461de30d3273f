// What the documents' schemas are made of. They are checked at the borders: in API requests and in imported files.

import { z } from "zod";
import { InputError, messageOf, requireOneOf } from "../errors.ts";
import { MOST_EDGES, requireShape } from "../geometry/convex.ts";
import { firstOf } from "../geometry/sequence.ts";
import { MOST_STOPS } from "../problem/attempt.ts";
import type { Case } from "../problem/case.ts";
import { MOST_CHOSEN, readQuantity } from "../problem/case-quantities.ts";
import { remembering } from "../problem/formula.ts";
import { ratiosFor, sizesFor } from "../problem/quantities.ts";
import { effectsOf, type Problem, type Rules, requireRules, requireStartIn } from "../problem/rules.ts";
import { requirementOf, sentenceFor } from "./field-errors.ts";
import { readHeat } from "./heat.ts";
import { LIMITS } from "./session.ts";
import { startNamesFor } from "./start-names.ts";
import { LAYER_NAMES } from "./view.ts";

/** Parses, or throws an error that names the first wrong field. */
export function check<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  // Passing options slows zod down, so only a value that has failed is parsed with them.
  const { error = result.error } = schema.safeParse(value, { error: requirementOf });
  throw new InputError(sentenceFor(firstOf(error.issues), value, what));
}

/** Checks the length before the items, so that a huge list is refused at once. */
export const listOf = <T>(item: z.ZodType<T>, most: number): z.ZodType<T[]> =>
  z
    .custom<unknown[]>(
      (value) => Array.isArray(value) && value.length <= most,
      `must be a list of at most ${most} items`,
    )
    .pipe(z.array(item));

export const point = z.tuple([z.number(), z.number()]).readonly();
const shape = listOf(point, MOST_EDGES).readonly();
export const fleetSize = z.literal(sizesFor(MOST_EDGES));
export const ratio = z.enum(ratiosFor(MOST_EDGES));

/** A formula's text, which is put in its stored spelling. */
function formula(read: (text: string) => string): z.ZodType<string, string> {
  const spelling = remembering(read);
  return z.string().check((payload) => {
    try {
      payload.value = spelling(payload.value);
    } catch (error) {
      payload.issues.push({ code: "custom", input: payload.value, message: messageOf(error) });
    }
  });
}

export const heat = formula(readHeat);
export const caseQuantity = formula(readQuantity);
export const caseQuantities = listOf(caseQuantity, MOST_CHOSEN);
export const speed = z.number().min(0.01).max(100);
export const bounds = z
  .object({ minX: z.number(), minY: z.number(), maxX: z.number(), maxY: z.number() })
  .refine((box) => box.minX < box.maxX && box.minY < box.maxY, "the bounds are empty");

export const name = z
  .string()
  .max(LIMITS.name, `a name has at most ${LIMITS.name} characters`)
  .regex(/\S/, "a name cannot be empty");
export const notes = z.string().max(LIMITS.notes, `notes have at most ${LIMITS.notes} characters`);
export const tag = z.string().min(1).max(LIMITS.tag, `a tag has at most ${LIMITS.tag} characters`);
export const id = z.string().min(1).max(64);
/** Also as databases and Python write it: with a space for the T, an offset of 0000 or 00, or no zone for UTC. */
export const timestamp = z
  .string()
  .max(64)
  .transform((time) =>
    time
      .replace(" ", "T")
      .replace(/(T[\d:.]+)(?: ?UTC)?$/, "$1Z")
      .replace(/(T[\d:.]+) ?([+-]\d\d):?(\d\d)?$/, (_, clock, hours, minutes = "00") => `${clock}${hours}:${minutes}`),
  )
  .pipe(z.iso.datetime({ offset: true }))
  .transform((time) => new Date(time).toISOString());

export const layers = listOf(z.enum(LAYER_NAMES), LAYER_NAMES.length);
export const stamp = { id, createdAt: timestamp, updatedAt: timestamp };
export const routes = listOf(
  listOf(z.object({ edge: z.int().min(0), along: z.number().min(-1e30).max(1e30) }), MOST_STOPS),
  MOST_EDGES,
);
/** Only the number of edges can tell whether rules are valid, so a record that has them is checked by `rulesInNormalForm`. */
export const rules = z.custom<Rules>().optional();

/** For `check`: refuses a record's `rules` or puts them in normal form, in which the paper's are absent. */
export const rulesInNormalForm =
  <T extends object>(edgesOf: (record: T) => number) =>
  (payload: z.core.ParsePayload<T>): void => {
    if (!onlyIfValid(payload) || !("rules" in payload.value)) return;
    const { rules: given, ...rest } = payload.value;
    try {
      const normal = requireRules(given, edgesOf(payload.value));
      payload.value = (normal ? { ...payload.value, rules: normal } : rest) as T;
    } catch (error) {
      payload.issues.push({ code: "custom", path: ["rules"], input: given, message: messageOf(error) });
    }
  };

export const startFields = {
  rules,
  start: point,
  startName: z.enum([...new Set([...startNamesFor(3), ...startNamesFor(MOST_EDGES)])]).nullable(),
  attempt: z.object({ routes, revealed: z.boolean(), hidden: z.boolean().optional() }).optional(),
};

export const withShape = <Fields extends z.ZodRawShape>(
  fields: Fields,
): z.ZodObject<{ shape: typeof shape } & Fields> =>
  z
    .object({
      shape: shape.refine(({ length }) => length >= 3, { error: "a shape has at least three vertices", abort: true }),
      ...fields,
    })
    .check(rulesInNormalForm((record) => (record as Problem).shape.length));

/** For a check's `when`. The check would stumble over a record that has a fault already. */
export const onlyIfValid = ({ issues }: z.core.ParsePayload): boolean => issues.length === 0;

/** For `superRefine`: the shape is valid, and its rules allow the start. */
export function solvable(value: Case, context: z.RefinementCtx): void {
  try {
    const shape = requireShape(value.shape);
    if (shape.length < value.shape.length) throw new InputError("the polygon's first vertex is there twice");
    if (value.startName) requireOneOf(value.startName, startNamesFor(shape.length), "name for the start");
    requireStartIn(value, value.start);
    const own = value.attempt?.routes;
    if (own && (own.length === 0 || own.length > shape.length || own.flat().some(({ edge }) => edge >= shape.length)))
      throw new InputError("its own routes need from one robot to one for each edge, and stops on edges that it has");
    if (!effectsOf(value).wholeLines && own?.flat().some(({ along }) => along < 0 || along > 1))
      throw new InputError("its own routes stop beyond an edge's end, which only whole lines allow");
  } catch (error) {
    context.addIssue({ code: "custom", message: messageOf(error) });
  }
}
