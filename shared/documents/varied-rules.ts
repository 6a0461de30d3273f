// The rules of a varied case. They are its session's rules, except that a list of numbers may hold formulas in the letter.
import { namesIn, RULE_NAMES, RULES, type RuleName, type Rules, wordsForRule } from "../problem/rules.ts";

export type VariedRules = {
  [Name in RuleName]?: NonNullable<Rules[Name]> extends number[] ? (number | string)[] : Rules[Name];
};

export const NUMERIC_RULES = RULE_NAMES.filter((name) => RULES[name].kind === "numbers");

export const listOf = (rules: VariedRules | undefined, name: RuleName): (number | string)[] =>
  (rules?.[name] ?? []) as (number | string)[];

const formulasIn = (rules: VariedRules | undefined, name: RuleName): string[] =>
  NUMERIC_RULES.includes(name) ? listOf(rules, name).filter((field) => typeof field === "string") : [];

/** The rules that depend on the letter. */
export const variedIn = (rules: VariedRules | undefined): RuleName[] =>
  NUMERIC_RULES.filter((name) => formulasIn(rules, name).length > 0);

export const ruleFormulas = (rules: VariedRules | undefined): string[] =>
  NUMERIC_RULES.flatMap((name) => formulasIn(rules, name));

/** With a number in each formula's place. `requireRules` has still to check them. */
export const evaluated = (rules: VariedRules, numberFor: (formula: string) => number): Rules => ({
  ...(rules as Rules),
  ...Object.fromEntries(
    variedIn(rules).map((name) => [
      name,
      listOf(rules, name).map((field) => (typeof field === "string" ? numberFor(field) : field)),
    ]),
  ),
});

/** `fixed`, with the formulas that `varied` has for the rules `kept`. */
export const withFormulas = (
  fixed: Rules | undefined,
  varied: VariedRules | undefined,
  kept = variedIn(varied),
): VariedRules | undefined =>
  kept.length > 0 ? { ...fixed, ...Object.fromEntries(kept.map((name) => [name, varied?.[name]])) } : fixed;

/** As in "round trips, speeds 1, u". */
export const variedRulesInWords = (rules: VariedRules): string =>
  namesIn(rules as Rules)
    .map((name) =>
      variedIn(rules).includes(name)
        ? `${RULES[name].title.toLowerCase()} ${listOf(rules, name).join(", ")}`
        : wordsForRule(rules as Rules, name),
    )
    .join(", ");
