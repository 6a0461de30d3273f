import { z } from "zod";
import { regularPolygon } from "../geometry/polygon-presets.ts";
import { FINEST } from "../geometry/tolerances.ts";
import { rulesInWords, whyNoWorstStart } from "../problem/rules.ts";
import { holds } from "../problem/shortcuts.ts";
import { familyOf } from "./families.ts";
import * as s from "./schema.ts";
import { MOST_STEPS, SWEEP_KINDS, type SweepKind, type SweepOptions } from "./sweep.ts";

const degrees = z.number().min(0, "an angle is from 0° to 180°").max(180, "an angle is from 0° to 180°");
const angleRange = z.tuple([degrees, degrees]).readonly();
const STEPS = `the steps must be a whole number from 1 to ${MOST_STEPS}`;
const TOLERANCE = "the tolerance must be from 1e-9 to 0.1";
export const toleranceSchema = z.number(TOLERANCE).min(FINEST, TOLERANCE).max(0.1, TOLERANCE);

function whyNoSweep(options: SweepOptions): string | null {
  const [{ rules }, family] = [options, familyOf(options)];
  if (family && !family.relabelled && !holds("symmetry", rules))
    return `these shapes differ in their edges, so they cannot all have ${rulesInWords(rules)}`;
  return whyNoWorstStart({ shape: regularPolygon(family?.edges ?? 3), rules });
}

export const sweepOptionsSchema: z.ZodType<SweepOptions> = z
  .object({
    kind: z.enum(Object.keys(SWEEP_KINDS) as SweepKind[]),
    steps: z.int(STEPS).min(1, STEPS).max(MOST_STEPS, STEPS),
    tolerance: toleranceSchema,
    obtuse: z.boolean(),
    window: z.object({ largest: angleRange, smallest: angleRange }).nullable(),
    rules: s.rules,
  })
  .check(s.rulesInNormalForm((options) => familyOf(options)?.edges ?? 3))
  .superRefine(
    (options, context) => {
      const message = whyNoSweep(options);
      if (message) context.addIssue({ code: "custom", message });
    },
    { when: s.onlyIfValid },
  );
