// One number as people type it, in a field, a flag or a cell: sqrt(3)/2, 1½, 60°30′, 0,5, \frac{1}{2}.
import { InputError, quote } from "../errors.ts";
import { type Amount, asDegrees, evaluate, fromRadians, hasPi } from "./evaluate.ts";
import { formatShort } from "./format.ts";
import { parse } from "./grammar.ts";
import { type Context, MAYBE_THOUSAND, refuseAmbiguous, roundingOf } from "./numerals.ts";
import { isSign, tokenise } from "./tokens.ts";
import { Ambiguous, TwoReadings, Unexpected, Unreadable } from "./unreadable.ts";

/** "radians" is an angle in a column that says so. Every angle comes back in degrees. */
export type Measure = "length" | "angle" | "radians";

export interface Reading extends Pick<Amount, "value" | "slack"> {
  /** It is an angle that says whether it is in degrees or in radians. */
  hasUnit?: boolean;
}

const LONGEST = 200;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const EXAMPLES: Record<Measure, string> = {
  length: "0.5, 1/3 or sqrt(3)/2",
  angle: "60, 60°30′ or 1.05 rad",
  radians: "1.05 or pi/3",
};

function readFormula(input: string, measure: Measure, context: Context): Amount {
  const tokens = tokenise(input.replace(/^\s*([+-]?),(?=\d)/, "$10,").replace(/[\n\t]/g, " "));
  while (tokens.length > 1 && isSign(tokens.at(-1), ",;")) tokens.pop();
  const tree = parse(tokens, { ...context, thousands: measure === "length" });
  const inRadians = measure === "radians";
  const amount = evaluate(tree, { ...context, inversesInRadians: inRadians || hasPi(tree) });
  if (inRadians) return amount.degrees ? amount : fromRadians(amount);
  if (measure === "length") {
    if (amount.degrees === "by unit") throw new Unreadable("it is an angle, but a length is wanted here");
    if (amount.degrees) {
      const spellings = [`radians(${input.trim()})`, `(${input.trim()})/(1°)`];
      refuseAmbiguous(context, "an angle is being used as a length, so its unit matters", ...spellings);
    }
    return amount;
  }
  const angle = asDegrees(amount, tree);
  if (angle !== amount) context.note?.(`${input.trim()} was read as radians, which is ${formatShort(angle.value)}°.`);
  return angle;
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

export function readNumber(input: string, measure: Measure = "length", context: Context = {}): Reading {
  if (input.length > LONGEST)
    throw new InputError(`${quote(input)} is too long for a number; the limit is ${LONGEST} characters.`);
  if (input.trim() === "") throw new InputError("A number is missing.");
  const isPlain = measure !== "radians" && PLAIN_NUMBER.test(input) && !MAYBE_THOUSAND.test(input.replace(/^[+-]/, ""));
  let reading: Pick<Amount, "value" | "slack"> & Partial<Amount>;
  try {
    reading = isPlain ? { value: Number(input), slack: roundingOf(input) } : readFormula(input, measure, context);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const why = error instanceof Unexpected && error.source === input.trim() ? "" : `: ${error.message}`;
    const advice = `Write it like ${oneLine(error.spelling ?? EXAMPLES[measure])}.`;
    if (error instanceof Ambiguous) throw new TwoReadings(`${quote(input)} is ambiguous${why}. ${advice}`);
    throw new InputError(`${quote(input)} is not a number${why}. ${advice}`);
  }
  if (!Number.isFinite(reading.value))
    throw new InputError(`${quote(input)} is not a finite number. Write it like ${EXAMPLES[measure]}.`);
  return { value: reading.value + 0, slack: reading.slack, ...(reading.degrees && { hasUnit: true }) };
}

export const parseNumber = (input: string, measure?: Measure, context?: Context): number =>
  readNumber(input, measure, context).value;
