// The rules of a problem. Each is declared once, in `RULES`: how it is checked, its flag and its column, its wording, and
// what it changes. Rules are held in a normal form, which lists only what differs from the paper's, and is absent if nothing does.

import { InputError, quote } from "../errors.ts";
import { MOST_EDGES, requireShape } from "../geometry/convex.ts";
import { distance, type Point } from "../geometry/point.ts";
import { edgeNameIn, edgeNumber, longestSide, nounFor, type Polygon, sameShape } from "../geometry/polygon.ts";
import { firstOf } from "../geometry/sequence.ts";
import { requirePoint, requireStart } from "../geometry/validate.ts";
import { formatList } from "../notation/format.ts";

export interface Rules {
  /** Each robot ends where it began. */
  roundTrip?: boolean;
  /** An edge counts anywhere on its line, and the start may be anywhere in the plane. */
  lines?: boolean;
  /** Robot i has speed i of the list, or 1 beyond its end. A fleet of n is the first n robots. */
  speeds?: number[];
  /** Only these edges count, as in ["AB", "CA"]. */
  touch?: string[];
}

export type RuleName = keyof Rules;

export interface Problem {
  shape: Polygon;
  /** Absent under the paper's rules. */
  rules?: Rules;
}

export interface RulesOption {
  /** The paper's unless given. */
  rules?: Rules;
}

/** What the rules ask of the robots in a shape with some number of edges. */
export interface Effects {
  returns: boolean;
  wholeLines: boolean;
  /** One for each robot of the largest fleet. */
  speeds: number[];
  /** The numbers of the edges that count, in order. */
  counted: number[];
}

interface Rule<Value> {
  /** How its value is written as text: a yes or no, a list of numbers, or a list of edges. */
  kind: "switch" | "numbers" | "edges";
  flag: string;
  column: string;
  title: string;
  hint: string;
  /** The value in normal form, or undefined if it changes nothing. A bad value throws. */
  check(value: unknown, edges: number): Value | undefined;
  words(value: Value): string;
  effect(value: Value, edges: number): Partial<Effects>;
}

export const SPEED_RANGE = [0.001, 1000] as const;
/** In longest sides. From farther off, the shape's own coordinates would be lost in a route's last digits. */
const FARTHEST_START = 1e9;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const edgeNames = (edges: number): string[] => upTo(edges).map((edge) => edgeNameIn(edges, edge));
const shown = (value: unknown): string => (typeof value === "string" ? quote(value) : String(value));

function checkSwitch(value: unknown, name: RuleName): true | undefined {
  if (typeof value !== "boolean") throw new InputError(`The rule ${name} must be true or false, not ${shown(value)}.`);
  return value || undefined;
}

function checkSpeeds(value: unknown, edges: number): number[] | undefined {
  if (!Array.isArray(value)) throw new InputError("The speeds must be a list of numbers, such as [1, 0.5].");
  if (value.length > MOST_EDGES)
    throw new InputError(`There are ${value.length} speeds, and no fleet has more than ${MOST_EDGES} robots.`);
  const [least, most] = SPEED_RANGE;
  const speeds = Array.from(value, (speed: unknown, robot) => {
    if (typeof speed === "number" && speed >= least && speed <= most) return speed;
    throw new InputError(`Robot ${robot + 1}'s speed must be a number from ${least} to ${most}, not ${shown(speed)}.`);
  });
  return speeds.slice(0, edges).every((speed) => speed === 1) ? undefined : speeds;
}

/** "BA" and "ab" name the edge AB too. */
function edgeCalled(name: unknown, names: string[]): string | undefined {
  const letters = typeof name === "string" ? name.trim().toUpperCase() : "";
  return names.find((edge) => letters === edge || letters === edge.charAt(1) + edge.charAt(0));
}

