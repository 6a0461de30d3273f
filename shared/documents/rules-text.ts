// Rules as text: what a flag or a table's cell holds, read and written by the kind of the rule.

import { InputError, quote } from "../errors.ts";
import { formatList } from "../notation/format.ts";
import { readList } from "../notation/lists.ts";
import type { Context } from "../notation/numerals.ts";
import {
  namesIn,
  RULE_NAMES,
  RULES,
  type RuleName,
  type Rules,
  type RulesOption,
  rulesInWords,
  rulesKey,
  sameRules,
} from "../problem/rules.ts";

/** With the words that spreadsheets write for true and false in the commoner languages. */
const YES = /^(?:true|t|yes|y|on|1(?:[.,]0+)?|x|[✓✔☑]|wahr|ja|vrai|oui|verdadero|s[íi]|vero|prawda|tak|waar)$/i;
const NO = /^(?:false|f|no|n|off|0(?:[.,]0+)?|[-–—☐]|falsch|nein|faux|non|falso|fałsz|nie|onwaar)$/i;
const NO_LIST = /^(?:[-–—]|all|\[\s*\])$/i;

export const readNumberItems = (text: string, context: Context): ReturnType<typeof readList> =>
  readList(text.replace(/,?\s+and\s+/gi, ", "), "length", "1, 0.5", context);

const READERS = {
  switch(text: string): boolean {
    if (YES.test(text) || NO.test(text)) return YES.test(text);
    throw new InputError(`${quote(text)} is neither true nor false.`);
  },
  numbers(text: string, context: Context): number[] {
    if (!text) throw new InputError("no number is given. Write it like 1, 0.5.");
    // No speed is 0, so here the comma can only be a decimal mark.
    if (/^0,\d+$/.test(text)) return [Number(text.replace(",", "."))];
    return readNumberItems(text, context).map(({ value }) => value);
  },
  edges: (text: string): string[] =>
    text
      .normalize("NFKC")
      .replace(/(?<![\p{L}\d])(\p{L})[-–](?=\p{L}(?!\p{L}))/gu, "$1")
      .split(/[^\p{L}\d]+/u)
      .filter((word) => word && !/^(?:and|only)$/i.test(word)),
};

/** A rule's value as it is written, for `requireRules` to check. */
export const readRule = (name: RuleName, text: string, context: Context = {}): Rules[RuleName] =>
  READERS[RULES[name].kind](text.trim(), context);

/** Whether a table's cell leaves its rule as the paper has it. */
export const leavesRule = (name: RuleName, cell: string): boolean =>
  cell === "" || (RULES[name].kind === "switch" ? NO : NO_LIST).test(cell);

/** Rules in which a list of numbers may hold formulas. */
export type WrittenRules = { [Name in RuleName]?: boolean | readonly (number | string)[] };

/** The space after each comma keeps it from being taken for a decimal mark. */
const spellRule = (value: WrittenRules[RuleName]): string =>
  Array.isArray(value) ? value.join(", ") : value ? "true" : "";

export const RULE_COLUMNS = RULE_NAMES.map((name) => RULES[name].column);

export const ruleCells = (rules: WrittenRules | undefined): string[] =>
  RULE_NAMES.map((name) => spellRule(rules?.[name]));

/** A table whose rows all have these rules. Under the paper's it gains no columns. */
export const withRuleColumns = <Cell>(rows: Cell[][], rules: WrittenRules | undefined): (Cell | string)[][] =>
  rules ? rows.map((row, i) => [...row, ...(i === 0 ? RULE_COLUMNS : ruleCells(rules))]) : rows;

/** The flags that ask for these rules, by name. */
export const ruleFlags = (rules: Rules | undefined): Record<string, string | true> =>
  Object.fromEntries(
    namesIn(rules).map((name) => [RULES[name].flag, rules?.[name] === true || spellRule(rules?.[name])]),
  );

/** To follow a title, as in ", with round trips". Empty under the paper's rules. */
export const withWhichRules = (rules: Rules | undefined): string => (rules ? `, with ${rulesInWords(rules)}` : "");

/** What ends a robot's work, whatever its speed: "touch every edge", or "touch the lines of AB and CA, and return". */
export function goalUnder({ roundTrip, lines, touch }: Rules = {}): string {
  const listed = touch && formatList(touch);
  const ofLines = listed ? `the line${touch?.length === 1 ? "" : "s"} of ${listed}` : "every edge's line";
  return `touch ${lines ? ofLines : (listed ?? "every edge")}${roundTrip ? `${touch ? "," : ""} and return` : ""}`;
}

/** What the robots must do, after "must": the goal, and any speeds. */
export const taskUnder = (rules: Rules | undefined): string =>
  goalUnder(rules) + withWhichRules(rules?.speeds && { speeds: rules.speeds });

export const differInRules = (cases: readonly RulesOption[]): boolean =>
  cases.some(({ rules }) => !sameRules(rules, cases[0]?.rules));

/** For a caption, as in "With round trips". Empty under the paper's rules. */
export const rulesNote = (rules: Rules | undefined): string => (rules ? `With ${rulesInWords(rules)}` : "");

/** "With round trips", or if the cases differ "(a, c) round trips; (b) the paper's rules". Empty if all have the paper's. */
export function rulesOfCases(cases: readonly { letter: string; rules?: Rules }[]): string {
  const groups = new Map<string, { letters: Set<string>; words: string }>();
  for (const { letter, rules } of cases) {
    const group = groups.get(rulesKey(rules)) ?? { letters: new Set(), words: rulesInWords(rules) };
    groups.set(rulesKey(rules), { ...group, letters: group.letters.add(letter) });
  }
  if (groups.size <= 1) return rulesNote(cases[0]?.rules);
  return [...groups.values()].map(({ letters, words }) => `(${[...letters].join(", ")}) ${words}`).join("; ");
}

const MOST_RULES_NAMED = 3;

/** For a caption of many cases that have no letters, given their different rules. Empty if all have the paper's. */
export function rulesAmong(all: readonly (Rules | undefined)[]): string {
  const different = [...new Map(all.map((rules) => [rulesKey(rules), rules])).values()];
  if (different.length <= 1) return rulesNote(different[0]);
  const named = different.length > MOST_RULES_NAMED ? "" : `: ${different.map(rulesInWords).join("; ")}`;
  return `Under ${different.length} different sets of rules${named}`;
}
