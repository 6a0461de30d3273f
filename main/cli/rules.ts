// The flags that change the rules, and the case that they give together with those of a shape and a start.

import { type Command, Option } from "commander";
import { readRule } from "../../shared/documents/rules-text.ts";
import { caseWithStart } from "../../shared/documents/typed-start.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { usualStart } from "../../shared/geometry/named-points.ts";
import type { Context } from "../../shared/notation/numerals.ts";
import type { Case } from "../../shared/problem/case.ts";
import {
  namesIn,
  RULE_NAMES,
  RULES,
  type RuleName,
  type Rules,
  requireRules,
  rulesInWords,
} from "../../shared/problem/rules.ts";
import { searchedCase } from "../solver/quantities/starts.ts";
import { forFlag, type ShapeOptions, searchedStartFrom, shapeFrom } from "./arguments.ts";

/** Commander names each value after its flag, which gives the rule's own name. */
export type RuleFlags = Partial<Record<RuleName, string | true>>;

const ARGUMENTS = {
  switch: { name: "", example: "" },
  numbers: { name: " <numbers>", example: ", as in 1,0.5" },
  edges: { name: " <edges>", example: ", as in AB,CA" },
};

/** With `hidden` a command takes the flags only to say why it refuses them. */
export function withRules(command: Command, hidden = false): Command {
  for (const { flag, kind, hint } of Object.values(RULES)) {
    const { name, example } = ARGUMENTS[kind];
    const option = new Option(`--${flag}${name}`, hint.charAt(0).toLowerCase() + hint.slice(1) + example);
    // A list in several flags is one list, so that none of it is lost.
    if (name) option.argParser((text: string, earlier?: string) => (earlier ? `${earlier}; ${text}` : text));
    command.addOption(option.hideHelp(hidden).helpGroup("Rules:"));
  }
  return command;
}

/** The rules as the flags give them, before they are checked against a shape. Undefined if there is no such flag. */
export function givenRules(flags: RuleFlags): Rules | undefined {
  const entries = RULE_NAMES.flatMap((name) => {
    const [text, { flag, kind, check }] = [flags[name], RULES[name]];
    if (text === undefined) return [];
    const read = (context: Context): unknown => {
      const value = text === true || readRule(name, text, context);
      // Only the names of edges depend on the shape, so any other fault is found before a file is read.
      if (kind !== "edges") check(value, MOST_EDGES);
      return value;
    };
    return [[name, forFlag(flag, read)]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function rulesFrom(flags: RuleFlags, edges: number): Rules | undefined {
  const given = givenRules(flags);
  for (const name of namesIn(given)) forFlag(RULES[name].flag, () => RULES[name].check(given?.[name], edges));
  return requireRules(given, edges);
}

/** The first lines of a report. Empty under the paper's rules. */
export const rulesHeading = (rules: Rules | undefined): string => (rules ? `Rules: ${rulesInWords(rules)}\n\n` : "");

/** The case that the flags of a shape, a start and rules give. */
export function caseFrom(options: ShapeOptions & RuleFlags & { start?: string }): Case {
  const shape = shapeFrom(options);
  const rules = rulesFrom(options, shape.length);
  const searched = searchedStartFrom(options.start, shape.length);
  if (searched) return { ...searchedCase(shape, searched, undefined, rules), startName: searched };
  return forFlag("start", (context) => caseWithStart({ shape, rules }, options.start ?? usualStart(shape), context));
}