function checkTouch(value: unknown, edges: number): string[] | undefined {
  const names = edgeNames(edges);
  if (!Array.isArray(value)) throw new InputError('The edges to touch must be a list, such as ["AB", "BC"].');
  if (value.length === 0) throw new InputError(`No edge is to be touched. List at least one of ${names.join(", ")}.`);
  const listed = Array.from(value, (name: unknown) => {
    const edge = edgeCalled(name, names);
    if (edge) return edge;
    throw new InputError(`Unknown edge ${shown(name)}; the ${nounFor(edges)}'s edges are ${names.join(", ")}.`);
  });
  const counted = names.filter((edge) => listed.includes(edge));
  return counted.length < edges ? counted : undefined;
}

export const RULES: { [Name in RuleName]-?: Rule<NonNullable<Rules[Name]>> } = {
  roundTrip: {
    kind: "switch",
    flag: "round-trip",
    column: "round_trip",
    title: "Return to the start",
    hint: "Each robot ends where it began",
    check: (value) => checkSwitch(value, "roundTrip"),
    words: () => "round trips",
    effect: (returns) => ({ returns }),
  },
  lines: {
    kind: "switch",
    flag: "lines",
    column: "lines",
    title: "Whole lines",
    hint: "An edge counts anywhere on its line, and the start may be outside the shape",
    check: (value) => checkSwitch(value, "lines"),
    words: () => "whole lines",
    effect: (wholeLines) => ({ wholeLines }),
  },
  speeds: {
    kind: "numbers",
    flag: "speeds",
    column: "speeds",
    title: "Speeds",
    hint: "The speed of each robot in turn; any further robots have speed 1",
    check: checkSpeeds,
    words: (speeds) =>
      speeds.length === 1
        ? `first robot's speed ${Number(firstOf(speeds).toPrecision(6))}`
        : `speeds ${formatList(speeds.map((speed) => Number(speed.toPrecision(6))))}`,
    effect: (speeds, edges) => ({ speeds: upTo(edges).map((robot) => speeds[robot] ?? 1) }),
  },
  touch: {
    kind: "edges",
    flag: "touch",
    column: "touch",
    title: "Edges to touch",
    hint: "Only these edges count",
    check: checkTouch,
    words: (edges) => `only ${formatList(edges)}`,
    effect: (edges) => ({ counted: edges.map(edgeNumber) }),
  },
};

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

const ruleCalled = (name: RuleName): Rule<unknown> => RULES[name] as Rule<unknown>;

/** The rules that differ from the paper's. */
export const namesIn = (rules: Rules | undefined): RuleName[] => RULE_NAMES.filter((name) => rules?.[name]);

/** The normal form for a shape with so many edges: undefined for the paper's rules, however they are spelt. */
export function requireRules(value: unknown, edges: number): Rules | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== "object" || Array.isArray(value))
    throw new InputError("The rules must be an object, such as { roundTrip: true }.");
  const unknown = Object.keys(value).find((name) => !Object.hasOwn(RULES, name));
  if (unknown !== undefined) throw new InputError(`Unknown rule ${quote(unknown)}; use ${RULE_NAMES.join(", ")}.`);
  const entries = RULE_NAMES.flatMap((name) => {
    const given: unknown = (value as Rules)[name];
    const normal = given === undefined || given === null ? undefined : RULES[name].check(given, edges);
    return normal === undefined ? [] : [[name, normal]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** For spreading into a record, which has no `rules` field under the paper's. */
export const rulesField = (rules: Rules | undefined): RulesOption => (rules ? { rules } : {});

export function requireProblem(given: unknown, rules: unknown): Problem {
  const shape = requireShape(given);
  return { shape, ...rulesField(requireRules(rules, shape.length)) };
}

/** The rules for a shape that now has so many edges. Edges are kept by their numbers; if none is left, all count. */
export function carryRules(rules: Rules | undefined, edges: number): Rules | undefined {
  const touch = edgeNames(edges).filter((_, edge) => rules?.touch?.some((name) => edgeNumber(name) === edge));
  return requireRules({ ...rules, touch: touch.length > 0 ? touch : undefined }, edges);
}

/**
 * The rules once the shape is another. Adding or removing a vertex renames the edges after it, so those that count are followed by
 * their places: both halves of a split edge count if it did, and two edges that become one count if either did.
 */
export function rulesAfter({ shape: old, rules }: Problem, shape: Polygon): Rules | undefined {
  if (!rules?.touch) return rules && carryRules(rules, shape.length);
  const grows = shape.length > old.length;
  const [more, fewer] = grows ? [shape, old] : [old, shape];
  const without = (vertex: number): Polygon => more.filter((_, i) => i !== vertex);
  const extra = more.findIndex((_, vertex) => sameShape(without(vertex), fewer));
  if (extra < 0) return carryRules(rules, shape.length);
  const merged = (edge: number): number => (edge < extra ? edge : (edge + fewer.length - 1) % fewer.length);
  const counted = rules.touch.map(edgeNumber);
  const touch = edgeNames(shape.length).filter((_, edge) =>
    grows ? counted.includes(merged(edge)) : counted.map(merged).includes(edge),
  );
  return requireRules({ ...rules, touch }, shape.length);
}

const PAPERS_EFFECTS = upTo(MOST_EDGES + 1).map(
  (edges): Effects => ({ returns: false, wholeLines: false, speeds: upTo(edges).map(() => 1), counted: upTo(edges) }),
);

export function effectsOf({ shape, rules }: Problem): Effects {
  let effects = PAPERS_EFFECTS[shape.length] as Effects;
  if (rules)
    for (const name of namesIn(rules)) effects = { ...effects, ...ruleCalled(name).effect(rules[name], shape.length) };
  return effects;
}

/** One rule's part of a caption, such as "speeds 1 and 0.5"; empty if it is as in the paper. */
export const wordsForRule = (rules: Rules | undefined, name: RuleName): string =>
  rules?.[name] ? ruleCalled(name).words(rules[name]) : "";

/** As in "round trips, speeds 1 and 0.5", or "the paper's rules". */
export const rulesInWords = (rules: Rules | undefined): string =>
  namesIn(rules)
    .map((name) => wordsForRule(rules, name))
    .join(", ") || "the paper's rules";

/** For caches: equal for rules in normal form that ask the same, and empty for the paper's. */
export const rulesKey = (rules: Rules | undefined): string =>
  namesIn(rules)
    .map((name) => `${name}=${String(rules?.[name]).replace(/(,1)+$/, "")}`)
    .join(" ");

export const sameRules = (one: Rules | undefined, other: Rules | undefined): boolean =>
  rulesKey(one) === rulesKey(other);

/** Refuses what exists for the paper's rules alone. `what` is plural, as in "Certificates". */
export function requirePapersRules(rules: Rules | undefined, what: string): void {
  if (namesIn(rules).length > 0)
    throw new InputError(`${what} are for the paper's rules alone, and do not hold with ${rulesInWords(rules)}.`);
}

/** A start in the shape, or with whole lines anywhere in the plane. */
export function requireStartIn(problem: Problem, value: unknown): Point {
  const { shape } = problem;
  if (!effectsOf(problem).wholeLines) return requireStart(shape, value);
  const start = requirePoint(value, "The start");
  if (distance(start, firstOf(shape)) <= FARTHEST_START * longestSide(shape)) return start;
  throw new InputError(
    `The start is too far from the ${nounFor(shape.length)}; the limit is ${FARTHEST_START.toExponential().replace("+", "")} times its longest side.`,
  );
}

/** Null if every start in the shape has ratios, and so a worst one exists. */
export function whyNoWorstStart(problem: Problem): string | null {
  const edges = problem.shape.length;
  const names = effectsOf(problem).counted.map((edge) => edgeNameIn(edges, edge));
  const [first = "", second] = names;
  const vertex = [...first].find((letter) => second?.includes(letter));
  if (names.length > 2 || (second && !vertex)) return null;
  const place = second ? `${first} and ${second} meet at ${vertex}` : `Only ${first} counts`;
  return `${place}, and from there every makespan is 0. No ratio is defined there, so there is no worst start.`;
}
